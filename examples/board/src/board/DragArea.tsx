import { Accessibility, defaultPreset } from '@dnd-kit/dom'
import {
  DragDropProvider,
  type DragEndEvent,
  type DragOverEvent,
  type DragStartEvent,
} from '@dnd-kit/react'
import { LAST } from 'bough'
import { useRef, type ReactNode } from 'react'
import { labelFor, moveCard, positionOf, type Position } from './actions'
import { sensors } from './sensors'
import { columns, history } from './store'

/** The store changes all through a drag, and `begin` and `end` make those changes one undo step. */
export function DragArea({ children }: { children: ReactNode }) {
  const origin = useRef<Position>(undefined)

  function start(event: DragStartEvent) {
    origin.current = positionOf(cardIdOf(event))
    history.begin(labelFor('Move', cardIdOf(event)))
  }

  function over(event: DragOverEvent) {
    const { target } = event.operation
    if (!target) return
    const targetId = String(target.id)
    // The target is a card whose place to take, or else a column.
    moveCard(cardIdOf(event), positionOf(targetId) ?? { columnId: targetId, index: LAST })
  }

  function end(event: DragEndEvent) {
    // A step that ends where it began is not recorded.
    if (event.canceled && origin.current) moveCard(cardIdOf(event), origin.current)
    history.end()
  }

  return (
    <DragDropProvider
      plugins={plugins}
      sensors={sensors}
      onDragStart={start}
      onDragOver={over}
      onDragEnd={end}
    >
      {children}
    </DragDropProvider>
  )
}

type DragEvent = Pick<DragStartEvent, 'operation'>

const cardIdOf = ({ operation }: DragEvent) => String(operation.source?.id)

/** Tells screen readers the card's place, where dnd-kit would read out ids. */
const announce = (verb: string) => (event: DragEvent) => {
  const position = positionOf(cardIdOf(event))
  if (!position) return undefined
  const column = columns.at([{ id: position.columnId }, 'title']).get()
  return `${verb} place ${position.index + 1} of ${column}.`
}

const plugins = [
  ...defaultPreset.plugins,
  Accessibility.configure({
    announcements: {
      dragstart: announce('Picked up from'),
      dragover: announce('Now in'),
      dragend: announce('Left in'),
    },
  }),
]
