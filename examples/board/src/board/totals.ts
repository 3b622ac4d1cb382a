import { createGraph, fieldsOf, rule } from 'bough/derive'
import { pointsOf, type BoardState, type Column } from './model'

const field = fieldsOf<BoardState>()
const columns = field('columns')
const points = field('totals.points')
const done = field('totals.done')
const percent = field('totals.percent')

const pointsIn = (list: Column[]) =>
  list.flatMap(({ cards }) => cards).reduce((total, card) => total + pointsOf(card), 0)

/** Rounding must not call a board finished that is not. */
const percentOf = (done: number, points: number) =>
  points > 0 ? Math.min(Math.round((100 * done) / points), done < points ? 99 : 100) : 0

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
    run: ({ points, done }) => ({ percent: percentOf(done, points) }),
  }),
])
