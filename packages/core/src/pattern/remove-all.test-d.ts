import { removeAll } from '@bough/core'
import { expectTypeOf, test } from 'vitest'
import type { State } from '../path/state.test-d'

declare const state: State

test('the pattern is checked', () => {
  expectTypeOf(removeAll(state, ['todos', { done: true }])).toEqualTypeOf<State>()
  // @ts-expect-error no such key
  removeAll(state, 'tods.*')
})
