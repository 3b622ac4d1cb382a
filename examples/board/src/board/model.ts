import { z } from 'zod'

export const LABELS = ['feature', 'bug', 'chore'] as const

export const newId = () => crypto.getRandomValues(new Uint32Array(2)).join('-')

// A saved field that fails is backed up and removed. Its default then stands in, so its card or column stays.
const id = z.string().default(newId)
const title = z.string().default('Untitled')

const card = z.object({
  id,
  title,
  label: z.enum(LABELS).default('feature'),
  points: z.number().default(0),
  image: z.instanceof(File).optional(),
})

const column = z.object({
  id,
  title,
  limit: z.number().optional(),
  cards: z.array(card).default([]),
})

/** With no column left the list fails too, and the board opens with its sample. */
export const columnsSchema = z.array(column).min(1)

/** Stricter than what is loaded, since a field saves what is typed, and shows its error again later. */
export const pointsSchema = z.int('Use whole points').min(0, 'Points cannot be negative')

/** Points that show an error count for nothing. */
export const pointsOf = (card: Card) => pointsSchema.safeParse(card.points).data ?? 0

export type Card = z.infer<typeof card>
export type Column = z.infer<typeof column>

export interface BoardState {
  columns: Column[]
  /** Written by the rules in totals.ts, and neither saved nor undone. */
  totals?: { points: number; done: number; percent: number }
}

export const SAMPLE: Column[] = [
  {
    id: 'backlog',
    title: 'Backlog',
    cards: [
      { id: 'offline', title: 'Save trail maps for offline use', label: 'feature', points: 8 },
      { id: 'export', title: 'Export a route as GPX', label: 'feature', points: 3 },
      { id: 'units', title: 'Distances ignore the choice of miles', label: 'bug', points: 2 },
      { id: 'icons', title: 'Redraw the waypoint icons', label: 'chore', points: 1 },
    ],
  },
  {
    id: 'doing',
    title: 'Doing',
    limit: 3,
    cards: [
      { id: 'profile', title: 'Show the elevation profile', label: 'feature', points: 5 },
      { id: 'compass', title: 'Compass drifts after a pause', label: 'bug', points: 3 },
    ],
  },
  { id: 'review', title: 'Review', limit: 2, cards: [] },
  {
    id: 'done',
    title: 'Done',
    cards: [
      { id: 'search', title: 'Search trails by length', label: 'feature', points: 5 },
      { id: 'tiles', title: 'Compress the map tiles', label: 'chore', points: 3 },
    ],
  },
]
