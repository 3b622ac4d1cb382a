// Saving hands the merge trees that share all unchanged rows with the base.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { EntityMap } from '@bough/core'
import { compileMergeRules } from './merge-rules'
import { mergeThreeWay } from './merge-three-way'

const merge = (base, ours, theirs) =>
  mergeThreeWay(base, ours, theirs, { rules: compileMergeRules() })

const CHANGES = {
  edit: (rows, at) => rows.with(at, { id: rows[at].id, n: at }),
  insert: (rows, at) => rows.toSpliced(at, 0, { id: `new ${at}`, n: 0 }),
  remove: (rows, at) => rows.toSpliced(at, 1),
  move: (rows, at) => rows.toSpliced(at, 1).toSpliced(at + 150, 0, rows[at]),
}

const SHAPES = {
  array: (rows) => rows,
  record: (rows, keys) => Object.fromEntries(rows.map((row) => [keys.get(row) ?? row.id, row])),
  EntityMap: (rows, keys) => new EntityMap(rows.map((row) => [keys.get(row) ?? row.id, row])),
}

describe.each(Object.keys(SHAPES))('in a wide %s', (shape) => {
  const pairs = Object.keys(CHANGES).flatMap((a) => Object.keys(CHANGES).map((b) => [a, b]))

  test.each(pairs)('%s and %s look into no row far from them', (a, b) => {
    const read = new Set<number>()
    const rows = Array.from({ length: 2000 }, (_, at) => {
      const get = (row, name) => (read.add(at), row[name])
      return new Proxy({ id: `row ${at}`, n: 0 }, { get })
    })
    const keys = new Map(rows.map((row) => [row, row.id]))
    const [ours, theirs] = [CHANGES[a](rows, 100), CHANGES[b](rows, 1000)]
    const [expected, ...sides] = [CHANGES[a](theirs, 100), rows, ours, theirs].map((list) => ({
      rows: SHAPES[shape](list, keys),
    }))
    read.clear()
    const { value } = merge(...(sides as [never, never, never]))
    expect([...read].filter((at) => Math.abs(at - 100) > 1 && Math.abs(at - 1000) > 1)).toEqual([])
    // Of two new orders, that of ours holds.
    const right = a === 'move' && b === 'move' ? sides[1] : expected
    expect(JSON.stringify(value)).toBe(JSON.stringify(right))
  })
})

test('a long list that shares its rows is merged as one that has only copies', () => {
  const base = Array.from({ length: 400 }, (_, id) => ({ id, n: 0 }))
  const change = fc.tuple(fc.constantFrom(...Object.values(CHANGES)), fc.nat(390))
  const side = fc
    .uniqueArray(change, { maxLength: 4, selector: ([, at]) => at })
    .map((changes) => changes.reduce((rows, [make, at]) => make(rows, at), base))
  fc.assert(
    fc.property(side, side, (ours, theirs) => {
      const copies = [ours, theirs].map((rows) => structuredClone(rows))
      expect(merge(base, ours, theirs)).toEqual(merge(base, copies[0], copies[1]))
    }),
  )
})
