import { createMerge, diff, reconcile, type By } from '@bough/core'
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

test('it is called as mergeDeep is', () => {
  const merge = createMerge({ arrays: 'concat' })
  const withDefaults = <T extends object>(defaults: T, options: Partial<T>): T =>
    merge(defaults, options)
  expectTypeOf(
    merge<State>(withDefaults(state, {}), { user: { role: 'guest' } }),
  ).toEqualTypeOf<State>()
  expectTypeOf(merge({}, state, { user: { role: 'guest' } }).user.role).toEqualTypeOf<
    State['user']['role']
  >()
})

test('one By serves every function', () => {
  const by = { todos: (todo: { id: number }) => todo.id } as By
  expectTypeOf(createMerge({ arrays: { by } })(state, state)).toEqualTypeOf<State>()
  expectTypeOf(reconcile(state, state, { by })).toEqualTypeOf<State>()
  expectTypeOf(diff(state, state, { by })).toBeArray()
})
