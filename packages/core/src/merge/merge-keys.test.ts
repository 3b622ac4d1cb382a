import { describe, expect, test } from 'vitest'
import { errorOf } from '../../test-support/compare'
import { createMerge, diff, reconcile } from '../index'

const row = (code, count) => ({ item: { code }, count, tags: ['a'] })
const codeOf = ({ item }) => item.code

describe.each([
  ['a field', 'item'],
  ['a function', codeOf],
  ['a function that gives a tuple', (each) => [codeOf(each), 'x']],
  ['a function for a pattern', { cart: codeOf }],
  ['a field for the items of a pattern', { 'cart.*': 'item' }],
])('by as %s', (name, by) => {
  const before = { cart: [row(1, 1), row(2, 1)] }

  test('pairs items in diff', () => {
    expect(diff(before, { cart: [row(2, 1)] }, { by })).toEqual([
      { op: 'remove', path: ['cart', 0] },
    ])
  })

  test('pairs items in reconcile', () => {
    const { cart } = reconcile(before, { cart: [row(2, 1), row(1, 5)] }, { by })
    expect(cart).toEqual([row(2, 1), row(1, 5)])
    expect(cart[0]).toBe(before.cart[1])
    expect(cart[1].tags).toBe(before.cart[0].tags)
  })

  test('pairs items in createMerge', () => {
    // As in a match, a single field that holds an object is compared by reference.
    const item = name === 'a field' ? before.cart[1].item : { code: 2 }
    const merged = createMerge({ arrays: { cart: { by } } })(before, {
      cart: [{ item, count: 5 }, row(3, 1)],
    })
    expect(merged).toEqual({ cart: [row(1, 1), row(2, 5), row(3, 1)] })
  })
})

test('an array that no pattern names is merged by its usual key', () => {
  const merge = createMerge({ arrays: { by: { cart: 'sku' } } })
  expect(
    merge(
      { cart: [{ sku: 1, a: 1 }], users: [{ id: 1, a: 1 }] },
      { cart: [{ sku: 1, b: 2 }], users: [{ id: 1, b: 2 }] },
    ),
  ).toEqual({ cart: [{ sku: 1, a: 1, b: 2 }], users: [{ id: 1, a: 1, b: 2 }] })
})

test('an array that is named by can have a strategy of its own', () => {
  const merge = createMerge({ arrays: { by: { by: 'id' } } })
  expect(merge({ by: [{ id: 1 }], other: [1] }, { by: [{ id: 2 }], other: [2] })).toEqual({
    by: [{ id: 1 }, { id: 2 }],
    other: [2],
  })
})

test('resolve is not given what a function reads for the key', () => {
  const sum = (by) => createMerge({ arrays: { by }, resolve: (a, b) => a + b })
  const rows = () => [{ item: { code: 7, weight: 7 }, count: 7 }]
  expect(sum(codeOf)(rows(), rows())).toEqual([{ item: { code: 7, weight: 14 }, count: 14 }])
  const maps = (count) => [new Map(Object.entries({ code: 7, count }))]
  expect(sum((map) => map.get('code'))(maps(7), maps(7))).toEqual(maps(14))
})

test('a by of another kind is refused', () => {
  expect(errorOf(() => reconcile([], [], { by: true })).code).toBe('INVALID_ARGUMENT')
  expect(errorOf(() => createMerge({ arrays: { by: true } })).code).toBe('INVALID_ARGUMENT')
})
