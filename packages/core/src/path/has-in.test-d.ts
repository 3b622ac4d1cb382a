import { hasIn } from '@bough/core'
import { expectTypeOf, test } from 'vitest'
import type { State } from './state.test-d'

declare const state: State

test('the path is checked', () => {
  expectTypeOf(hasIn(state, 'shape.radius')).toEqualTypeOf<boolean>()
  // @ts-expect-error no member has it
  hasIn(state, 'shape.width')
})
