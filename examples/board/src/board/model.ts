import { z } from 'zod'

export const LABELS = ['feature', 'bug', 'chore'] as const

const card = z.object({
  id: z.string(),
  title: z.string(),
  label: z.enum(LABELS),
  points: z.number(),
})

/** The shape that saved columns must have to be loaded. */
export const columnsSchema = z.array(
  z.object({
    id: z.string(),
    title: z.string(),
    limit: z.number().optional(),
    cards: z.array(card),
  }),
)

export type Card = z.infer<typeof card>
export type Column = z.infer<typeof columnsSchema>[number]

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
