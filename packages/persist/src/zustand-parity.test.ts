// @vitest-environment jsdom
// What an app that comes from zustand's plain `persist` relies on.
import { afterEach, describe, expect, test, vi } from 'vitest'
import { createStore } from 'zustand'
import { persist } from 'zustand/middleware'
import { persistOptions, type PersistConfig } from '.'
import { memoryStorage, open, plain, slow } from '../test-support/apps'

afterEach(() => localStorage.clear())

describe('an onRehydrateStorage that sets state', () => {
  interface State {
    notes: string[]
    theme: string
    isLoading: boolean
    setLoading(isLoading: boolean): void
  }
  const start = (config: Partial<PersistConfig<State>>) =>
    createStore<State>()(
      persist(
        (set): State => ({
          notes: [],
          theme: 'light',
          isLoading: false,
          setLoading: (isLoading) => set({ isLoading }),
        }),
        persistOptions<State>({ name: 'app', ...config }),
      ),
    )
  const stored = { notes: ['a'], theme: 'dark' }

  test('keeps the saved data, the actions and its own value', () => {
    localStorage.setItem('app', plain(stored))
    const store = start({ onRehydrateStorage: (state) => state.setLoading(true) })
    expect(store.getState()).toEqual({
      ...stored,
      isLoading: true,
      setLoading: expect.any(Function),
    })
    expect(JSON.parse(localStorage.getItem('app')!)).toMatchObject({ state: stored, removed: [] })
  })

  test.each(['synchronous', 'asynchronous'])('can set it back after a %s load', async (kind) => {
    const storage = memoryStorage({ app: plain(stored) })
    const remote = slow(storage)
    const store = start({
      storage: kind === 'synchronous' ? storage : remote,
      onRehydrateStorage: (state) => (state.setLoading(true), (next) => next!.setLoading(false)),
    })
    await remote.finish()
    store.setState({ theme: 'blue' })
    await remote.finish()
    const expected = { notes: ['a'], theme: 'blue', isLoading: false }
    expect(store.getState()).toMatchObject(expected)
    expect(open({}, storage).store.getState()).toEqual(expected)
  })

  test('leaves a store that goes on saving, also when the entry is cleared meanwhile', () => {
    const storage = memoryStorage()
    const store = start({ storage, onRehydrateStorage: (state) => state.setLoading(true) })
    store.persist.clearStorage()
    store.setState({ theme: 'blue' })
    expect(open({}, storage).store.getState()).toEqual({
      notes: [],
      theme: 'blue',
      isLoading: true,
    })
  })
})

describe.each(['synchronous', 'asynchronous'])('after a %s hydration, the callback', (kind) => {
  const cause = new Error('Broken')
  const fail = () => {
    throw cause
  }
  async function hydrate(storage: ReturnType<typeof memoryStorage>, config = {}) {
    const after = vi.fn<(state: unknown, error: unknown) => void>()
    const remote = slow(storage)
    const { store } = open({ n: 0 }, kind === 'synchronous' ? storage : remote, {
      ...config,
      onRehydrateStorage: () => after,
    })
    await remote.finish()
    const rehydrate = () => Promise.all([store.persist.rehydrate(), remote.finish()])
    return { calls: after.mock.calls, rehydrate }
  }

  test('gets the state and the error of a migrate that throws', async () => {
    const storage = memoryStorage({ app: plain({ n: 1 }) })
    const { calls } = await hydrate(storage, { version: 1, migrate: fail })
    expect(calls).toMatchObject([[{ n: 0 }, { code: 'MIGRATION_FAILED', cause }]])
  })

  test('gets the error of a read that fails, and none once it succeeds', async () => {
    const storage = memoryStorage({ app: plain({ n: 1 }) })
    vi.spyOn(storage, 'getItem').mockImplementationOnce(fail)
    const { calls, rehydrate } = await hydrate(storage)
    await rehydrate()
    expect(calls).toMatchObject([
      [{ n: 0 }, { code: 'STORAGE_FAILED', cause }],
      [{ n: 1 }, undefined],
    ])
  })

  test.each([
    ['{', 'UNREADABLE_DATA'],
    [plain({ n: 1 }, 9), 'NEWER_DATA'],
  ])('gets the error for the text %s', async (text, code) => {
    const { calls } = await hydrate(memoryStorage({ app: text }))
    expect(calls).toMatchObject([[{ n: 0 }, { code }]])
  })
})
