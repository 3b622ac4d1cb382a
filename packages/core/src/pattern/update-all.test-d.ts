import { REMOVE, updateAll } from '@bough/core'
import { expectTypeOf, test } from 'vitest'
import type { State } from '../path/state.test-d'

declare const state: State

test('the updater keeps the type of what the pattern finds', () => {
  expectTypeOf(updateAll(state, 'todos.*.id', (id) => id * 2)).toEqualTypeOf<State>()
  updateAll(state, 'counts.*', (count, path) => (path.length > count ? REMOVE : count))
  updateAll(state, ['todos', (todo) => todo.done, 'title'], (title) => title.trim())
  updateAll(state, '*.role', () => 'guest')
  // @ts-expect-error not a number
  updateAll(state, 'todos.*.id', (id) => `${id}`)
})
