import { REMOVE, updateAll, updateIn } from '@bough/core'
import { sliceOf } from '@bough/store'
import { isDraft, original, produce } from 'immer'
import { describe, expect, test } from 'vitest'
import { MIDDLEWARE } from '../../store/test-support/stores'
import { draft } from './index'

const initial = () => ({
  user: {
    tags: ['a'],
    address: { city: 'x' },
    seen: new Set([1]),
    scores: new Map([['a', { n: 1 }]]),
  },
  rows: [{ n: 1 }, { n: 2 }],
})

test('drafts only the subtree, shares the rest and freezes nothing', () => {
  const state = initial()
  const next = updateIn(
    state,
    'user',
    draft((user) => {
      expect(isDraft(user) && original(user)).toBe(state.user)
      user.tags.push('b')
    }),
  )
  expect(next.user.tags).toEqual(['a', 'b'])
  expect(state).toEqual(initial())
  expect(next.user.address).toBe(state.user.address)
  expect([next.user, next.user.tags, next.user.address].some(Object.isFrozen)).toBe(false)
})

test('handles Map and Set', () => {
  const state = initial()
  const { user } = updateIn(
    state,
    'user',
    draft((current) => {
      current.seen.add(2)
      current.scores.get('a')!.n++
    }),
  )
  expect([user.seen, user.scores]).toEqual([new Set([1, 2]), new Map([['a', { n: 2 }]])])
  expect(state).toEqual(initial())
})

test('a recipe that changes nothing gives the same state', () => {
  const state = initial()
  expect(
    updateIn(
      state,
      'rows[0]',
      draft((row) => void (row!.n = 1)),
    ),
  ).toBe(state)
})

test('in updateAll it is given the path, and may return REMOVE', () => {
  const next = updateAll(
    initial(),
    'rows.*',
    draft((row, path) => {
      if (path[1] === 0) return REMOVE
      row.n *= 10
      return undefined
    }),
  )
  expect(next.rows).toEqual([{ n: 20 }])
})

test("the app's own immer goes on freezing", () => {
  draft(() => {})({})
  expect(Object.isFrozen(produce({ n: 1 }, (state) => void state.n++))).toBe(true)
})

describe.each(MIDDLEWARE)('under %s', (_, makeStore) => {
  test('updates a slice', () => {
    const rows = sliceOf(makeStore(initial()), 'rows')
    rows.update(draft((list) => void list.reverse()))
    expect(rows.get()).toEqual([{ n: 2 }, { n: 1 }])
  })
})
