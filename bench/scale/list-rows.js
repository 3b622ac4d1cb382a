import {
  formatCount,
  fresh,
  keyOf,
  listState,
  range,
  recordState,
  scatter,
  SHAPES,
} from '../data/generated.js'
import { loadLibrary } from './tree-calls.js'

/** A tenth of the indexes, scattered, so that the writes grow with the rows. */
const tenthOf = ({ length }) => range(length / 10, (turn) => scatter(turn, length))
const shuffle = (rows) => fresh(rows.map((_, at) => rows[scatter(at, rows.length)]))
const withoutTenth = (rows) => rows.filter(({ id }) => id % 10 !== 0)

/** `write(tx, index, turn)` runs for a tenth of the rows. */
function batching(write) {
  return ({ batch }, state) => {
    const indexes = tenthOf(state.rows)
    return () => batch(state, (tx) => indexes.forEach((index, turn) => write(tx, index, turn)))
  }
}

/** `call(library, rows, other)`, where `other` is made from the rows before the timing. */
function against(makeOther, call) {
  return (library, { rows }) => {
    const other = makeOther(rows, library)
    return () => call(library, rows, other)
  }
}

const removals = (rows, { diff }) => diff(rows, withoutTenth(rows))
const diffing = ({ diff }, rows, next) => diff(rows, next)

const CALLS = {
  // These two use no library, and show how much the machine itself adds to the growth.
  'by-hand-read': against(
    (rows) => tenthOf(rows).map((index) => [keyOf(index), index]),
    (_, rows, indexes) =>
      Object.fromEntries(indexes.map(([key, index]) => [key, rows[index].title])),
  ),
  'by-hand-set': against(tenthOf, (_, rows, indexes) => {
    const copy = rows.slice()
    for (const index of indexes) copy[index] = { ...copy[index], value: 1 }
    return copy
  }),
  'batch-set': batching((tx, index) => tx.set(['rows', index, 'value'], 1)),
  'batch-set-match': batching((tx, id) => tx.set(['rows', { id }, 'value'], 1)),
  'batch-remove': batching((tx, index) => tx.remove(['rows', Math.floor(index * 0.9)])),
  'batch-remove-match': batching((tx, id) => tx.remove(['rows', { id }])),
  'batch-insert-and-match': batching((tx, id, turn) => {
    tx.insert('rows', id, { id: -1 - turn })
    tx.set(['rows', { id }, 'value'], 1)
  }),
  'batch-remove-keys'({ batch }, { rows }, shape) {
    const state = recordState(rows.length, shape)
    const keys = tenthOf(rows).map((index) => keyOf(index, shape))
    return () => batch(state, (tx) => keys.forEach((key) => tx.remove(['users', key])))
  },
  removeAll:
    ({ removeAll }, state) =>
    () =>
      removeAll(state, ['rows', ({ id }) => id % 10 === 0]),
  'updateQuery-remove':
    ({ updateQuery, REMOVE }, state) =>
    () =>
      updateQuery(state, `$.rows[?@.id < ${state.rows.length / 10}]`, () => REMOVE),
  'diff-removals': against(withoutTenth, diffing),
  'diff-shuffled': against(shuffle, diffing),
  'applyPatch-removals': against(removals, ({ applyPatch }, rows, patches) =>
    applyPatch(rows, patches),
  ),
  'applyJsonPatch-removals': against(
    (rows, library) => library.toJsonPatch(removals(rows, library)),
    ({ applyJsonPatch }, rows, operations) => applyJsonPatch(rows, operations),
  ),
  'reconcile-by-id': against(shuffle, ({ reconcile }, rows, next) =>
    reconcile(rows, next, { by: 'id' }),
  ),
  'createMerge-by-id': against(shuffle, ({ createMerge }, rows, patch) =>
    createMerge({ arrays: { by: 'id' } })(rows, patch),
  ),
  pickPaths: against(
    (rows) => tenthOf(rows).map((index) => [index, 'title']),
    ({ pickPaths }, rows, paths) => pickPaths(rows, paths),
  ),
  project: against(
    (rows) => Object.fromEntries(tenthOf(rows).map((index) => [keyOf(index), [index, 'title']])),
    ({ project }, rows, paths) => project(rows, paths),
  ),
  interpolate: against(
    (rows) =>
      tenthOf(rows)
        .map((index) => `{${index}.title}`)
        .join('/'),
    ({ interpolate }, rows, template) => interpolate(template, rows),
  ),
  resolveRefs: against(
    (rows) => rows.map((_, at) => ({ $ref: `#/rows/${scatter(at, rows.length)}` })),
    ({ resolveRefs }, rows, links) => resolveRefs({ rows, links }),
  ),
}

const rowOf = (name, prepare, size) => ({
  name,
  size: `${formatCount(size)} rows`,
  async workload(factor) {
    const library = await loadLibrary()
    for (const shape of SHAPES) prepare(library, listState(100, shape), shape)()
    return { step: prepare(library, listState(size * factor), 0) }
  },
})

/** A long array outgrows the caches and is spliced in another way, so these compare two long ones. */
const WHEN_LONG = [
  'by-hand-read',
  'batch-set',
  'batch-remove',
  'batch-remove-match',
  'batch-insert-and-match',
  'batch-remove-keys',
  'removeAll',
  'diff-removals',
  'applyPatch-removals',
  'applyJsonPatch-removals',
  'pickPaths',
  'project',
  'interpolate',
]

export const listRows = [
  ...Object.entries(CALLS).map(([name, prepare]) => rowOf(`rows/${name}`, prepare, 10_000)),
  ...WHEN_LONG.map((name) => rowOf(`long/${name}`, CALLS[name], 100_000)),
]
