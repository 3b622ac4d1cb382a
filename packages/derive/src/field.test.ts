import { freezeDeep, pathsOf } from '@bough/core'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { field, fieldsOf } from './index'

const withCode = (code, path) => expect.objectContaining({ name: 'BoughError', code, path })

describe.each([
  ['zod', z.number().min(1, 'Too few')],
  ['valibot', v.pipe(v.number(), v.minValue(1, 'Too few'))],
])('with a %s schema', (_name, schema) => {
  const count = field('order.count', { description: 'Items', schema })

  test('reads and writes a valid value', () => {
    const state = freezeDeep({ order: { count: 2 }, other: {} })
    expect(count.get(state)).toBe(2)
    expect(count.set(state, 3)).toEqual({ order: { count: 3 }, other: {} })
    expect(count.set(state, 3).other).toBe(state.other)
    expect(count.set(state, 2)).toBe(state)
    expect(count).toMatchObject({ path: ['order', 'count'], description: 'Items', schema })
  })

  test('refuses an invalid value, with the path and the cause', () => {
    const error = withCode('INVALID_VALUE', ['order', 'count'])
    expect(() => count.get({ order: { count: 0 } })).toThrow(error)
    expect(() => count.set({}, 0)).toThrow(error)
    expect(() => count.set({}, undefined)).toThrow(error)
    expect(() => count.set({}, 0)).toThrow('Invalid value (Too few) at order.count')
  })

  test('reads a missing value as undefined', () => {
    expect(count.get({})).toBeUndefined()
  })
})

test('exists is true for anything but undefined, valid or not', () => {
  const { exists } = field('a', { schema: z.number() })
  const states = [{}, { a: undefined }, { a: null }, { a: 0 }, { a: 'x' }]
  expect(states.map(exists)).toEqual([false, false, true, true, true])
})

test('get converts and fills defaults, and set stores what it was given', () => {
  const count = field('n', { schema: z.coerce.number().default(1) })
  expect([count.get({ n: '7' }), count.get({})]).toEqual([7, 1])
  expect(count.set({}, '7')).toEqual({ n: '7' })
})

test('takes every form of path, and keeps its own copy', () => {
  const state = { rows: [{ id: 7, n: 1 }] }
  const tuple = ['rows', { id: 7 }, 'n']
  const fields = [field('rows[0].n'), field(tuple), fieldsOf()(pathsOf().rows[0].n)]
  tuple.pop()
  expect(fields.map(({ get }) => get(state))).toEqual([1, 1, 1])
})

test('refuses an asynchronous schema', () => {
  const name = field('a', { schema: z.string().refine(async () => true) })
  expect(() => name.get({ a: 'x' })).toThrow(withCode('INVALID_ARGUMENT', ['a']))
})

test('refuses bad arguments at once', () => {
  expect(() => field('a..b')).toThrow(withCode('INVALID_PATH', []))
  for (const options of [null, 'text', z.number(), { schema: {} }, { description: 1 }]) {
    expect(() => field('a', options)).toThrow(withCode('INVALID_ARGUMENT', []))
  }
})
