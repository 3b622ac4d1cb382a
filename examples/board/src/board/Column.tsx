import { useDroppable } from '@dnd-kit/react'
import { useValue } from 'bough/react'
import { viewOf, type Source, type View } from 'bough/store'
import { useMemo, useRef, useState, type SubmitEvent } from 'react'
import { useKeptFocus } from '../../../shared/focus'
import { addCard } from './actions'
import { Card } from './Card'
import { pointsOf } from './model'
import { columns } from './store'

/** Renders when its cards are added, removed or moved, but not when one is edited. */
export function Column({ id }: { id: string }) {
  const title = useValue(columns, [{ id }, 'title'])
  const cards = useMemo(
    () => viewOf(columns.at([{ id }, 'cards']), { sum: { points: pointsOf } }),
    [id],
  )
  const cardIds = useValue(cards, 'keys')
  const isEmpty = cardIds.length === 0
  // A card, whose priority is 2 or more, wins over the column that it is in.
  const { ref } = useDroppable({ id, collisionPriority: isEmpty ? 2 : 1 })

  return (
    <section className="column" aria-label={title} ref={ref} tabIndex={-1}>
      <header>
        <h3>{title}</h3>
        <ColumnTotals id={id} cards={cards} />
      </header>
      <CardList columnId={id} ids={cardIds} />
      {isEmpty && <p className="empty">No cards. Drop one here.</p>}
      <NewCard columnId={id} />
    </section>
  )
}

/** When the card with the focus goes, the one in its place gets the focus, or else the column. */
function CardList({ columnId, ids }: { columnId: string; ids: readonly string[] }) {
  const list = useRef<HTMLUListElement>(null)
  const focusedIndex = useRef(0)
  const cards = () => [...list.current!.querySelectorAll<HTMLElement>('.card')]
  const keptFocus = useKeptFocus(
    () => cards()[Math.min(focusedIndex.current, ids.length - 1)] ?? list.current!.parentElement,
  )
  return (
    <ul
      ref={list}
      {...keptFocus}
      onFocusCapture={({ target }) => {
        focusedIndex.current = cards().findIndex((card) => card.contains(target))
      }}
    >
      {ids.map((id, index) => (
        <Card key={id} id={id} columnId={columnId} index={index} />
      ))}
    </ul>
  )
}

function ColumnTotals({ id, cards }: { id: string; cards: Source<View<string, 'points'>> }) {
  const limit = useValue(columns, [{ id }, 'limit'])
  const { count, sums } = useValue(cards)
  const isOver = count > (limit ?? Infinity)
  return (
    <>
      <span className="count" data-over={isOver}>
        {count}
        {limit && ` of ${limit}`}
        {isOver && ', over the limit'}
      </span>
      <span className="muted">{sums.points} pts</span>
    </>
  )
}

function NewCard({ columnId }: { columnId: string }) {
  const [title, setTitle] = useState('')
  function submit(event: SubmitEvent) {
    event.preventDefault()
    if (title.trim()) addCard(columnId, title.trim())
    setTitle('')
  }
  return (
    <form onSubmit={submit} data-draft={title !== ''}>
      <input
        aria-label="New card"
        placeholder="+ Add a card"
        enterKeyHint="done"
        value={title}
        onChange={({ target }) => setTitle(target.value)}
      />
    </form>
  )
}
