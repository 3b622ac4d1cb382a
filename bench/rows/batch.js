import { listState, range, scatter } from '../data/generated.js'
import { faster } from './floors.js'
import { adaptAll, onCollections, PATH_SETTERS, PRODUCERS, writeWorkload } from './writers.js'

/** Ten lists of indexes, each with a tenth of the rows. */
function targetsOf({ rows: { length } }) {
  const size = length / 10
  return range(10, (group) => range(size, (at) => scatter(group * size + at, length)))
}

function mutate({ rows }, indexes, value) {
  for (const index of indexes) rows[index].value = value
}

export const batchRow = {
  name: 'batch',
  title: '`batch`, 1,000 writes in 10,000 rows.',
  inBrowser: true,
  floors: [faster(3, ['mutative', 'immer'])],
  workload: writeWorkload({ size: 10_000, makeState: listState, targetsOf, mutate }),
  contenders: {
    async bough() {
      const { batch } = await import('bough')
      const write = (state, indexes, value) =>
        batch(state, (tx) => {
          for (const index of indexes) tx.set(['rows', index, 'value'], value)
        })
      return { write }
    },
    'hand-written': () => ({
      write(state, indexes, value) {
        const rows = state.rows.slice()
        for (const index of indexes) rows[index] = { ...rows[index], value }
        return { ...state, rows }
      },
    }),
    ...adaptAll(PRODUCERS, (produce) => ({
      write: (state, indexes, value) => produce(state, (draft) => mutate(draft, indexes, value)),
    })),
    'Immutable.js collections': () =>
      onCollections((state, indexes, value) =>
        state.update('rows', (rows) =>
          rows.withMutations((list) => {
            for (const index of indexes) list.setIn([index, 'value'], value)
          }),
        ),
      ),
    // These have no transaction, so a user copies the array once and sets each row with them.
    ...adaptAll(
      PATH_SETTERS,
      (set) => ({
        write(state, indexes, value) {
          const rows = state.rows.slice()
          for (const index of indexes) rows[index] = set(rows[index], ['value'], value)
          return set(state, ['rows'], rows)
        },
      }),
      ' (array copied by hand)',
    ),
  },
}
