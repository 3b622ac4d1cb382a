// Columns and cards are addressed by id: the segment `{ id }` finds an item wherever it has moved.
import type { LAST } from 'bough'
import { draft } from 'bough/immer'
import { newId, type Card } from './model'
import { columns, history } from './store'

export interface Position {
  columnId: string
  index: number
}

interface Destination {
  columnId: string
  index: number | typeof LAST
}

export function positionOf(id: string): Position | undefined {
  for (const column of columns.get()) {
    const index = column.cards.findIndex((card) => card.id === id)
    if (index >= 0) return { columnId: column.id, index }
  }
  return undefined
}

export function moveCard(id: string, to: Destination) {
  const from = positionOf(id)
  // Another tab may have deleted the card.
  if (!from) return
  columns.move([{ id: from.columnId }, 'cards', { id }], [{ id: to.columnId }, 'cards', to.index])
}

function cardOf(id: string) {
  const position = positionOf(id)
  return position && columns.at([{ id: position.columnId }, 'cards', { id }])
}

/** Names a step for the list, as in: Delete “Export a route as GPX”. */
export const labelFor = (verb: string, id: string) => `${verb} “${cardOf(id)?.get()?.title}”`

export function addCard(columnId: string, title: string) {
  const card: Card = { id: newId(), title, label: 'feature', points: 1 }
  history.group(() => columns.at([{ id: columnId }, 'cards']).append(card), `Add “${title}”`)
}

export function deleteCard(id: string) {
  history.group(() => cardOf(id)?.remove(), labelFor('Delete', id))
}

/** The card may have moved or gone while its user was picking the file. */
export function attachImage(id: string, image: File) {
  history.group(() => cardOf(id)?.at('image').set(image), labelFor('Attach an image to', id))
}

export function removeImage(id: string) {
  history.group(() => cardOf(id)?.at('image').remove(), labelFor('Remove the image of', id))
}

/** Several dependent writes read best as mutations. Only this column's cards are drafted. */
export function splitCard(columnId: string, id: string) {
  const split = draft((cards: Card[]) => {
    const index = cards.findIndex((card) => card.id === id)
    const card = cards[index]!
    const points = Math.floor(card.points / 2)
    card.points -= points
    cards.splice(index + 1, 0, {
      id: newId(),
      title: `${card.title}, part 2`,
      label: card.label,
      points,
    })
  })
  history.group(() => columns.at([{ id: columnId }, 'cards']).update(split), labelFor('Split', id))
}
