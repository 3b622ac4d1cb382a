// @vitest-environment jsdom
import { saveNow, syncTabs } from '.'
import { setIn } from '@bough/core'
import { createGraph, field, rule } from '@bough/derive'
import { createHistory, sliceOf } from '@bough/store'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import { createStore } from 'zustand'
import { persist } from 'zustand/middleware'
import { memoryStorage, open, plain, replacedIn, slow, tick } from '../test-support/apps'
import { codecs, Money } from '../test-support/format-sample'

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
  localStorage.clear()
})

const defaults = {
  rows: [
    { id: 1, cells: { a: 1 } },
    { id: 2, cells: { a: 2 } },
  ],
  view: { scale: 1, zoom: () => {}, grid: true },
  n: 0,
}

function tab(config = {}, storage?: Parameters<typeof open>[1]) {
  const app = open(structuredDefaults(), storage, config)
  const stop = syncTabs(app.store)
  onTestFinished(stop)
  return { ...app, stop }
}

/** Tabs share no objects. */
const structuredDefaults = () => ({
  ...defaults,
  rows: structuredClone(defaults.rows),
  view: { ...defaults.view },
})

/** The event that a browser raises in the other tabs. */
const deliver = (key: string | null = 'app') => dispatchEvent(new StorageEvent('storage', { key }))

test('follows another tab, with no echo and no second hydration', () => {
  const [here, there] = [tab(), tab()]
  const onHydrate = vi.fn<() => void>()
  here.store.persist.onHydrate(onHydrate)
  const setItem = vi.spyOn(Storage.prototype, 'setItem')
  there.set({ n: 1 })
  deliver()
  expect(here.store.getState()).toEqual({ ...defaults, n: 1 })
  expect(setItem).toHaveBeenCalledOnce()
  expect(onHydrate).not.toHaveBeenCalled()
})

test('keeps the references of all that is unchanged, so only changed cells wake', () => {
  const [here, there] = [tab(), tab()]
  const before = here.store.getState()
  const woken: number[] = []
  for (const id of [1, 2]) sliceOf(here.store, ['rows', { id }]).subscribe(() => woken.push(id))
  const { rows } = setIn(there.store.getState(), 'rows.0.cells.a', 9)
  there.set({ rows: rows.toReversed() })
  deliver()
  const after = here.store.getState()
  expect(after.rows).toEqual(rows.toReversed())
  expect(after.rows[0]).toBe(before.rows[1])
  expect(after.view).toBe(before.view)
  expect(woken).toEqual([1])
  deliver()
  expect(here.store.getState()).toBe(after)
})

test('propagates deletions, of defaults and of added keys', () => {
  const [here, there] = [tab(), tab()]
  there.set({ added: 1 })
  deliver()
  expect(here.store.getState()).toHaveProperty('added')
  there.set({ rows: [], view: { scale: 1 } }, true)
  deliver()
  expect(here.store.getState()).toEqual({ rows: [], view: { scale: 1, zoom: defaults.view.zoom } })
})

test.each(['app', null])('a removed entry resets the saved paths (key: %s)', (key) => {
  const here = tab({ paths: ['n'] })
  here.set({ n: 1, rows: [] })
  localStorage.clear()
  deliver(key)
  expect(here.store.getState()).toEqual({ ...defaults, rows: [] })
  expect(localStorage.length).toBe(0)
})

test('keeps functions that were added at run time', () => {
  const [here, there] = [tab(), tab()]
  const rows = [{ id: 1, onClick() {} }]
  here.set({ rows })
  deliver()
  there.set({ n: 1 })
  deliver()
  expect(here.store.getState()).toMatchObject({ n: 1 })
  expect(here.store.getState().rows).toBe(rows)
})

test('two tabs that write before they hear of each other keep both edits', () => {
  const [here, there] = [tab(), tab()]
  here.set({ n: 1 })
  there.set({ rows: [] })
  here.set({ n: 2 })
  deliver()
  expect(here.store.getState()).toEqual({ ...defaults, n: 2, rows: [] })
  expect(there.store.getState()).toEqual(here.store.getState())
})

test("a tab with older code keeps its state, and spares the newer tab's data", () => {
  const older = tab()
  older.set({ n: 1 })
  const newer = tab({ migrations: { 1: (old: object) => ({ ...old, n: 'one' }) } })
  const text = localStorage.getItem('app')
  deliver()
  expect([older.store.getState().n, older.codes()]).toEqual([1, ['NEWER_DATA']])
  older.set({ n: 2 })
  deliver()
  expect([localStorage.getItem('app'), newer.store.getState().n]).toEqual([text, 'one'])
})

test('a schema leaves alone what is being typed in either tab', () => {
  const row = z.object({ id: z.number(), email: z.email(), note: z.string().trim() })
  const [here, there] = [0, 1].map(() =>
    open({ rows: [], n: 0 }, undefined, { schema: z.object({ rows: z.array(row) }) }),
  )
  for (const { store } of [here!, there!]) onTestFinished(syncTabs(store))
  const rows = [{ id: 1, email: 'ada@', note: 'hello ' }]
  there!.set({ n: 1 })
  here!.set({ rows })
  deliver()
  there!.set({ n: 2 })
  deliver()
  expect([here!.store.getState(), there!.store.getState()]).toEqual(Array(2).fill({ rows, n: 2 }))
  expect([here!.errors, there!.errors, localStorage.length]).toEqual([[], [], 1])
})

test('what a tab with plain zustand writes has to fit the schema, and is backed up only when it is about to be overwritten', () => {
  const here = tab({ schema: z.object({ n: z.number() }) })
  for (const n of ['a', 'ab']) {
    localStorage.setItem('app', plain({ n }))
    deliver()
  }
  expect([here.store.getState().n, here.codes()]).toEqual([0, ['INVALID_VALUE']])
  expect(localStorage.length).toBe(1)
  here.set({ n: 1 })
  expect(localStorage.getItem('app.backup')).toContain('"ab"')
})

test('a history can leave out what other tabs do', () => {
  const [{ store, set }, there] = [open(structuredDefaults(), undefined), tab()]
  const history = createHistory(store)
  onTestFinished(syncTabs(store, { histories: [history] }))
  set({ n: 1 })
  there.set({ rows: [] })
  deliver()
  history.undo()
  expect([store.getState(), history.canUndo]).toEqual([{ ...defaults, rows: [] }, false])
})

test('ignores other keys, waits for hydration, and stops', () => {
  const [here, waiting, there] = [tab(), tab({ skipHydration: true }), tab()]
  there.set({ n: 1 })
  deliver('other')
  here.stop()
  deliver()
  expect([here.store.getState().n, waiting.store.getState().n]).toEqual([0, 0])
})

test('a page that is restored from the back/forward cache catches up', () => {
  const [here, there] = [tab(), tab()]
  there.set({ n: 1 })
  dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }))
  expect(here.store.getState().n).toBe(1)
})

test('other storages are followed through a BroadcastChannel', async () => {
  const storage = memoryStorage()
  const remote = slow(storage)
  const [here, there] = [tab({}, remote), tab({}, remote)]
  await remote.finish()
  there.set({ n: 1 })
  await vi.waitFor(
    async () => {
      await remote.finish()
      expect(here.store.getState().n).toBe(1)
    },
    { timeout: 60_000 },
  )
  expect(storage.writes).toEqual(['app'])
})

test('a history needs no set-up to leave out what other tabs do', () => {
  const [here, there] = [tab(), tab()]
  const history = createHistory(here.store)
  there.set({ n: 1 })
  deliver()
  expect([here.store.getState().n, history.canUndo]).toEqual([1, false])
})

test("what a history omits is saved and synced, and undo keeps another tab's", () => {
  const [here, there] = [tab(), tab()]
  const history = createHistory(here.store, { omit: ['rows.*.cells.a'] })
  const row = sliceOf(here.store, ['rows', { id: 1 }])
  row.assign({ cells: { a: 5 }, title: 'Mine' })
  deliver()
  expect(there.store.getState().rows[0]).toEqual({ id: 1, cells: { a: 5 }, title: 'Mine' })
  there.set({ rows: setIn(there.store.getState().rows, '0.cells.a', 6).toReversed() })
  deliver()
  history.go(0)
  deliver()
  const rows = [defaults.rows[1], { id: 1, cells: { a: 6 } }]
  expect([here, there, tab()].map(({ store }) => store.getState().rows)).toEqual([rows, rows, rows])
})

describe('a write that was replaced by a tab which had not seen it', () => {
  /** Lets `write` run on the entry as it was before `unseen` ran. */
  function race(unseen: () => void, write: () => void) {
    const getItem = vi.spyOn(Storage.prototype, 'getItem')
    const stale = localStorage.getItem('app')
    unseen()
    getItem.mockReturnValueOnce(stale)
    write()
  }
  const add =
    ({ store, set }: ReturnType<typeof tab>, id: number) =>
    () =>
      set({ rows: [...store.getState().rows, { id }] })
  const ids = ({ store }: ReturnType<typeof tab>) => store.getState().rows.map(({ id }) => id)

  test.each([
    ['an entry', (first: ReturnType<typeof tab>) => first.set({ n: 1 })],
    ['an entry from plain zustand', () => localStorage.setItem('app', plain({ n: 1 }))],
    ['an empty key', () => {}],
  ])('is made again, once, starting from %s', (_, prepare) => {
    const [here, there] = [tab(), tab()]
    prepare(here)
    deliver()
    race(add(here, 3), add(there, 4))
    deliver()
    const setItem = vi.spyOn(Storage.prototype, 'setItem')
    deliver()
    expect([ids(here), ids(there), ids(tab())]).toEqual(Array(3).fill([1, 2, 4, 3]))
    expect([setItem.mock.calls, here.errors, there.errors]).toEqual([[], [], []])
  })

  test('is made again by a tab that saw it, if its own tab has closed', () => {
    const [closed, witness, late] = [tab(), tab(), open(structuredDefaults(), undefined)]
    closed.set({ n: 1 })
    closed.stop()
    deliver()
    race(
      () => (add(closed, 3)(), deliver()),
      () => late.set({ n: 2 }),
    )
    deliver()
    expect([ids(witness), ids(tab()), tab().store.getState().n]).toEqual([[1, 2, 3], [1, 2, 3], 2])
  })

  test('is made again even if it was one of very many', () => {
    const [here, there] = [tab(), tab()]
    here.set({ n: 1 })
    const many = Array.from({ length: 100 }, (_, at) => at + 4)
    race(() => many.forEach((id) => add(here, id)()), add(there, 3))
    deliver()
    expect(ids(tab())).toEqual([1, 2, 3, ...many])
  })

  test('that was a sign-out is made again too', () => {
    const [here, there] = [tab(), tab()]
    there.set({ n: 1 })
    deliver()
    race(here.store.persist.clearStorage, add(there, 3))
    deliver()
    expect([localStorage.length, there.store.getState()]).toEqual([0, defaults])
  })
})

test('tabs that derive different outputs settle, and do not save their reactions', () => {
  const [here, there] = ['here', 'there'].map((name) => {
    const app = tab()
    const label = rule({
      name: 'label',
      inputs: { n: field<number>('n') },
      outputs: { label: field<string>('label') },
      run: ({ n }) => ({ label: `${n} ${name}` }),
    })
    createGraph([label]).attach(app.store)
    return app
  })
  there!.set({ n: 1 })
  const setItem = vi.spyOn(Storage.prototype, 'setItem')
  deliver()
  deliver()
  expect(setItem).not.toHaveBeenCalled()
  here!.set({ n: 2 })
  deliver()
  expect([here!.store.getState(), there!.store.getState()]).toMatchObject([
    { label: '2 here' },
    { label: '2 there' },
  ])
  expect([setItem.mock.calls.length, here!.errors]).toEqual([1, []])
})

test.each([
  ['an edit to it', (rows: object[]) => rows.with(0, { ...rows[0], text: 'edited' })],
  ['its removal, which has left the defaults', () => []],
])('after a sign-out in another tab, undoing %s does not bring a row back', (_, edit) => {
  const [here, there] = [0, 1].map(() => open({ rows: [] as object[] }, undefined))
  onTestFinished(syncTabs(here!.store))
  const history = createHistory(here!.store)
  there!.set({ rows: [{ id: 1, text: 'secret' }] })
  deliver()
  here!.set({ rows: edit(here!.store.getState().rows) })
  there!.set({ n: 1 })
  deliver()
  expect(history.canUndo).toBe(true)
  void there!.store.persist.clearStorage()
  deliver()
  history.undo()
  expect([here!.store.getState(), localStorage.length]).toEqual([{ rows: [] }, 0])
})

test('an idle tab with older code and an unsaved edit writes nothing after a sign-out', async () => {
  const older = tab()
  older.set({ n: 1 })
  const newer = tab({ migrations: { 1: (old: object) => old } })
  older.set({ n: 2 })
  void newer.store.persist.clearStorage()
  deliver()
  await saveNow(older.store)
  expect([localStorage.length, older.store.getState()]).toEqual([0, defaults])
})

test('an event that comes during an asynchronous hydration is applied', async () => {
  localStorage.setItem('app', plain({ n: 1 }))
  const late = {
    getItem: async (key: string) => localStorage.getItem(key),
    setItem() {},
    removeItem() {},
  }
  const here = tab({}, late)
  localStorage.setItem('app', plain({ n: 2 }))
  deliver()
  await tick()
  expect(here.store.getState().n).toBe(2)
})

test('follows a wrapper that keeps the entry in localStorage under another key', () => {
  const prefixed = {
    getItem: (key: string) => localStorage.getItem(`v1:${key}`),
    setItem: (key: string, text: string) => localStorage.setItem(`v1:${key}`, text),
    removeItem: (key: string) => localStorage.removeItem(`v1:${key}`),
  }
  const here = tab({}, prefixed)
  localStorage.setItem('v1:app', plain({ n: 1 }))
  deliver('v1:app')
  expect(here.store.getState().n).toBe(1)
})

test('a sign-out right after the first write is not taken for a storage that lags', async () => {
  const storage = memoryStorage()
  const [here, there] = [tab({}, { ...storage, setItem() {} }), tab({}, storage)]
  here.set({ n: 1 })
  await tick()
  expect(here.store.getState().n).toBe(1)
  void there.store.persist.clearStorage()
  await tick()
  expect(here.store.getState().n).toBe(0)
})

test('follows in a worker', async () => {
  vi.stubGlobal('window', undefined)
  vi.stubGlobal('WorkerGlobalScope', Object)
  const storage = memoryStorage()
  const here = tab({}, storage)
  storage.setItem('app', plain({ n: 1 }))
  const otherTab = new BroadcastChannel('bough.persist')
  onTestFinished(() => otherTab.close())
  otherTab.postMessage('app')
  await vi.waitFor(() => expect(here.store.getState().n).toBe(1), { timeout: 60_000 })
})

test('a store in sessionStorage ignores that localStorage was cleared', () => {
  const here = tab({}, sessionStorage)
  here.set({ n: 1 })
  sessionStorage.clear()
  dispatchEvent(new StorageEvent('storage', { key: null, storageArea: localStorage }))
  expect(here.store.getState().n).toBe(1)
})

test.each([{}, { editor: null }, { editor: { zoom: 1 } }])(
  'an unsaved sibling of a saved path outlasts a cleared entry (defaults: %j)',
  (start: object) => {
    const config = { paths: ['editor.zoom', 'n'] }
    const here = open(start, undefined, config)
    onTestFinished(syncTabs(here.store))
    here.set({ editor: { zoom: 2, text: 'unsaved' } })
    localStorage.clear()
    deliver(null)
    open(start, undefined, config).set({ n: 1 })
    deliver()
    expect(here.store.getState()).toMatchObject({ editor: { text: 'unsaved' }, n: 1 })
    expect(here.store.getState()).not.toMatchObject({ editor: { zoom: 2 } })
  },
)

test('unchanged values that the storage copies keep their references', () => {
  const [here, there] = [tab({ codecs }), tab({ codecs })]
  const values = {
    bytes: new Uint8Array([1]),
    url: new URL('https://example.com/'),
    price: new Money(1n),
    byDay: new Map([[new Date(0), { n: 1 }]]),
    members: new Set([{ a: 1 }]),
  }
  here.set(values)
  deliver()
  there.set({ n: 1 })
  deliver()
  const state: Record<string, unknown> = here.store.getState()
  expect([state.n, here.errors]).toEqual([1, []])
  for (const [key, value] of Object.entries(values)) expect(state[key]).toBe(value)
})

test.each([
  ['id', undefined],
  ['sku', 'sku'],
  ['sku', undefined],
])('rows keyed by %s (by: %s) that only moved stay the same objects', async (name, by) => {
  const [here, there] = [tab({ by }), tab({ by })]
  const rehydrated = open(structuredDefaults(), undefined, { by })
  const rows = Array.from({ length: 100 }, (_, key) => ({ [name]: key, tags: [] }))
  there.set({ rows })
  deliver()
  await rehydrated.store.persist.rehydrate()
  const before = [here, rehydrated].map(({ store }) => store.getState().rows)
  there.set({ rows: rows.slice(1) })
  deliver()
  await rehydrated.store.persist.rehydrate()
  for (const [at, { store }] of [here, rehydrated].entries()) {
    expect(store.getState().rows.map((row) => before[at]!.indexOf(row))).toEqual(
      rows.slice(1).map((row) => row[name]),
    )
  }
})

test('what is not saved stays with its own item when another tab edits and moves items', () => {
  const config = { omit: ['rows.*.isOpen', ['rows', { isDraft: true }], 'doc.selection'] }
  const [here, there] = [tab(config), tab(config)]
  const file = new WeakMap()
  const rows = [{ id: 9, isDraft: true }, { id: 1, isOpen: true, file }, { id: 2 }]
  here.set({ rows, doc: { id: 1, selection: 5 } })
  deliver()
  there.set({ rows: [{ id: 2 }, { id: 1, title: 'New' }], doc: { id: 2 } })
  deliver()
  expect(here.store.getState()).toStrictEqual({
    ...defaults,
    rows: [rows[0], { id: 2 }, { id: 1, isOpen: true, file, title: 'New' }],
    doc: { id: 2 },
  })
})

test('a named field of an array is reported, and stays when another tab edits the items', () => {
  const [here, there] = [tab({}), tab({})]
  here.set({ rows: Object.assign([{ id: 1 }], { columns: ['id'] }) })
  deliver()
  expect(here.codes()).toEqual(['NOT_SERIALIZABLE'])
  expect(Object.keys(there.store.getState().rows)).toEqual(['0'])
  there.set({ rows: [{ id: 1 }, { id: 2 }] })
  deliver()
  expect(Object.assign({}, here.store.getState().rows)).toEqual({
    0: { id: 1 },
    1: { id: 2 },
    columns: ['id'],
  })
  expect(here.codes()).toEqual(['NOT_SERIALIZABLE'])
})

test('an item that has become a draft here is not doubled by an edit in another tab', () => {
  const config = { omit: [['rows', { isDraft: true }]] }
  const [here, there] = [tab(config), tab(config)]
  here.set({ rows: [{ id: 1, isDraft: true }, defaults.rows[1]] })
  there.set({ rows: [{ id: 1, cells: { a: 5 } }, defaults.rows[1]] })
  deliver()
  expect(here.store.getState().rows).toEqual([{ id: 1, isDraft: true }, defaults.rows[1]])
  expect(there.store.getState().rows[0]).toEqual({ id: 1, cells: { a: 5 } })
})

test('two tabs fill in different cells of a blank grid', () => {
  const grid = (a, b) => ({
    grid: [
      [a, 0],
      [0, b],
    ],
  })
  const [here, there] = [open(grid(0, 0), undefined), open(grid(0, 0), undefined)]
  here.store.setState((state) => setIn(state, 'grid.0.0', 1))
  there.store.setState((state) => setIn(state, 'grid.1.1', 2))
  expect(open(grid(0, 0), undefined).store.getState()).toEqual(grid(1, 2))
})

test('what a tab with plain zustand overwrites is kept and reported', () => {
  const here = tab()
  here.set({ n: 1 })
  const saved = localStorage.getItem('app')
  localStorage.setItem('app', plain({ n: 0 }))
  deliver()
  expect(here.store.getState().n).toBe(0)
  expect(here.errors).toMatchObject([{ code: 'EDIT_CONFLICT', backupKey: 'app.replaced' }])
  expect(replacedIn(localStorage.getItem('app.replaced'))).toEqual([[[], JSON.parse(saved!).state]])
})

test('does nothing on a server', () => {
  const listen = vi.spyOn(window, 'addEventListener')
  vi.stubGlobal('window', undefined)
  syncTabs(open({}, undefined).store)()
  expect(listen).not.toHaveBeenCalled()
})

test("refuses a store without bough's persist", () => {
  const stores = [createStore(() => ({})), createStore(persist(() => ({}), { name: 'app' }))]
  for (const store of stores) expect(() => syncTabs(store as never)).toThrow("bough's persist")
})
