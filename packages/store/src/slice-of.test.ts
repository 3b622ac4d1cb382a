import { REMOVE } from '@bough/core'
import { configureStore } from '@reduxjs/toolkit'
import { describe, expect, test, vi } from 'vitest'
import { createStore } from 'zustand'
import { devtools } from 'zustand/middleware'
import { connectDevtools, MIDDLEWARE } from '../test-support/stores'
import { sliceOf } from './index'

const code = (name: string) => expect.objectContaining({ name: 'BoughError', code: name })
const initial = () => ({
  user: { name: 'a', tags: ['x'] },
  todos: [
    { id: 1, done: false },
    { id: 2, done: false },
  ],
  draft: 'text' as string | undefined,
  extra: {} as { note?: string; settings?: { dark?: boolean } },
})

describe.each(MIDDLEWARE)('under %s', (_, makeStore) => {
  test('every method works unbound, and leaves the rest shared', () => {
    const store = makeStore(initial())
    const { todos } = store.getState()
    const { get, set, update, merge, batch, reset, at, path } = sliceOf(store, 'user')
    set({ name: 'b', tags: [] })
    update((user) => ({ ...user, name: `${user.name}c` }))
    merge({ tags: ['y'] })
    batch((tx) => tx.insert('tags', 1, 'z'))
    expect(get()).toEqual({ name: 'bc', tags: ['y', 'z'] })
    at('tags[0]').remove()
    expect(get().tags).toEqual(['z'])
    reset()
    expect(get()).toBe(store.getInitialState().user)
    expect(path).toEqual(['user'])
    expect(at('tags[0]').path).toEqual(['user', 'tags', 0])
    expect(store.getState().todos).toBe(todos)
  })

  test('a removed top-level key stays removed', () => {
    const store = makeStore(initial())
    sliceOf(store, 'draft').remove()
    sliceOf(store, 'user.name').set('b')
    expect(store.getState()).not.toHaveProperty('draft')
  })

  test('a write that changes nothing does not reach the store', () => {
    const store = makeStore(initial())
    const setState = vi.spyOn(store, 'setState')
    sliceOf(store, 'user.name').set('a')
    sliceOf(store, 'user').merge({ tags: ['x'] })
    sliceOf(store, 'user').reset()
    sliceOf(store, 'extra.note').remove()
    sliceOf(store, 'extra.settings').merge(undefined)
    sliceOf(store, 'extra.settings').batch(() => {})
    sliceOf(store, ['todos', { id: 9 }]).remove()
    expect(setState).not.toHaveBeenCalled()
  })

  test('a batch is one write', () => {
    const store = makeStore(initial())
    const listener = vi.fn()
    store.subscribe(listener)
    sliceOf(store).batch((tx) => {
      tx.set('user.name', 'b')
      tx.move('todos[0]', 'todos[1]')
    })
    expect(listener).toHaveBeenCalledTimes(1)
  })

  test('a match follows its item, and reads undefined once it is gone', () => {
    const store = makeStore(initial())
    const done = sliceOf(store, ['todos', { id: 2 }, 'done'])
    sliceOf(store, 'todos[0]').remove()
    done.set(true)
    expect(store.getState().todos).toEqual([{ id: 2, done: true }])
    sliceOf(store, ['todos', { id: 2 }]).update(() => REMOVE)
    expect(done.get()).toBeUndefined()
    expect(() => done.set(false)).toThrow(code('NO_MATCH'))
  })
})

test('devtools shows what was done, and where', () => {
  const actions = connectDevtools()
  const store = createStore(devtools(initial, { enabled: true }))
  sliceOf(store, 'user.name').set('b')
  sliceOf(store, ['todos', { id: 2 }]).remove()
  sliceOf(store).reset()
  expect(actions).toEqual(['set user.name', 'remove todos[id=2]', 'reset'])
})

test('reset deletes a place that the initial state lacks', () => {
  const store = createStore(initial)
  const note = sliceOf(store, 'extra.note')
  note.set('n')
  note.reset()
  expect(store.getState().extra).toStrictEqual({})
})

test('a state creator can make slices and subscribe to them', () => {
  const listener = vi.fn()
  const store = createStore<{ count: number; other: number; add: () => void }>(
    (_set, _get, api) => {
      const count = sliceOf(api, 'count')
      count.subscribe(listener)
      return { count: 0, other: 0, add: () => count.update((n) => n + 1) }
    },
  )
  store.setState({ other: 1 })
  store.getState().add()
  expect(listener.mock.calls).toEqual([[1, 0]])
})

test('stores of one class stay apart, and reset to what was first seen', () => {
  class Box {
    state = { n: 0 }
    listeners = new Set<() => void>()
    getState() {
      return this.state
    }
    setState(state: { n: number }) {
      this.state = state
      for (const listener of this.listeners) listener()
    }
    subscribe(listener: () => void) {
      this.listeners.add(listener)
      return () => this.listeners.delete(listener)
    }
  }
  const [a, b] = [sliceOf(new Box(), 'n'), sliceOf(new Box(), 'n')]
  const [onA, onB] = [vi.fn(), vi.fn()]
  a.subscribe(onA)
  b.subscribe(onB)
  b.set(5)
  b.reset()
  expect(onA).not.toHaveBeenCalled()
  expect(onB.mock.calls).toEqual([
    [5, 0],
    [0, 5],
  ])
})

test('a Redux store can be read and watched, but not written', () => {
  const store = configureStore({
    reducer: { count: (count: number = 0, { type }) => (type === 'add' ? count + 1 : count) },
  })
  const count = sliceOf(store, 'count')
  const listener = vi.fn()
  count.subscribe(listener)
  store.dispatch({ type: 'add' })
  expect(listener.mock.calls).toEqual([[1, 0]])
  // @ts-expect-error
  expect(() => count.set(2)).toThrow(/without setState at count/)
  // @ts-expect-error
  expect(() => count.remove()).toThrow(code('READ_ONLY'))
})

test('a write from inside an updater is refused rather than overwritten', () => {
  const store = createStore(initial)
  const write = () =>
    sliceOf(store, 'user.name').update(() => {
      sliceOf(store, 'draft').set('inner')
      return 'outer'
    })
  expect(write).toThrow(code('NESTED_WRITE'))
  expect(store.getState()).toMatchObject({ draft: 'inner', user: { name: 'a' } })
})

test('bad input is refused at once', () => {
  const store = createStore(initial)
  expect(() => sliceOf(store.getState() as never)).toThrow(code('INVALID_ARGUMENT'))
  expect(() => sliceOf(undefined as never)).toThrow(/Pass a store or a slice/)
  expect(() => sliceOf(store, 'a..b' as string)).toThrow(code('INVALID_PATH'))
  expect(() => sliceOf(store).remove()).toThrow(code('INVALID_PATH'))
  expect(() => sliceOf(store).subscribe(null as never)).toThrow(code('INVALID_ARGUMENT'))
})

test('a slice keeps its path when the tuple is changed later', () => {
  const path = ['user', 'name']
  const name = sliceOf(createStore(initial), path)
  path.pop()
  expect(name.get()).toBe('a')
})
