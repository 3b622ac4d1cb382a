import { pickPaths } from '@bough/core'
import { expectTypeOf, test } from 'vitest'
import type { State } from '../path/state.test-d'

declare const state: State
declare const paths: string[]

test('only the paths are left', () => {
  expectTypeOf(pickPaths(state, ['user.name', ['user', 'born'], 'point'])).toEqualTypeOf<{
    user: { name: string; born: Date }
    point: State['point']
  }>()
  // @ts-expect-error no such key
  pickPaths(state, ['user.name', 'user.nmae'])
})

test('a path that may be missing may leave its parents out', () => {
  expectTypeOf(pickPaths(state, ['user.address.city', 'todos.0.id'])).toEqualTypeOf<{
    user?: { address?: { city: string } }
    todos?: { id: number }[]
  }>()
})

test('paths known only at run time may leave anything out', () => {
  expectTypeOf(pickPaths({ a: { b: 1 } }, paths)).toEqualTypeOf<{ a?: { b?: number } }>()
})
