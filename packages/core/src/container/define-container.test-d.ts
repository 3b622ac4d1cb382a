import { defineContainer, getIn, mergeDeep, mergeIn, selectAll, setIn } from '@bough/core'
import { Map as ImmutableMap } from 'immutable'
import { expectTypeOf, test } from 'vitest'
import type { Todo } from '../path/state.test-d'

declare const state: { table: ImmutableMap<string, Todo> }

test('the operations are typed from the class', () => {
  defineContainer(ImmutableMap, {
    keys: (map) => map.keys(),
    has: (map, key) => map.has(key),
    get: (map, key) => map.get(key),
    set: (map, key, value) => map.set(key, value),
    remove: (map, key) => map.delete(key),
  })
  expectTypeOf(defineContainer<typeof state.table>)
    .parameter(1)
    .toHaveProperty('set')
    .parameters.toEqualTypeOf<[typeof state.table, string, Todo]>()
  // @ts-expect-error operations are missing
  defineContainer(ImmutableMap, { keys: () => [] })
})

test('paths, patterns and merges go through it', () => {
  expectTypeOf(getIn(state, 'table.a.done')).toEqualTypeOf<boolean | undefined>()
  expectTypeOf(setIn(state, 'table.a.done', true)).toEqualTypeOf<typeof state>()
  expectTypeOf(selectAll(state, 'table.*.id')[0]!.value).toEqualTypeOf<number>()
  const patch = ImmutableMap<string, { done: boolean }>()
  expectTypeOf(mergeDeep(state, { table: patch })).toEqualTypeOf<typeof state>()
  mergeIn(state, 'table', patch)
  // @ts-expect-error not a boolean
  setIn(state, 'table.a.done', 1)
  // @ts-expect-error no such key
  getIn(state, 'table.a.dnoe')
})
