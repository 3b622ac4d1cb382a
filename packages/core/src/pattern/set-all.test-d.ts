import { setAll } from '@bough/core'
import { expectTypeOf, test } from 'vitest'
import type { State } from '../path/state.test-d'

declare const state: State

test('the value must fit what the pattern finds', () => {
  expectTypeOf(setAll(state, 'todos.*.done', true)).toEqualTypeOf<State>()
  // @ts-expect-error not a boolean
  setAll(state, 'todos.*.done', 1)
})
