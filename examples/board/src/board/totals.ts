import { createGraph, fieldsOf, rule } from 'bough/derive'
import type { BoardState, Column } from './model'

const field = fieldsOf<BoardState>()
const columns = field('columns')
const points = field('totals.points')
const done = field('totals.done')
const percent = field('totals.percent')

const pointsIn = (list: Column[]) =>
  list.flatMap(({ cards }) => cards).reduce((total, card) => total + card.points, 0)

/** The graph orders the rules by what they read and write, and runs those whose inputs changed. */
export const totalsGraph = createGraph([
  rule({
    name: 'board',
    inputs: { columns },
    outputs: { points, done },
    run: ({ columns }) => ({
      points: pointsIn(columns),
      done: pointsIn(columns.filter(({ id }) => id === 'done')),
    }),
  }),
  rule({
    name: 'progress',
    inputs: { points, done },
    outputs: { percent },
    run: ({ points, done }) => ({ percent: points > 0 ? Math.round((100 * done) / points) : 0 }),
  }),
])
