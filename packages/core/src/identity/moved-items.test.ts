import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { clone, frozen } from '../../test-support/containers'
import { batch, mergeDeep, mergeIn, reconcile } from '../index'

const makeRows = (field) =>
  frozen(Array.from({ length: 100 }, (_, n) => ({ [field]: n, tags: [] })))
const countCopies = (rows, originals) => rows.filter((row) => !originals.includes(row)).length

describe.each(
  Object.entries({
    reconcile,
    mergeDeep,
    mergeIn: (state, patch) => mergeIn(state, '', patch),
    'tx.merge': (state, patch) => batch(state, (tx) => tx.merge('', patch)),
  }),
)('%s', (_, update) => {
  test.each(['id', 'label'])('copies no row that only moved, of rows with a field %s', (field) => {
    const rows = makeRows(field)
    expect(countCopies(update({ rows }, { rows: rows.slice(1) }).rows, rows)).toBe(0)
    expect(countCopies(update({ rows }, { rows: rows.toReversed() }).rows, rows)).toBe(0)
  })

  test.each(['id', '_id', 'uuid', 'key'])(
    'finds the old row for a fresh one by its %s',
    (field) => {
      const rows = makeRows(field)
      expect(countCopies(update({ rows }, { rows: clone(rows.slice(1)) }).rows, rows)).toBe(0)
    },
  )

  test('a card that moved to another list is the same card', () => {
    const [a, b, c] = makeRows('id')
    const next = update({ todo: [a, b], done: [c] }, { todo: [b], done: [a, c] })
    expect(countCopies([...next.todo, ...next.done], [a, b, c])).toBe(0)
  })
})

test('reconcile keeps items without ids the same objects, wherever they move', () => {
  const items = makeRows('label').slice(0, 6)
  const layout = fc
    .tuple(fc.shuffledSubarray(items, { minLength: 6 }), fc.nat(5))
    .map(([[first, ...rest], cut]) => ({ first, lists: [rest.slice(0, cut), rest.slice(cut)] }))
  fc.assert(
    fc.property(layout, layout, (previous, next) => {
      const { first, lists } = reconcile(previous, next)
      expect([first, ...lists.flat()]).toEqual([next.first, ...next.lists.flat()])
      expect(countCopies([first, ...lists.flat()], items)).toBe(0)
    }),
  )
})

test('an entity takes nothing from the one whose place it has', () => {
  const rows = makeRows('id')
  expect(reconcile({ rows, selected: rows[0] }, { rows, selected: rows[1] }).selected).toBe(rows[1])
})
