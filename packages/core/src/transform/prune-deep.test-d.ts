import { pruneDeep } from '@bough/core'
import { expectTypeOf, test } from 'vitest'
import type { State } from '../path/state.test-d'

declare const value: { a: string | undefined; b: { c: 1 | null }; d: (1 | undefined)[] }
declare const state: State

test('a key that may be undefined becomes optional', () => {
  expectTypeOf(pruneDeep(value)).toEqualTypeOf<{ a?: string; b: { c: 1 | null }; d: 1[] }>()
  expectTypeOf(pruneDeep(state)).toExtend<State>()
})

test('a type guard says what goes', () => {
  expectTypeOf(pruneDeep(value.b, (child): child is null => child === null)).toEqualTypeOf<{
    c?: 1
  }>()
})

test('any other test may take anything', () => {
  expectTypeOf(pruneDeep({ a: { b: 1 } }, (child) => !child)).toEqualTypeOf<{
    a?: { b?: number }
  }>()
})
