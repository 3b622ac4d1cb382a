import { REMOVE, updateAll, updateIn } from '@bough/core'
import { draft } from '@bough/immer'
import { sliceOf } from '@bough/store'
import { expectTypeOf, test } from 'vitest'
import { createStore } from 'zustand'

interface State {
  readonly user: { readonly tags: readonly string[] }
  readonly rows: readonly { readonly id: number; readonly n: number }[]
}
declare const state: State

test("the draft's type is inferred, and is mutable", () => {
  const next = updateIn(
    state,
    'user',
    draft((user) => {
      expectTypeOf(user).toEqualTypeOf<{ tags: string[] }>()
    }),
  )
  expectTypeOf(next).toEqualTypeOf<State>()
  updateAll(
    state,
    'rows.*',
    draft((row) => {
      expectTypeOf(row).toEqualTypeOf<{ id: number; n: number }>()
    }),
  )
  sliceOf(
    createStore(() => state),
    ['rows', { id: 1 }],
  ).update(
    draft((row) => {
      expectTypeOf(row).toEqualTypeOf<{ id: number; n: number }>()
    }),
  )
})

test('a recipe returns nothing, the next value or REMOVE', () => {
  expectTypeOf(
    updateIn(
      state,
      'user',
      draft(() => REMOVE),
    ),
  ).toEqualTypeOf<State>()
  updateIn(
    state,
    'user',
    draft(() => ({ tags: [] })),
  )
  updateIn(
    state,
    'user',
    // @ts-expect-error
    draft((user) => user.tags.push('a')),
  )
})

test('a recipe that stands alone takes a type argument or an annotation', () => {
  type User = State['user']
  expectTypeOf(draft<User>((user) => void user.tags.pop())).toEqualTypeOf<(value: User) => User>()
  expectTypeOf(draft((tags: string[]) => void tags.pop())([])).toEqualTypeOf<string[]>()
})
