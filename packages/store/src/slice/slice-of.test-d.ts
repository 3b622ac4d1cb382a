import { batch, pathsOf, REMOVE, type EntityMap } from '@bough/core'
import {
  computed,
  createHistory,
  sliceOf,
  type ReadonlySlice,
  type Slice,
  type Source,
} from '@bough/store'
import { configureStore } from '@reduxjs/toolkit'
import { expectTypeOf, test } from 'vitest'
import { create, createStore } from 'zustand'
import { devtools, persist, subscribeWithSelector } from 'zustand/middleware'
import { immer } from 'zustand/middleware/immer'

interface Todo {
  id: number
  done: boolean
  votes: number
}
interface State {
  user: { name: string; born: Date; address: { city: string } | null }
  todos: Todo[]
}
declare const initial: State
const store = createStore(() => initial)

test('a slice has the type of its place', () => {
  const user: Slice<State['user']> = sliceOf(store, 'user')
  expectTypeOf(user.at('name').get()).toEqualTypeOf<string>()
  expectTypeOf(sliceOf(user, 'born').get()).toEqualTypeOf<Date>()
  expectTypeOf(sliceOf(store, pathsOf<State>().user.name).get()).toEqualTypeOf<string>()
  expectTypeOf(sliceOf(store).get()).toEqualTypeOf<State>()
  user.merge({ address: { city: 'Oslo' } })
  user.update((value) => batch(value, (tx) => tx.set('name', 'a')))
  user.subscribe((value, previous) =>
    expectTypeOf([value, previous]).toEqualTypeOf<State['user'][]>(),
  )
  // @ts-expect-error
  user.at('name').set(1)
  // @ts-expect-error
  user.merge({ name: 1 })
  // @ts-expect-error
  user.batch(() => {})
  // @ts-expect-error
  sliceOf(store, 'user.nam')
})

test('a place that may be missing reads undefined, but does not take it', () => {
  const todo = sliceOf(store, ['todos', { id: 1 }])
  expectTypeOf(todo.get()).toEqualTypeOf<Todo | undefined>()
  todo.update((current) => (current.done ? REMOVE : current))
  sliceOf(store, ['todos', { id: 1 }, 'votes']).update((votes) => votes + 1)
  // @ts-expect-error
  todo.set(undefined)
  // @ts-expect-error
  sliceOf(store, 'user.address.city').set(undefined)
  const passed: Slice<Todo | undefined> = todo
  const readOnly: ReadonlySlice<Todo | undefined> = todo
  const source: Source<Todo | undefined> = todo
  expectTypeOf([passed.get(), readOnly.get(), sliceOf(source).get()]).toEqualTypeOf<
    (Todo | undefined)[]
  >()
})

test('middleware needs no extra types', () => {
  const useStore = create<State>()(
    devtools(
      subscribeWithSelector(
        persist(
          immer(() => initial),
          { name: 'a' },
        ),
      ),
    ),
  )
  expectTypeOf(sliceOf(useStore, 'user.name').get()).toEqualTypeOf<string>()
  sliceOf(useStore, 'user.name').set('a')
  create<State>()(immer((_set, _get, api) => (sliceOf(api, 'user.name').set('a'), initial)))
})

test('Redux, computed values and the fields of leaves are read-only', () => {
  const redux = configureStore({ reducer: () => initial })
  expectTypeOf(sliceOf(redux, 'user').at('name').get()).toEqualTypeOf<string>()
  // @ts-expect-error
  sliceOf(redux, 'user.name').set('a')
  // @ts-expect-error
  createHistory(redux)
  // @ts-expect-error
  sliceOf(store, 'todos.length').set(1)

  const label = computed([sliceOf(store, 'user.name'), redux], (name, state) => {
    expectTypeOf(name).toEqualTypeOf<string>()
    expectTypeOf(state).toEqualTypeOf<State>()
    return { name }
  })
  expectTypeOf(label.at('name').get()).toEqualTypeOf<string>()
  // @ts-expect-error
  sliceOf(label, 'name').set('a')
})

test('a store may return a subscription, and a `Store` still returns a function', () => {
  const store = {
    getState: () => ({ n: 0 }),
    subscribe: (_listener: (state: { n: number }) => void) => ({ unsubscribe() {} }),
  }
  expectTypeOf(sliceOf(store, 'n')).toEqualTypeOf<ReadonlySlice<number>>()
  expectTypeOf(computed([store], (s) => s.n)).toEqualTypeOf<ReadonlySlice<number>>()
  sliceOf({ ...store, setState: (_state: { n: number }) => {} }, 'n').set(1)
  const source: Source<{ n: number }> = store
  expectTypeOf(sliceOf(source).subscribe(() => {})).toEqualTypeOf<() => void>()
})

declare const sparse: {
  byId?: Map<string, Todo>
  entities: EntityMap<number, Todo> | null
  byNumber?: Record<number, Todo>
  byName?: Record<string, Todo>
  list?: Todo[]
  boards: { id: number; byId: Map<string, Todo>; extra?: Map<string, number | null> }[]
}
declare const todo: Todo
const root = sliceOf(createStore(() => sparse))

test('no write below a slice creates a missing Map as an object', () => {
  const byId = root.at('byId')
  expectTypeOf(byId.item('a').get()).toEqualTypeOf<Todo | undefined>()
  byId.item('a').remove()
  // @ts-expect-error
  byId.item('a').set(todo)
  // @ts-expect-error
  byId.item('a').update(() => todo)
  // @ts-expect-error
  byId.item('a').assign({ done: true })
  // @ts-expect-error
  byId.item('a').merge({ done: true })
  // @ts-expect-error
  byId.item('a').at('done').set(true)
  // @ts-expect-error
  byId.at('a').set(todo)
  // @ts-expect-error
  root.at('byId.a').at('done').set(true)
  // @ts-expect-error
  root.at('entities').item(1).set(todo)
  // @ts-expect-error
  root.at('byNumber').item(0).set(todo)
  // @ts-expect-error
  root.at('boards').item(0).ifPresent().at('extra').item('a').set(1)
})

test('what a write can create, and a Map that is not optional, still take their items', () => {
  expectTypeOf(root.at('byName').item('a').set).parameter(0).toEqualTypeOf<Todo>()
  root.at('list').item(0).set(todo)
  root
    .at(['boards', { id: 1 }, 'byId'])
    .item('a')
    .set(todo)
  root.at('boards').item({ id: 1 }).at('byId').item('a').set(todo)
})

test('`ifPresent` at or below an optional Map lets a write through', () => {
  root.at('byId').ifPresent().item('a').set(todo)
  root.at('byId').item('a').ifPresent().assign({ done: true })
  root.at('byId').item('a').ifPresent().at('done').set(true)
  root.at('byId').item('a').at('done').ifPresent().set(true)
  root.at('byId.a').ifPresent().set(todo)
  const extra = sliceOf(root, ['boards', 0, 'extra', 'a']).ifPresent()
  extra.set(null)
  expectTypeOf(extra.set).parameter(0).toEqualTypeOf<number | null>()
  extra.update((count) => count + 1)
  // @ts-expect-error
  extra.set('1')
  // @ts-expect-error
  root.at('byId.a').ifPresent().set(undefined)
})

test('generic and untyped collections take their items', () => {
  function fill<Item extends Todo, Key>(
    item: Item,
    key: Key,
    list: Slice<Item[] | undefined>,
    record: Slice<Record<string, Item> | undefined>,
    map: Slice<Map<Key, Item>>,
    holder: Slice<{ items: Item[] }>,
    untyped: Slice<ReturnType<typeof JSON.parse>>,
  ) {
    list.item(0).set(item)
    list.item(0).ifPresent().set(item)
    record.item('a').set(item)
    map.item(key).set(item)
    holder.at('items').append(item)
    holder.at('items').item(0).set(item)
    untyped.item('a').set(item)
    untyped.at('a.b').set(item)
  }
  expectTypeOf(fill).toBeFunction()
})
