import {
  getIn,
  mergeIn,
  removeIn,
  setIn,
  updateIn,
  type AnyPath,
  type DeepPartial,
  type Path,
  type Updater,
  type ValueAt,
} from '@bough/core'
import { expectTypeOf, test } from 'vitest'
import type { State, Todo } from './state.test-d'

declare const state: State

test('a wrong path turns into the valid keys at that level', () => {
  expectTypeOf<Path<State, 'user.address.ctiy'>>().toEqualTypeOf<
    'user.address.city' | 'user.address.zip'
  >()
  expectTypeOf<Path<State, 'todos[0].x.y'>>().toEqualTypeOf<`todos[0].${keyof Todo}`>()
  expectTypeOf<Path<State, 'user.born.x', 'write'>>().toEqualTypeOf<'user.born'>()
  expectTypeOf<Path<{ a: { 'x.y': 1 } }, 'a.x'>>().toEqualTypeOf<'a["x.y"]'>()
  expectTypeOf<Path<State, ['todos', 0, 'x']>[2]>().toEqualTypeOf<keyof Todo>()
})

test('a write takes no undefined from the way there', () => {
  expectTypeOf<ValueAt<State, 'user.address.city', 'write'>>().toEqualTypeOf<string>()
  expectTypeOf<ValueAt<State, 'todos.0', 'write'>>().toEqualTypeOf<Todo>()
  expectTypeOf<ValueAt<State, 'counts.a', 'write'>>().toEqualTypeOf<number>()
})

test('a wrapper over one state', () => {
  function write<const P extends AnyPath>(
    path: Path<State, P, 'write'>,
    value: ValueAt<State, P, 'write'>,
  ): ValueAt<State, P> {
    return getIn(setIn(state, path, value), path)
  }
  expectTypeOf(write('counts.a', 1)).toEqualTypeOf<number | undefined>()
  // @ts-expect-error the value is checked
  write('counts.a', 'one')
  // @ts-expect-error the path is checked
  write('count.a', 1)
})

test('a wrapper over any state needs no modes', () => {
  function write<T, const P extends AnyPath>(data: T, path: Path<T, P>, value: ValueAt<T, P>): T {
    updateIn(data, path, (old): ValueAt<T, P> => old)
    updateIn(data, path, () => value)
    removeIn(data, path)
    return setIn(data, path, value)
  }
  expectTypeOf(write(state, 'user.role', 'admin')).toEqualTypeOf<State>()
  // @ts-expect-error not a role
  write(state, 'user.role', 'owner')
})

test('a wrapper passes on updaters and patches', () => {
  function change<T, const P extends AnyPath>(
    data: T,
    path: Path<T, P, 'write'>,
    updater: Updater<T, P>,
    patch: DeepPartial<ValueAt<T, P, 'write'>>,
  ): T {
    return mergeIn(updateIn(data, path, updater), path, patch)
  }
  expectTypeOf(change(state, 'user', (user) => user, { name: 'a' })).toEqualTypeOf<State>()
})

test('generic code may use a path known only at run time', () => {
  function copy<T>(data: T, from: AnyPath, to: string): T {
    return setIn(data, to, getIn(data, from))
  }
  expectTypeOf(copy(state, 'a', 'b')).toEqualTypeOf<State>()
})

test('a checked path is still a path', () => {
  const widen = <T, const P extends AnyPath>(_data: T, path: Path<T, P>): AnyPath => path
  expectTypeOf(widen(state, 'user.name')).toEqualTypeOf<AnyPath>()
})

test('a state with a generic part is checked around that part', () => {
  function add<Item>(list: { items: Item[]; count: number }, item: Item) {
    // @ts-expect-error not a number
    setIn(list, 'count', 'one')
    return updateIn(setIn(list, 'count', 1), 'items', (items) => [...items, item])
  }
  expectTypeOf(add({ items: ['a'], count: 1 }, 'b').items).toEqualTypeOf<string[]>()
})
