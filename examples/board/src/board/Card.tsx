import { useSortable } from '@dnd-kit/react/sortable'
import { useField, useSlice, useValue } from 'bough/react'
import { memo, useState } from 'react'
import { z } from 'zod'
import { firstClickOnly } from '../../../shared/first-click-only'
import { Button } from '../../../shared/focus'
import { deleteCard, splitCard } from './actions'
import { ImageButton, Picture } from './Attachment'
import { LABELS, pointsSchema } from './model'
import { columns } from './store'
import { useStep } from './use-step'

const titleSchema = z.string().trim().min(1, 'A card needs a title')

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
  const image = useValue(card, 'image')
  const [imageError, setImageError] = useState('')
  const renaming = useStep(`Rename “${title.value}”`)
  const labelling = useStep(`Change the label of “${title.value}”`)
  const estimating = useStep(`Change the points of “${title.value}”`)
  const { ref, handleRef } = useSortable({ id, index, group: columnId })

  return (
    <li className="card" ref={ref} tabIndex={-1}>
      <div className="title" {...renaming}>
        <textarea {...title.text} aria-label="Title" rows={2} />
      </div>
      <button
        className="handle quiet"
        aria-label={`Move ${title.value}`}
        ref={handleRef}
        // A touch would leave the focus in a field, and the drag would join that field's step.
        onPointerDown={({ currentTarget }) => currentTarget.focus()}
      >
        ⠿
      </button>
      {image && <Picture file={image} />}
      <footer>
        <span {...labelling}>
          <select {...label.select} aria-label="Label" data-label={label.value}>
            {LABELS.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </span>
        <label {...estimating}>
          <input {...points.number} aria-label="Points" autoComplete="off" /> pts
        </label>
        <Button
          className="quiet"
          disabled={Boolean(points.error) || (points.value ?? 0) < 2}
          onClick={firstClickOnly(() => splitCard(columnId, id))}
        >
          Split
        </Button>
        <ImageButton cardId={id} hasImage={Boolean(image)} onError={setImageError} />
        <button
          className="quiet"
          aria-label="Delete"
          onClick={firstClickOnly(() => deleteCard(id))}
        >
          ×
        </button>
      </footer>
      {imageError && !image && (
        <p className="error" role="alert">
          {imageError}
        </p>
      )}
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
