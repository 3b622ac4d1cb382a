import { getIn, pathsOf, setIn, type AnyPath, type BuiltPath } from '@bough/core'
import { expectTypeOf, test } from 'vitest'
import type { State, Todo } from './state.test-d'

declare const state: State
declare const index: number
const $ = pathsOf<State>()

test('a built path reads and writes as the others do', () => {
  expectTypeOf(getIn(state, $)).toEqualTypeOf<State>()
  expectTypeOf(getIn(state, $.user.name)).toEqualTypeOf<string>()
  expectTypeOf(getIn(state, $.todos[0])).toEqualTypeOf<Todo | undefined>()
  expectTypeOf(getIn(state, $.todos[-1].done)).toEqualTypeOf<boolean | undefined>()
  expectTypeOf(getIn(state, $.todos[index]!.id)).toEqualTypeOf<number | undefined>()
  expectTypeOf(getIn(state, $.point[1])).toEqualTypeOf<string>()
  expectTypeOf(getIn(state, $.counts['a']!)).toEqualTypeOf<number | undefined>()
  expectTypeOf(getIn(state, $.lookup['a']!.id)).toEqualTypeOf<number | undefined>()
  expectTypeOf(setIn(state, $.user.role, 'guest')).toEqualTypeOf<State>()
  // @ts-expect-error not a role
  setIn(state, $.user.role, 'owner')
})

test('it goes through optional parents, unions and recursion', () => {
  expectTypeOf(getIn(state, $.draft.text)).toEqualTypeOf<string | undefined>()
  expectTypeOf(getIn(state, $.user.address.zip)).toEqualTypeOf<string | undefined>()
  expectTypeOf(getIn(state, $.shape.radius)).toEqualTypeOf<number | undefined>()
  expectTypeOf(getIn(state, $.shape.kind)).toEqualTypeOf<'circle' | 'square'>()
  expectTypeOf(getIn(state, $.root.children[0].children[99].name)).toEqualTypeOf<
    string | undefined
  >()
})

test('it is checked against the state that it is used on', () => {
  expectTypeOf(getIn(state, $.file.name)).toEqualTypeOf<string>()
  // @ts-expect-error a File is a leaf
  setIn(state, $.file.name, 'a')
  // @ts-expect-error another state
  getIn({ count: 1 }, $.user.name)
  // @ts-expect-error no such key
  getIn(state, $.user.nmae)
})

test('it can be named', () => {
  expectTypeOf($.user.name).toExtend<BuiltPath<string, ['user', 'name']>>()
  expectTypeOf($.todos[0]).toExtend<AnyPath>()
})
