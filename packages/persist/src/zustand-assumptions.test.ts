// These use no code of bough's. The numbers are those in zustand-assumptions.ts.
import { expect, test, vi } from 'vitest'
import { createStore } from 'zustand'
import { persist, type PersistOptions } from 'zustand/middleware'
import { tick } from '../test-support/apps'

const MARK = Symbol('mark')
const initial = { n: 0 }

/** Options that note each call, with its `this` and its first argument. */
function spyOptions(getItem: () => unknown = () => ({ state: 'stored' })) {
  const calls: { name: string; self: unknown; argument: unknown }[] = []
  const spy = (name: string, result: (...args: never[]) => unknown = () => {}) =>
    function (this: unknown, ...args: never[]) {
      calls.push({ name, self: this, argument: name === 'setItem' ? args[1] : args[0] })
      return result(...args)
    }
  const merged = { n: 1 }
  const options = {
    [MARK]: 'marked',
    name: 'app',
    version: 3,
    storage: {
      getItem: spy('getItem', getItem),
      setItem: spy('setItem'),
      removeItem: spy('removeItem'),
    },
    onRehydrateStorage: spy('onRehydrateStorage'),
    partialize: spy('partialize', () => 'partial'),
    merge: spy('merge', () => merged),
  } as unknown as PersistOptions<typeof initial>
  const start = () => createStore(persist(() => initial, options))
  return { options, calls, merged, start, names: () => calls.map(({ name }) => name) }
}

test('1. each store has its own copy of the options, whose functions are called as methods', () => {
  const { options, calls, start } = spyOptions()
  const other = start()
  calls.length = 0
  const store = start()
  store.setState({ n: 2 })
  const copy = store.persist.getOptions()
  expect(new Set([options, other.persist.getOptions(), copy]).size).toBe(3)
  expect(Reflect.get(copy, MARK)).toBe('marked')
  const methods = calls.filter(({ self }) => self === copy).map(({ name }) => name)
  expect(methods).toEqual(['onRehydrateStorage', 'merge', 'partialize'])
})

test('2. setOptions keeps the keys of the copy, and calls nothing', () => {
  const { calls, start } = spyOptions()
  const store = start()
  Reflect.set(store.persist.getOptions(), MARK, 'changed')
  calls.length = 0
  store.persist.setOptions({ name: 'other' })
  const copy = store.persist.getOptions()
  expect([copy.name, Reflect.get(copy, MARK), calls]).toEqual(['other', 'changed', []])
})

test('3. a hydration calls onRehydrateStorage, and right after it getItem', () => {
  const { calls, names, start } = spyOptions(() => new Promise(() => {}))
  const store = start()
  expect(calls[0]!.argument).toBe(initial)
  void store.persist.rehydrate()
  expect(names()).toEqual(['onRehydrateStorage', 'getItem', 'onRehydrateStorage', 'getItem'])
})

test('4. a value without a version reaches merge, whose result becomes the state unsaved', async () => {
  const { calls, merged, names, start } = spyOptions(async () => ({ state: 'stored' }))
  const store = start()
  await tick()
  expect(names()).toEqual(['onRehydrateStorage', 'getItem', 'merge'])
  expect(calls[2]!.argument).toBe('stored')
  expect(store.getState()).toBe(merged)
})

test('5. after the listeners of a set, the result of partialize goes to setItem', () => {
  const { calls, names, start } = spyOptions()
  const store = start()
  calls.length = 0
  const listener = vi.fn<() => string[]>(names)
  store.subscribe(listener)
  store.setState({ n: 2 })
  expect(listener).toHaveReturnedWith([])
  expect(calls).toMatchObject([
    { name: 'partialize', argument: { n: 2 } },
    { name: 'setItem', argument: { state: 'partial' } },
  ])
})

test('5. a set inside the state creator is saved before any hydration', () => {
  const { options, names } = spyOptions()
  createStore(persist<typeof initial>((set) => (set({ n: 5 }), initial), options))
  expect(names().slice(0, 3)).toEqual(['partialize', 'setItem', 'onRehydrateStorage'])
})

test('6. hydration is synchronous if getItem is, and otherwise waits', async () => {
  expect(spyOptions().start().persist.hasHydrated()).toBe(true)
  const store = spyOptions(() => new Promise(() => {})).start()
  await tick()
  expect([store.persist.hasHydrated(), store.getState()]).toEqual([false, initial])
})

test('7. clearStorage calls only removeItem', () => {
  const { calls, start } = spyOptions()
  const store = start()
  calls.length = 0
  store.persist.clearStorage()
  expect(calls).toMatchObject([{ name: 'removeItem', argument: 'app' }])
})

test('8. a set while the store is being made leaves only its keys, until a load that waits', () => {
  const start = (getItem: () => unknown) => {
    const { options } = spyOptions(getItem)
    const merge = vi.fn<(stored: unknown, state: unknown) => unknown>((_, state) => state)
    const onRehydrateStorage = (state: { mark(): void }) => state.mark()
    const creator = (set: (state: object) => void) => ({
      n: 0,
      mark: () => set({ isMarked: true }),
    })
    return createStore(
      persist(creator, { ...options, merge, onRehydrateStorage } as never),
    ).getState()
  }
  expect(start(() => null)).toEqual({ isMarked: true })
  expect(start(() => new Promise(() => {}))).toEqual({ n: 0, mark: expect.any(Function) })
})
