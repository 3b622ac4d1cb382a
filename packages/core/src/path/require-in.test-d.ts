import { requireIn } from '@bough/core'
import { expectTypeOf, test } from 'vitest'
import type { Address, State, Todo } from './state.test-d'

declare const state: State
declare const text: string
declare const unset: { a: string | undefined }

test('what is missing throws, so it adds no undefined', () => {
  expectTypeOf(requireIn(state, '')).toEqualTypeOf<State>()
  expectTypeOf(requireIn(state, ['todos', { id: 7 }])).toEqualTypeOf<Todo>()
  expectTypeOf(requireIn(state, 'user.address.zip')).toEqualTypeOf<string>()
  expectTypeOf(requireIn(state, 'counts.a')).toEqualTypeOf<number>()
  expectTypeOf(requireIn(state, text)).toBeUnknown()
  // @ts-expect-error no such key
  requireIn(state, 'user.nmae')
})

test('null and undefined can be present', () => {
  expectTypeOf(requireIn(state, 'user.address')).toEqualTypeOf<Address | null>()
  expectTypeOf(requireIn(unset, 'a')).toEqualTypeOf<string | undefined>()
})
