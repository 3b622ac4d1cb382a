// @vitest-environment jsdom
import { createHistory, sliceOf } from '@bough/store'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { temporal } from 'zundo'
import { createStore } from 'zustand'
import { indexedDbStorage, persist, saveNow, syncTabs } from '.'
import { memoryStorage, open, plain, replacedIn, settle, slow } from '../test-support/apps'
import { load, storedRecords, stubIndexedDb } from '../test-support/pieces'

stubIndexedDb()
afterEach(() => {
  vi.useRealTimers()
  localStorage.clear()
})

type Card = { id: number; text: string }
const defaults = { token: '', todo: [] as Card[], done: [] as Card[], theme: 'light' }
const signedIn = { token: 'secret', todo: [{ id: 1, text: 'secret' }] }
const allIn = (storage: ReturnType<typeof memoryStorage>) => JSON.stringify([...storage.texts])

/** Each of these builds on whatever the store holds. */
const EDITS = {
  'moves a card': ({ todo, done }) => ({ todo: [], done: [...done, ...todo], theme: 'dark' }),
  'appends a token': ({ token }) => ({ token: `${token}!`, theme: 'dark' }),
}

test('clearStorage resets the store, and the next set saves only itself', async () => {
  const storage = memoryStorage({ app: plain(signedIn) })
  const { store, set, errors } = open(defaults, storage)
  const removal = store.persist.clearStorage()
  expect([store.getState(), storage.texts.size]).toEqual([defaults, 0])
  await removal
  set({ theme: 'dark' })
  expect([open({}, storage).store.getState(), errors]).toEqual([{ ...defaults, theme: 'dark' }, []])
})

test('it leaves what is not saved, but takes an omitted item with its list', async () => {
  const start = { ui: { isReady: false, zoom: 1, close() {} }, todo: [], search: '' }
  const config = { paths: ['ui', 'todo'], omit: ['ui.isReady', ['todo', { isDraft: true }]] }
  const { store, set } = open(start, memoryStorage(), config)
  set({ ui: { ...start.ui, isReady: true, zoom: 2 }, todo: [{ isDraft: true }], search: 'a' })
  await store.persist.clearStorage()
  expect(store.getState()).toEqual({ ui: { ...start.ui, isReady: true }, todo: [], search: 'a' })
})

describe.each([
  ['a sign-out', ({ persist }) => void persist.clearStorage()],
  ['a switch', ({ persist }) => persist.setOptions({ name: 'next' })],
])('after %s', (_, leave) => {
  const beyondOldEntry = (storage, name) =>
    JSON.stringify([...storage.texts].filter(([key]) => key === name))

  test('there is no step to undo or redo', async () => {
    const storage = memoryStorage()
    const { store, set } = open(defaults, storage)
    const history = createHistory(store)
    for (const state of [signedIn, { todo: [] }, { token: 'other secret' }]) set(state)
    history.undo()
    history.begin()
    set({ token: '' })
    leave(store)
    await store.persist.rehydrate()
    expect([history.canUndo, history.canRedo]).toEqual([false, false])
    for (const step of [history.cancel, history.undo, history.redo]) step()
    expect(store.getState()).toEqual(defaults)
    expect(beyondOldEntry(storage, store.persist.getOptions().name)).toBe('[]')
  })

  test.each(Object.entries(EDITS))(
    'one who %s during the load saves none of the old data',
    async (_, edit) => {
      const storage = memoryStorage({ app: plain(signedIn) })
      const remote = slow(storage)
      const { store } = open(defaults, remote)
      await remote.finish()
      leave(store)
      void store.persist.rehydrate()
      store.setState(edit)
      await remote.finish()
      const saved = beyondOldEntry(storage, store.persist.getOptions().name)
      expect([saved.includes('dark'), saved.includes('secret')]).toEqual([true, false])
    },
  )
})

describe('another tab without syncTabs', () => {
  async function signOutBeside() {
    const storage = memoryStorage()
    const other = open(defaults, storage)
    const history = createHistory(other.store)
    other.set(signedIn)
    const leaving = open(defaults, storage)
    await leaving.store.persist.clearStorage()
    return {
      storage,
      other,
      history,
      leaving,
      saved: () => open(defaults, storage).store.getState(),
    }
  }

  test.each(Object.entries(EDITS))(
    'that %s is reset and told, and saves from then on',
    async (_, edit) => {
      const { storage, other, history, saved } = await signOutBeside()
      other.store.setState(edit)
      expect([other.store.getState(), other.codes(), history.canUndo]).toEqual([
        defaults,
        ['SIGNED_OUT'],
        false,
      ])
      await settle()
      expect(storage.texts.size).toBe(0)
      other.set({ token: 'new' })
      expect(saved()).toEqual({ ...defaults, token: 'new' })
    },
  )

  test('also drops what the same code goes on to write from the old data', async () => {
    const { storage, other } = await signOutBeside()
    const { todo } = other.store.getState()
    other.set({ todo: [] })
    other.set({ done: todo })
    await settle()
    expect([other.store.getState(), storage.texts.size]).toEqual([defaults, 0])
  })

  test.each(['that tab', 'a new tab', 'a later visit'])(
    'shows the entry that %s has made since',
    async (who) => {
      vi.useFakeTimers({ toFake: ['Date'] })
      const { other, leaving, storage, saved } = await signOutBeside()
      if (who === 'a later visit') vi.advanceTimersByTime(5000)
      ;(who === 'that tab' ? leaving : open(defaults, storage)).set({ token: 'new' })
      other.store.setState(EDITS['moves a card'])
      await settle()
      expect([other.store.getState(), saved()]).toEqual(
        Array(2).fill({ ...defaults, token: 'new' }),
      )
    },
  )

  test('does not write an edit that had failed to save, and its saveNow rejects', async () => {
    const storage = memoryStorage({ app: plain({ theme: 'dark' }) })
    const other = open(defaults, storage)
    storage.quota = 0
    other.set(signedIn)
    storage.quota = Infinity
    await open(defaults, storage).store.persist.clearStorage()
    await expect(saveNow(other.store)).rejects.toMatchObject({ code: 'SIGNED_OUT' })
    expect([storage.texts.size, other.store.getState()]).toEqual([0, defaults])
  })

  test('cannot bring the entry back by a write of the same moment', () => {
    vi.useFakeTimers()
    const [leaving, other] = [open(defaults, undefined), open(defaults, undefined)]
    other.set(signedIn)
    const stale = localStorage.getItem('app')
    vi.advanceTimersByTime(100)
    void leaving.store.persist.clearStorage()
    vi.spyOn(Storage.prototype, 'getItem').mockReturnValueOnce(stale)
    other.set({ theme: 'dark' })
    vi.runAllTimers()
    expect([localStorage.length, other.store.getState()]).toEqual([0, defaults])
  })
})

describe('an entry that is created in the millisecond of a sign-out', () => {
  async function signOutDuringFirstWrite() {
    vi.useFakeTimers({ toFake: ['Date'] })
    const storage = memoryStorage()
    const remote = slow(storage)
    const { store, set } = open(defaults, remote)
    await remote.finish()
    set(signedIn)
    await settle()
    await remote.step()
    const written = vi.spyOn(storage, 'setItem')
    void store.persist.clearStorage()
    await remote.finish()
    const edit = async () => (set({ theme: 'dark' }), remote.finish())
    return { storage, edit, first: written.mock.calls[0]![1] }
  }

  test('does not come back if it is the one that was signed out of', async () => {
    const { storage, edit, first } = await signOutDuringFirstWrite()
    storage.setItem('app', first)
    await edit()
    expect(open(defaults, storage).store.getState()).toEqual({ ...defaults, theme: 'dark' })
  })

  test("stays if it is the next user's", async () => {
    const { storage, edit } = await signOutDuringFirstWrite()
    open(defaults, storage).set({ token: 'next' })
    await edit()
    expect(open(defaults, storage).store.getState()).toMatchObject({ token: 'next', theme: 'dark' })
  })
})

describe.each(['synchronous', 'asynchronous'])(
  'a handler of SIGNED_OUT, on a %s storage,',
  (sort) => {
    async function signOutBeside(handle) {
      const storage = memoryStorage({ app: plain(signedIn) })
      const getItem = async (key) => storage.getItem(key)
      const onError = () => handle(app)
      const app = open(defaults, sort === 'synchronous' ? storage : { ...storage, getItem }, {
        onError,
      })
      await settle()
      storage.removeItem('app')
      app.set({ token: 'secret!' })
      await settle()
      return { ...app, saved: open(defaults, storage).store.getState() }
    }

    test('can edit', async () => {
      const { store, saved } = await signOutBeside(({ set }) => set({ theme: 'dark' }))
      expect([store.getState(), saved]).toEqual(Array(2).fill({ ...defaults, theme: 'dark' }))
    })

    test('can sign out too, and the store still loads', async () => {
      const { store } = await signOutBeside(({ store }) => store.persist.clearStorage())
      expect([store.getState(), store.persist.hasHydrated()]).toEqual([defaults, true])
    })
  },
)

test("a sign-out in another thread of a test runner is none of this page's", async () => {
  const { store, set, errors } = open(defaults, memoryStorage(), { saveDelay: 60_000 })
  set(signedIn)
  const [sender, witness] = [1, 2].map(() => new BroadcastChannel('bough.persist'))
  onTestFinished(() => [sender, witness].forEach((channel) => channel.close()))
  sender.postMessage({ name: 'app', time: Date.now() + 1 })
  await new Promise((resolve) => witness.addEventListener('message', resolve))
  await settle()
  await saveNow(store)
  expect([store.getState().token, errors]).toEqual(['secret', []])
})

test('a tab with syncTabs is reset and told at once', async () => {
  const [here, there] = [open(defaults, undefined), open(defaults, undefined)]
  onTestFinished(syncTabs(here.store))
  here.set(signedIn)
  await there.store.persist.clearStorage()
  dispatchEvent(new StorageEvent('storage', { key: 'app' }))
  expect([here.store.getState(), here.codes(), there.codes()]).toEqual([
    defaults,
    ['SIGNED_OUT'],
    [],
  ])
})

test.each([
  ['a storage of its own', () => [memoryStorage(), memoryStorage()]],
  ['sessionStorage beside localStorage', () => [localStorage, sessionStorage]],
])('a store of the same name in %s is left alone', async (_, create) => {
  onTestFinished(() => sessionStorage.clear())
  vi.useFakeTimers()
  const [staying, leaving] = create().map((storage) => open(defaults, storage))
  for (const app of [staying!, leaving!]) app.set(signedIn)
  await vi.advanceTimersByTimeAsync(10)
  await leaving!.store.persist.clearStorage()
  staying!.set({ theme: 'dark' })
  await vi.runAllTimersAsync()
  expect([staying!.store.getState(), staying!.errors]).toEqual([
    { ...defaults, ...signedIn, theme: 'dark' },
    [],
  ])
})

test('a tab that replaces a damaged entry signs nobody out, and an open tab keeps a copy of the data', async () => {
  vi.useFakeTimers({ toFake: ['Date'] })
  const storage = memoryStorage()
  const earlier = open(defaults, storage)
  earlier.set(signedIn)
  vi.advanceTimersByTime(5000)
  storage.setItem('app', '{"stat')
  open(defaults, storage).set({ theme: 'dark' })
  earlier.set({ done: [{ id: 2, text: 'new' }] })
  expect([earlier.codes(), earlier.store.getState().token]).toEqual([['EDIT_CONFLICT'], 'secret'])
  expect(replacedIn(storage.getItem('app.replaced'))).toEqual([[[], { ...defaults, ...signedIn }]])
})

describe('the copies', () => {
  const copies = { 'app.replaced': '[]', 'app.backup': 'secret', 'app.backup.37': 'secret' }

  test('are all gone, and other keys stay', async () => {
    const storage = memoryStorage({ app: plain(signedIn), ...copies, 'app.notes': 'x' })
    const remote = slow(storage)
    const removal = open(defaults, remote).store.persist.clearStorage()
    await remote.finish()
    await removal
    expect(allIn(storage)).toBe('[["app.notes","x"]]')
  })

  test('in IndexedDB too, and so is the entry that was imported', async () => {
    for (const [key, text] of Object.entries({ app: plain(signedIn), ...copies }))
      localStorage.setItem(key, text)
    const storage = indexedDbStorage()
    for (const [key, text] of Object.entries(copies)) await storage.setItem(key, text)
    const app = await load(defaults, storage)
    expect(app.get().token).toBe('secret')
    await app.save()
    await app.store.persist.clearStorage()
    expect([localStorage.length, JSON.stringify(await storedRecords())]).toEqual([
      0,
      expect.not.stringContaining('secret'),
    ])
  })

  test('that cannot be removed make it reject, and the rest go', async () => {
    const storage = memoryStorage({ app: plain(signedIn), ...copies })
    const removeItem = (key) => (key === 'app.backup' ? JSON.parse('') : storage.removeItem(key))
    const { store, codes } = open(defaults, { ...storage, removeItem })
    await expect(store.persist.clearStorage()).rejects.toThrow('Cannot remove "app.backup"')
    expect([[...storage.texts.keys()], codes()]).toEqual([['app.backup'], ['STORAGE_FAILED']])
  })
})

test('an entry that cannot be removed is neither loaded nor written until it is', async () => {
  const storage = memoryStorage({ app: plain(signedIn) })
  const removeItem = vi.spyOn(storage, 'removeItem').mockImplementation(() => JSON.parse(''))
  const { store, set } = open(defaults, storage)
  await expect(store.persist.clearStorage()).rejects.toMatchObject({ code: 'STORAGE_FAILED' })
  await store.persist.rehydrate()
  set({ theme: 'dark' })
  expect([store.getState().token, storage.writes]).toEqual(['', []])
  removeItem.mockRestore()
  await saveNow(store)
  expect(open({}, storage).store.getState()).toEqual({ ...defaults, theme: 'dark' })
})

test('the initial state keeps nothing that was put into it in place', async () => {
  const { store, set } = open({ todo: [] as Card[] }, memoryStorage())
  store.getState().todo.push(signedIn.todo[0]!)
  set({})
  await store.persist.clearStorage()
  set({ todo: [{ id: 2, text: 'new' }] })
  sliceOf(store, 'todo').reset()
  expect([store.getInitialState(), store.getState()]).toEqual([{ todo: [] }, { todo: [] }])
})

test.each([
  ['inside', (creator, options) => persist(temporal(creator), options)],
  ['outside', (creator, options) => temporal(persist(creator, options))],
])("zundo's steps go too, with zundo %s", async (_, compose) => {
  const store = createStore(compose(() => defaults, { name: 'app', storage: memoryStorage() }))
  store.setState(signedIn)
  store.setState({ theme: 'dark' })
  await store.persist.clearStorage()
  store.temporal.getState().undo()
  expect(store.getState()).toEqual(defaults)
})

test('the removal does not wait behind a save, since the page may be left first', async () => {
  const storage = memoryStorage({ app: plain(signedIn) })
  const setItem = vi.fn(() => new Promise<void>(() => {}))
  const { store, set } = open(defaults, { ...storage, setItem })
  set({ theme: 'dark' })
  void store.persist.clearStorage()
  expect([setItem.mock.calls.length, storage.texts.size]).toEqual([1, 0])
})

test('a hydration that a sign-out interrupts still ends', async () => {
  const remote = slow(memoryStorage({ app: plain(signedIn) }))
  const { store } = open(defaults, remote)
  const seen: unknown[] = []
  store.subscribe(({ token }) => seen.push(token))
  void store.persist.clearStorage()
  await remote.finish()
  expect([store.persist.hasHydrated(), seen.includes('secret')]).toEqual([true, false])
})

describe('a removal that a page has left unfinished', () => {
  test('is finished by the next', async () => {
    await (await load(defaults, indexedDbStorage())).save(signedIn)
    localStorage.setItem('bough.removing.app', String(Date.now()))
    const app = await load(defaults, indexedDbStorage())
    expect([app.get(), app.errors, localStorage.length]).toEqual([defaults, [], 0])
  })

  test('spares the entry that a worker has made since', async () => {
    localStorage.setItem('bough.removing.app', String(Date.now() - 1))
    const page = window
    vi.stubGlobal('window', undefined)
    await (await load(defaults, indexedDbStorage())).save({ token: 'new' })
    vi.stubGlobal('window', page)
    expect([(await load(defaults, indexedDbStorage())).get().token, localStorage.length]).toEqual([
      'new',
      0,
    ])
  })
})
