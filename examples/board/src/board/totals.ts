import { createGraph, fieldsOf, rule } from 'bough/derive'
import type { BoardState } from './model'

const field = fieldsOf<BoardState>()
const columns = field('columns')
const byColumn = field('totals.byColumn')
const points = field('totals.points')
const done = field('totals.done')
const percent = field('totals.percent')

const sum = (items: { points: number }[]) => items.reduce((total, item) => total + item.points, 0)

/** The graph orders the rules by what they read and write, and runs those whose inputs changed. */
export const totalsGraph = createGraph([
  rule({
    name: 'columns',
    inputs: { columns },
    outputs: { byColumn },
    run: ({ columns }) => ({
      byColumn: Object.fromEntries(
        columns.map(({ id, cards, limit = Infinity }) => [
          id,
          { points: sum(cards), excess: Math.max(0, cards.length - limit) },
        ]),
      ),
    }),
  }),
  rule({
    name: 'board',
    inputs: { byColumn },
    outputs: { points, done },
    run: ({ byColumn }) => ({
      points: sum(Object.values(byColumn)),
      done: byColumn.done?.points ?? 0,
    }),
  }),
  rule({
    name: 'progress',
    inputs: { points, done },
    outputs: { percent },
    run: ({ points, done }) => ({ percent: points > 0 ? Math.round((100 * done) / points) : 0 }),
  }),
])
