import { createMerge } from '@bough/core'
import { expectTypeOf, test } from 'vitest'
import type { State } from '../path/state.test-d'

declare const state: State

test('items may be partial only where they are merged', () => {
  const patch = { todos: [{ id: 1, done: true }] }
  expectTypeOf(createMerge({ arrays: { by: 'id' } })(state, patch)).toEqualTypeOf<State>()
  expectTypeOf(createMerge({ arrays: [['todos', 'index']] })(state, patch)).toEqualTypeOf<State>()
  expectTypeOf(createMerge({ arrays: 'concat' })(state, patch)).not.toExtend<State>()
})

test('an array may hold items of both sides', () => {
  const merge = createMerge({ arrays: 'concat' })
  expectTypeOf(merge({ a: [1] }, { a: ['x'], b: 1 })).toEqualTypeOf<{
    a: (number | string)[]
    b: number
  }>()
})
