import { useDroppable } from '@dnd-kit/react'
import { useValue } from 'bough/react'
import { viewOf, type Source, type View } from 'bough/store'
import { useMemo, useState, type SubmitEvent } from 'react'
import { addCard } from './actions'
import { Card } from './Card'
import { columns } from './store'

/** Renders when its cards are added, removed or moved, but not when one is edited. */
export function Column({ id }: { id: string }) {
  const title = useValue(columns, [{ id }, 'title'])
  const cards = useMemo(
    () => viewOf(columns.at([{ id }, 'cards']), { sum: { points: (card) => card.points } }),
    [id],
  )
  const cardIds = useValue(cards, 'keys')
  const isEmpty = cardIds.length === 0
  // A card, whose priority is 2 or more, wins over the column that it is in.
  const { ref } = useDroppable({ id, collisionPriority: isEmpty ? 2 : 1 })

  return (
    <section className="column" aria-label={title} ref={ref}>
      <header>
        <h3>{title}</h3>
        <ColumnTotals id={id} cards={cards} />
      </header>
      <ul>
        {cardIds.map((cardId, index) => (
          <Card key={cardId} id={cardId} columnId={id} index={index} />
        ))}
      </ul>
      {isEmpty && <p className="empty">No cards. Drop one here.</p>}
      <NewCard columnId={id} />
    </section>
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
    <form onSubmit={submit}>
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
