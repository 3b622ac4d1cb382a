import type { KeyboardEvent } from 'react'
import { edit, select, setOpen } from './actions'
import { focus } from './focus'
import { state } from './store'
import { worker } from './sync'

const PAGE = 20

/** The keys of the ARIA tree pattern, and those that edit. */
export function onTreeKey(event: KeyboardEvent) {
  const { cursor, listing } = state.get()
  const { rows } = listing
  const row = rows[cursor]
  if (!row || event.ctrlKey || event.metaKey || event.altKey) return

  const moveTo = (index: number) => select(Math.max(0, Math.min(index, rows.length - 1)))
  const moveToFound = (index: number) => index >= 0 && moveTo(index)

  const remove = () => {
    const { path } = row
    // A key that is held down would go on to remove the rows that follow.
    if (path?.length && !event.repeat) void edit(() => worker.remove(path))
  }

  const typeAhead = () => {
    const fits = (label: string) => label.toLowerCase().startsWith(event.key.toLowerCase())
    const next = rows.findIndex(({ label }, index) => index > cursor && fits(label))
    moveToFound(next >= 0 ? next : rows.findIndex(({ label }) => fits(label)))
  }

  const actions: Record<string, () => unknown> = {
    ArrowDown: () => moveTo(cursor + 1),
    ArrowUp: () => moveTo(cursor - 1),
    PageDown: () => moveTo(cursor + PAGE),
    PageUp: () => moveTo(cursor - PAGE),
    Home: () => moveTo(0),
    End: () => moveTo(rows.length - 1),
    ArrowRight: () =>
      row.isOpen ? moveTo(cursor + 1) : row.isOpen === false && setOpen(row.id, true),
    ArrowLeft: () =>
      row.isOpen
        ? setOpen(row.id, false)
        : moveToFound(rows.findLastIndex(({ level }, at) => at < cursor && level < row.level)),
    Enter: () => (row.path ? focus('value') : setOpen(row.id, !row.isOpen)),
    F2: () => focus('key'),
    Delete: remove,
  }
  const action = actions[event.key] ?? (event.key.length === 1 ? typeAhead : undefined)
  if (!action) return
  event.preventDefault()
  action()
}
