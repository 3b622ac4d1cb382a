// Tabs that share an entry and do not use syncTabs, so each goes on showing what it loaded.
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import { memoryStorage, open, plain, replacedIn } from '../test-support/apps'
import type { PersistConfig } from '.'

/** Both tabs load `start`. The first saves `a`, and then the second saves `b`. */
function saveBoth(start: unknown, a: unknown, b: unknown, config: Partial<PersistConfig> = {}) {
  const storage = memoryStorage()
  open({}, storage).set({ x: start })
  const [first, second] = [open({}, storage, config), open({}, storage, config)]
  first.set({ x: a })
  second.set({ x: b })
  const reloaded = open<{ x?: unknown }>({}, storage, config)
  expect(reloaded.errors).toEqual([])
  return {
    x: reloaded.store.getState().x,
    errors: second.errors,
    replaced: replacedIn(storage.getItem('app.replaced')),
  }
}

describe('both edits are kept', () => {
  test.each(['sku', { x: 'sku' }, (item: { sku: string }) => item.sku])(
    'in a cart keyed by %o',
    (by) => {
      const [tv, pen] = [
        { sku: 'tv', count: 3 },
        { sku: 'pen', count: 1 },
      ]
      const { x, errors } = saveBoth([tv, pen], [pen, tv], [tv, { ...pen, count: 50 }], { by })
      expect([x, errors]).toEqual([[{ ...pen, count: 50 }, tv], []])
    },
  )

  test('in a note with an _id', () => {
    const note = { _id: 1, text: '', done: false }
    const { x } = saveBoth([note], [{ ...note, done: true }, { _id: 2 }], [{ ...note, text: 'B' }])
    expect(x).toEqual([{ _id: 1, text: 'B', done: true }, { _id: 2 }])
  })

  test('in a Map with Dates for keys', () => {
    const days = (...counts: number[]) =>
      new Map(counts.map((count, day) => [new Date(day), count]))
    expect(saveBoth(days(0, 0), days(1, 0), days(0, 2)).x).toEqual(days(1, 2))
  })

  test('in a Map that the second has reordered', () => {
    const map = (keys: string, b = 0) =>
      new Map(keys.split('').map((key) => [key, key === 'b' ? b : 0]))
    const { x } = saveBoth(map('abc'), map('abc', 1), map('cba'))
    expect([...(x as Map<string, number>)]).toEqual([...map('cba', 1)])
  })
})

describe('where one edit has to give way', () => {
  test('the later one wins, and the value that it replaces is kept', () => {
    const { x, errors, replaced } = saveBoth('start', 'A', 'B')
    expect([x, replaced]).toEqual(['B', [[['x'], 'A']]])
    expect(errors).toMatchObject([
      { code: 'EDIT_CONFLICT', path: ['x'], backupKey: 'app.replaced' },
    ])
  })

  test('it is saved even if there is no room for that copy', () => {
    const storage = memoryStorage({ app: plain({ x: 0 }) })
    const [first, second] = [open({}, storage), open({}, storage)]
    first.set({ x: 'long'.repeat(50) })
    storage.quota = storage.getItem('app')!.length + 50
    second.set({ x: 2 })
    expect([open({}, storage).store.getState(), second.codes()]).toEqual([
      { x: 2 },
      ['EDIT_CONFLICT'],
    ])
    expect(second.errors[0]!.backupKey).toBeUndefined()
  })

  test('two reorderings leave each item once', () => {
    const { x } = saveBoth(['a', 'b', 'c'], ['b', 'a', 'c'], ['a', 'c', 'b'])
    expect(x).toEqual(['a', 'c', 'b'])
  })

  test('two members of a union are not mixed', () => {
    const ellipse = { kind: 'ellipse', rx: 1, ry: 2 }
    expect(saveBoth({ kind: 'rect', w: 1, h: 2 }, { kind: 'circle', r: 1 }, ellipse).x).toEqual(
      ellipse,
    )
  })

  const range = z.object({ min: z.number(), max: z.number() }).refine(({ min, max }) => min <= max)
  const schema = z.object({ x: z.object({ range, name: z.string() }) })
  const start = { range: { min: 0, max: 9 }, name: '' }

  test('a merge that fails the schema takes one side, at that place only', () => {
    const [a, b] = [
      { range: { min: 6, max: 9 }, name: 'A' },
      { range: { min: 0, max: 3 }, name: '' },
    ]
    const { x, errors, replaced } = saveBoth(start, a, b, { schema })
    expect([x, replaced]).toEqual([{ ...b, name: 'A' }, [[['x', 'range'], a.range]]])
    expect(errors).toMatchObject([{ code: 'EDIT_CONFLICT', path: ['x', 'range'] }])
  })

  test('a side that does not fit the schema by itself is still being typed, and is saved', () => {
    const storage = memoryStorage({ app: plain({ x: start }) })
    const [first, second] = [open({}, storage, { schema }), open({}, storage, { schema })]
    const range = { min: 77, max: 9 }
    first.set({ x: { ...start, name: 'A' } })
    second.set({ x: { ...start, range } })
    expect([open({}, storage).store.getState(), second.errors]).toEqual([
      { x: { range, name: 'A' } },
      [],
    ])
  })
})

test('a second clash erases nothing, and the latest 50 values that lost are kept', () => {
  const storage = memoryStorage({ app: plain({ x: 0 }) })
  const [first, second] = [open({}, storage), open({}, storage)]
  for (let turn = 1; turn <= 30; turn++) {
    first.set({ x: turn })
    second.set({ x: -turn })
  }
  const lost = replacedIn(storage.getItem('app.replaced')).map(([, value]) => value)
  expect([lost.length, ...lost.slice(-3)]).toEqual([50, 29, -29, 30])
})

test('the whole text that 0.2 kept at a clash becomes the first value of the list', () => {
  const storage = memoryStorage({ app: plain({ x: 0 }), 'app.replaced': plain({ x: 'old' }) })
  const [first, second] = [open({}, storage), open({}, storage)]
  first.set({ x: new Set([1]) })
  second.set({ x: 2 })
  expect(replacedIn(storage.getItem('app.replaced'))).toEqual([
    [[], { x: 'old' }],
    [['x'], { $: ['Set', 1] }],
  ])
})

describe('a path that only a newer release saves', () => {
  const defaults = { theme: 'light', pins: [] as string[], view: { zoom: 1, grid: false } }
  const older = { paths: ['theme', 'view.zoom'] }

  test.each([{}, { schema: z.strictObject({ theme: z.string(), view: z.any() }) }])(
    'outlasts the writes of an open tab of the older one (%#)',
    (config) => {
      const storage = memoryStorage()
      const old = open(defaults, storage, { ...older, ...config })
      open(defaults, storage).set({ pins: ['a'], view: { zoom: 1, grid: true } })
      old.set({ theme: 'dark' })
      old.set({ view: { zoom: 2, grid: false } })
      expect([open(defaults, storage).store.getState(), old.errors]).toEqual([
        { theme: 'dark', pins: ['a'], view: { zoom: 2, grid: true } },
        [],
      ])
    },
  )
})

test('a deleted default stays deleted after a write by code that lacks that default', () => {
  const storage = memoryStorage()
  const defaults = { tags: { old: 1, added: 2 }, n: 0 }
  open(defaults, storage).set({ tags: { old: 1 } })
  open({ tags: { old: 1 }, n: 0 }, storage).set({ n: 1 })
  expect(open(defaults, storage).store.getState()).toEqual({ tags: { old: 1 }, n: 1 })
})

test('an edit whose write landed but threw can be taken back after another tab has written', () => {
  const storage = memoryStorage({ app: plain({ a: 0, b: 0 }) })
  const setItem = vi
    .fn<typeof storage.setItem>(storage.setItem)
    .mockImplementationOnce((key, text) => {
      storage.setItem(key, text)
      throw new Error('Timed out')
    })
  const { set } = open({}, { ...storage, setItem })
  set({ a: 1 })
  open({}, storage).set({ b: 1 })
  set({ a: 0 })
  expect(open({}, storage).store.getState()).toEqual({ a: 0, b: 1 })
})

test('a tab makes its lost edit again with its next save', () => {
  const storage = memoryStorage()
  const first = open({ a: 0, b: 0, c: 0 }, storage)
  first.set({ a: 1 })
  const stale = storage.getItem('app')
  first.set({ a: 2 })
  open({}, { ...storage, getItem: () => stale }).set({ b: 1 })
  first.set({ c: 1 })
  expect(open({}, storage).store.getState()).toEqual({ a: 2, b: 1, c: 1 })
})

test('rehydrate goes back to an earlier copy of the entry', async () => {
  const storage = memoryStorage()
  const { store, set } = open({ a: 0, b: 0 }, storage)
  set({ a: 1 })
  const copy = storage.getItem('app')!
  set({ a: 2 })
  storage.setItem('app', copy)
  await store.persist.rehydrate()
  set({ b: 1 })
  expect([store.getState(), open({}, storage).store.getState()]).toEqual(
    Array(2).fill({ a: 1, b: 1 }),
  )
})

test('a storage that delays its first write is not taken for a sign-out', () => {
  const written: string[] = []
  const { set } = open(
    { a: 0, b: 0 },
    { ...memoryStorage(), setItem: (_, text) => written.push(text) },
  )
  set({ a: 1 })
  set({ b: 1 })
  expect(JSON.parse(written[1]!).state).toEqual({ a: 1, b: 1 })
})

test('an entry forgets the writers of more than an hour ago', () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const storage = memoryStorage()
  for (let n = 1; n <= 10; n++) {
    vi.advanceTimersByTime(25 * 60_000)
    open({}, storage).set({ n })
  }
  expect(Object.keys(JSON.parse(storage.getItem('app')!).edits)).toHaveLength(3)
})

test.each([false, true])(
  'an item whose write was replaced stays where a third tab has moved it (added before hydration: %s)',
  async (skipHydration) => {
    const storage = memoryStorage()
    const start = { inbox: [], archive: [], note: '' }
    const [adder, other] = [open(start, storage, { skipHydration }), open(start, storage)]
    adder.set({ inbox: [{ id: 'new' }] })
    await adder.store.persist.rehydrate()
    const mover = open(start, storage)
    storage.removeItem('app')
    other.set({ note: 'same moment' })
    mover.set({ inbox: [], archive: [{ id: 'new' }] })
    adder.set({ note: 'later' })
    expect(open(start, storage).store.getState()).toMatchObject({
      inbox: [],
      archive: [{ id: 'new' }],
    })
  },
)
