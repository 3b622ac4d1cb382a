import { useSortable } from '@dnd-kit/react/sortable'
import { useField, useSlice } from 'bough/react'
import { memo } from 'react'
import { z } from 'zod'
import { deleteCard, splitCard } from './actions'
import { LABELS } from './model'
import { columns } from './store'

const titleSchema = z.string().trim().min(1, 'A card needs a title')
const pointsSchema = z.int('Use whole points').min(0, 'Points cannot be negative')

interface Props {
  id: string
  columnId: string
  index: number
}

export const Card = memo(function Card({ id, columnId, index }: Props) {
  const card = useSlice(columns, [{ id: columnId }, 'cards', { id }])
  const title = useField(card, 'title', { schema: titleSchema })
  const points = useField(card, 'points', { schema: pointsSchema })
  const label = useField(card, 'label', { choices: LABELS })
  const { ref, handleRef } = useSortable({ id, index, group: columnId })

  return (
    <li className="card" ref={ref}>
      <textarea {...title.text} aria-label="Title" rows={2} />
      <button className="handle quiet" aria-label={`Move ${title.value}`} ref={handleRef}>
        ⠿
      </button>
      <footer>
        <select {...label.select} aria-label="Label" data-label={label.value}>
          {LABELS.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <label>
          <input {...points.number} aria-label="Points" autoComplete="off" /> pts
        </label>
        <button
          className="quiet"
          disabled={(points.value ?? 0) < 2}
          onClick={() => splitCard(columnId, id)}
        >
          Split
        </button>
        <button className="quiet" aria-label="Delete" onClick={() => deleteCard(columnId, id)}>
          ×
        </button>
      </footer>
      {title.error && (
        <p className="error" {...title.errorProps}>
          {title.error}
        </p>
      )}
      {points.error && (
        <p className="error" {...points.errorProps}>
          {points.error}
        </p>
      )}
    </li>
  )
})
