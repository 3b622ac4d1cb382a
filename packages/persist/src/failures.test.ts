import { createElement, memo } from 'react'
import * as v from 'valibot'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { createJSONStorage } from 'zustand/middleware'
import { saveNow } from '.'
import { memoryStorage, open, plain, replacedIn, tick } from '../test-support/apps'

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
})

const raise = () => {
  throw new Error('Broken')
}
const formatted = (state: string, removed = '[]') =>
  `{"format":1,"version":0,"state":${state},"removed":${removed}}`
const schema = z.object({ n: z.number() })

describe.each([
  ['cut-off text', '{"state":{"n":', {}, 'UNREADABLE_DATA'],
  ['null', 'null', {}, 'UNREADABLE_DATA'],
  ['other JSON', '{"n":1}', {}, 'UNREADABLE_DATA'],
  ['a state that is a list', plain([1]), {}, 'UNREADABLE_DATA'],
  ['a version that is text', '{"state":{},"version":"1"}', {}, 'UNREADABLE_DATA'],
  ['an unknown type', formatted('{"n":{"$":["Tree"]}}'), {}, 'UNREADABLE_DATA'],
  ['a bad removal', formatted('{}', '[[null]]'), {}, 'UNREADABLE_DATA'],
  [
    'bottomless data',
    formatted(`{"n":${'['.repeat(9e3)}${']'.repeat(9e3)}}`),
    {},
    'UNREADABLE_DATA',
  ],
  ['a migration that throws', plain({ n: 1 }), { migrations: { 1: raise } }, 'MIGRATION_FAILED'],
  [
    'one that returns nothing',
    plain({}),
    { migrations: { 1: (() => {}) as never } },
    'MIGRATION_FAILED',
  ],
  ['one that is missing', plain({}), { migrations: { 2: () => ({}) } }, 'MIGRATION_FAILED'],
  ['data that fails zod', plain({ n: 'x' }), { schema }, 'INVALID_VALUE'],
  [
    'data that fails valibot',
    plain({ n: 'x' }),
    { schema: v.object({ n: v.number() }) },
    'INVALID_VALUE',
  ],
  [
    'a schema that throws',
    plain({}),
    { schema: { '~standard': { validate: raise } } },
    'INVALID_VALUE',
  ],
])('%s', (_, text, config, code) => {
  test('is backed up and reported, and the app goes on from its defaults', () => {
    const storage = memoryStorage({ app: text })
    const { store, set, errors } = open({ n: 0 }, storage, config)
    expect([store.getState(), store.persist.hasHydrated()]).toEqual([{ n: 0 }, true])
    expect(errors).toMatchObject([{ name: 'BoughError', code, backupKey: 'app.backup' }])
    expect(Object.fromEntries(storage.texts)).toEqual({ app: text, 'app.backup': text })
    set({ n: 2 })
    expect(JSON.parse(storage.getItem('app')!).state).toEqual({ n: 2 })
    expect(storage.getItem('app.backup')).toBe(text)
  })
})

describe('backups', () => {
  test('an earlier one stays, and the same text is kept once', () => {
    const storage = memoryStorage({ app: 'second', 'app.backup': 'first' })
    open({}, storage)
    expect(open({}, storage).errors[0]!.backupKey).toBe('app.backup.2')
    expect([...storage.texts.values()]).toEqual(['second', 'first', 'second'])
  })

  test('without room for one, the text is not overwritten until there is', () => {
    const text = 'x'.repeat(200)
    const storage = memoryStorage({ app: text })
    storage.quota = 300
    const { store, set, codes, errors } = open({ n: 0 }, storage)
    set({ n: 1 })
    expect([storage.writes, store.persist.hasHydrated()]).toEqual([[], true])
    expect(codes()).toEqual(['UNREADABLE_DATA', 'STORAGE_FULL'])
    expect(errors[0]!.backupKey).toBeUndefined()
    storage.quota = Infinity
    set({ n: 2 })
    expect([storage.writes, storage.getItem('app.backup')]).toEqual([['app.backup', 'app'], text])
  })

  test('when all their keys are taken, the text is not overwritten', () => {
    const storage = { ...memoryStorage(), getItem: (key: string) => key }
    const { set, codes } = open({}, storage)
    set({ n: 1 })
    expect([codes(), storage.writes]).toEqual([['UNREADABLE_DATA', 'STORAGE_FULL'], []])
  })

  test('text that turns bad while the app runs gets one too', () => {
    const storage = memoryStorage({ app: plain({ a: 1 }) })
    const { set } = open({}, storage)
    storage.setItem('app', 'bad')
    set({ b: 1 })
    expect(storage.getItem('app.backup')).toBe('bad')
    expect(open({}, storage).store.getState()).toEqual({ a: 1, b: 1 })
  })
})

describe.each([
  ['version', plain({ n: 9 }, 1)],
  ['format', '{"format":4,"body":"anything"}'],
])('data of a newer %s', (_, text) => {
  test('is not loaded and never overwritten', () => {
    const storage = memoryStorage({ app: text })
    const { store, set, codes } = open({ n: 0 }, storage)
    expect([store.getState(), store.persist.hasHydrated()]).toEqual([{ n: 0 }, true])
    set({ n: 1 })
    set({ n: 2 })
    expect([store.getState(), storage.writes, codes()]).toEqual([{ n: 2 }, [], ['NEWER_DATA']])
  })

  test('is not overwritten by a tab that was open before it came', () => {
    const storage = memoryStorage()
    const { store, set, codes } = open({ n: 0 }, storage)
    for (const n of [1, 3]) {
      set({ n })
      expect(storage.getItem('app')).toContain(`"n":${n}`)
      storage.setItem('app', text)
      set({ n: n + 1 })
      expect(storage.getItem('app')).toBe(text)
      void store.persist.clearStorage()
    }
    expect(codes()).toEqual(['NEWER_DATA', 'NEWER_DATA'])
  })
})

describe('migrations', () => {
  const add = (step: number) => (old: { steps: number[] }) => ({ steps: [...old.steps, step] })

  test('run in order from the stored version, and only once', () => {
    const storage = memoryStorage({ app: plain({ steps: [] }, 1) })
    const migrations = { 1: add(1), 2: add(2), 3: add(3) }
    expect(open({}, storage, { migrations }).store.getState()).toEqual({ steps: [2, 3] })
    expect(open({}, storage, { migrations }).store.getState()).toEqual({ steps: [2, 3] })
    expect(storage.writes).toEqual(['app'])
  })

  test('may be asynchronous', async () => {
    const migrations = { 1: async () => ({ n: 1 }) }
    const { store } = open({ n: 0 }, memoryStorage({ app: plain({}) }), { migrations })
    await tick()
    expect([store.getState(), store.persist.hasHydrated()]).toEqual([{ n: 1 }, true])
  })

  test('a failure has its cause, and the backup is untouched by the steps before', () => {
    const storage = memoryStorage({ app: plain({ n: 1 }) })
    const migrations = { 1: (old: object) => Object.assign(old, { n: 2 }), 2: raise }
    const [error] = open({}, storage, { migrations }).errors
    expect(error).toMatchObject({ cause: { message: 'Broken' } })
    expect(error!.message).toContain('from version 1 to 2')
    expect(storage.getItem('app.backup')).toBe(plain({ n: 1 }))
  })

  test("take any numeric version, as zustand's plain persist does", () => {
    const storage = memoryStorage({ app: plain({ steps: [] }, 3.3) })
    expect(open({}, storage, { version: 3.3 }).store.getState()).toEqual({ steps: [] })
    const migrations = { 3: add(3), 3.5: add(3.5), 4: add(4), 4.1: add(4.1) }
    expect(open({}, storage, { migrations }).store.getState()).toEqual({ steps: [3.5, 4, 4.1] })
    expect(open({}, storage, { version: 4 }).codes()).toEqual(['NEWER_DATA'])
  })

  test.each([-1, 0, 3.3])('migrate gets the data of version %d, once', async (version) => {
    const storage = memoryStorage({ app: plain({ n: 1 }, version) })
    const migrate = vi.fn<(old: { n: number }, from: number) => Promise<object>>(
      async ({ n }, from) => ({ n, from }),
    )
    const { store } = open({ added: true }, storage, { version: 20_240_101, migrate })
    await tick()
    expect(store.getState()).toEqual({ n: 1, from: version, added: true })
    open({}, storage, { version: 20_240_101, migrate })
    expect(migrate).toHaveBeenCalledOnce()
  })

  test('a deleted default stays deleted when its parent moves', () => {
    const storage = memoryStorage()
    open({ tags: { a: 1, b: 2 } }, storage).set({ tags: { b: 2 } })
    const migrations = { 1: (old: { tags: object }) => ({ ui: { labels: old.tags } }) }
    const { store } = open({ ui: { labels: { a: 1, b: 2, c: 3 } } }, storage, { migrations })
    expect(store.getState()).toEqual({ ui: { labels: { b: 2, c: 3 } } })
  })
})

describe('the schema', () => {
  test('sees new defaults, and no actions', () => {
    const defaults = { n: 0, added: true, act() {} }
    const schema = z.strictObject({ n: z.number(), added: z.boolean() })
    const { store, errors } = open(defaults, memoryStorage({ app: plain({ n: 1 }) }), { schema })
    expect([store.getState(), errors]).toEqual([{ ...defaults, n: 1 }, []])
  })

  test('converts values, and drops no key that it does not know', () => {
    const storage = memoryStorage({ app: plain({ rows: [{ at: new Date(0), note: 'a' }], b: 1 }) })
    const schema = z.object({ rows: z.array(z.object({ at: z.coerce.date() })) })
    const { store } = open({ rows: [], b: 0 }, storage, { schema })
    expect(store.getState()).toEqual({ rows: [{ at: new Date(0), note: 'a' }], b: 1 })
  })

  test.each([
    ['an empty one', z.record(z.string(), z.number()).catch({}), {}],
    ['one from a function', z.record(z.string(), z.number()).catch(() => ({})), {}],
    ['one with the same keys', z.record(z.string(), z.number()).catch({ a: 0 }), { a: 0 }],
  ])('a fallback gets none of the invalid data: %s', (_, sizes, output) => {
    const storage = memoryStorage({ app: plain({ sizes: { a: 1, b: 'wide' }, unknown: 1 }) })
    const { store } = open({ sizes: {} }, storage, { schema: z.object({ sizes }) })
    expect(store.getState()).toEqual({ sizes: output, unknown: 1 })
  })

  test.each(['name', 'id'])('that sorts items by %s moves no field between them', (name) => {
    const rows = [
      { [name]: 'b', note: 'of b' },
      { [name]: 'a', extra: 'of a' },
    ]
    const sorted = z
      .array(z.object({ [name]: z.string() }))
      .transform((items) => items.toSorted((a, b) => a[name]!.localeCompare(b[name]!)))
    const { store } = open({}, memoryStorage({ app: plain({ rows }) }), {
      schema: z.object({ rows: sorted }),
    })
    expect(store.getState()).toStrictEqual({ rows: rows.toReversed() })
  })

  describe.each([
    [
      'zod',
      z.object({
        email: z.email(),
        note: z.string(),
        rows: z.array(
          z.object({ id: z.number(), at: z.coerce.date(), tag: z.string().optional() }),
        ),
      }),
    ],
    [
      'valibot',
      v.object({
        email: v.pipe(v.string(), v.email()),
        note: v.string(),
        rows: v.array(
          v.object({
            id: v.number(),
            at: v.pipe(
              v.string(),
              v.transform((at) => new Date(at)),
            ),
            tag: v.optional(v.string()),
          }),
        ),
      }),
    ],
  ])('of %s gives up only the smallest place that fails', (_, schema) => {
    const defaults = { email: 'guest@example.com', note: '', rows: [] }
    const row = (id, more = {}) => ({ id, at: new Date(0), ...more })
    const good = { email: 'ada@example.com', note: 'An essay', rows: [row(1), row(2)] }

    test.each([
      ['a field with a default', { email: 'ada@' }, { email: defaults.email }, ['email']],
      ['an optional field', { rows: [row(1, { tag: 5 })] }, { rows: [row(1)] }, ['rows', 0, 'tag']],
      ['items', { rows: [row('a'), row(1), null, row(2)] }, {}, ['rows', 0, 'id']],
    ])('%s', (_, bad, left, path) => {
      const text = plain({ ...good, ...bad })
      const storage = memoryStorage({ app: text })
      const { store, errors } = open(defaults, storage, { schema })
      expect(store.getState()).toEqual({ ...good, ...left })
      expect(errors).toMatchObject([{ code: 'INVALID_VALUE', path, backupKey: 'app.backup' }])
      expect(storage.getItem('app.backup')).toBe(text)
    })

    test('even where the default fails too', () => {
      const storage = memoryStorage({ app: plain({ email: 'ada@', note: 'An essay' }) })
      const { store, codes } = open({ ...defaults, email: '' }, storage, { schema })
      expect([store.getState(), codes()]).toEqual([
        { email: '', note: 'An essay', rows: [] },
        ['INVALID_VALUE'],
      ])
    })
  })

  test('may be asynchronous, and its issues name their place', async () => {
    const schema = z.object({ n: z.number().refine(async (n) => n > 0, 'Too small') })
    const good = open({ n: 9 }, memoryStorage({ app: plain({ n: 1 }) }), { schema })
    const bad = open({ n: 9 }, memoryStorage({ app: plain({ n: -1 }) }), { schema })
    await tick()
    expect([good.store.getState(), bad.store.getState()]).toEqual([{ n: 1 }, { n: 9 }])
    expect(bad.errors[0]!.message).toContain('n: Too small')
  })
})

describe('a failing storage', () => {
  test('when full, is reported once, keeps its text, and catches up', () => {
    const storage = memoryStorage({ app: plain({ text: 'a' }) })
    const { store, set, codes } = open({ text: '', other: 0 }, storage, { paths: ['text'] })
    storage.quota = 40
    set({ text: 'ab' })
    set({ text: 'abc' })
    expect([codes(), storage.getItem('app')]).toEqual([['STORAGE_FULL'], plain({ text: 'a' })])
    void store.persist.rehydrate()
    expect(store.getState().text).toBe('abc')
    storage.quota = Infinity
    set({ other: 1 })
    expect(open({}, storage).store.getState()).toEqual({ text: 'abc' })
  })

  test('that cannot be read is not written, and once it can, both sides are kept', () => {
    const text = plain({ a: 1, b: 0, c: 1 })
    const storage = memoryStorage({ app: text })
    const getItem = vi.spyOn(storage, 'getItem').mockImplementation(raise)
    const { store, set, codes } = open({ a: 0, b: 0, c: 0 }, storage)
    set({ b: 1 })
    expect([codes(), storage.writes]).toEqual([['STORAGE_FAILED'], []])
    expect(store.persist.hasHydrated()).toBe(true)
    getItem.mockRestore()
    set({ b: 2 })
    set({ c: 2 })
    expect(open({}, storage).store.getState()).toEqual({ a: 1, b: 2, c: 2 })
    expect([codes()[1], replacedIn(storage.getItem('app.replaced'))]).toEqual([
      'EDIT_CONFLICT',
      [[['c'], 1]],
    ])
  })

  test.each([
    ['throws on access', Object.defineProperty({}, 'localStorage', { get: raise })],
    ['is missing', { localStorage: null }],
  ])('localStorage that %s leaves a working store', (_, window) => {
    vi.stubGlobal('window', window)
    const { store, set, codes } = open({ n: 0 }, undefined)
    set({ n: 1 })
    expect([store.getState(), store.persist.hasHydrated()]).toEqual([{ n: 1 }, true])
    expect(codes()).toEqual(['STORAGE_FAILED'])
  })

  test('rejections are reported, and none is left unhandled', async () => {
    const reject = () => Promise.reject(new Error('Offline'))
    const storage = { getItem: async () => null, setItem: reject, removeItem: reject }
    const { store, set, errors } = open({ n: 0 }, storage)
    await tick()
    set({ n: 1 })
    await tick()
    void store.persist.clearStorage()
    await tick()
    expect(errors.map(({ message }) => message)).toEqual([
      'Cannot write "app". Cause: Offline.',
      'Cannot remove "app". Cause: Offline.',
    ])
  })

  test("one that gives '' for a missing key works", () => {
    const storage = memoryStorage()
    const cookies = { ...storage, getItem: (key: string) => storage.getItem(key) ?? '' }
    const { set, errors } = open({ n: 0 }, cookies)
    set({ n: 1 })
    expect([errors, storage.writes]).toEqual([[], ['app']])
  })

  test('one that throws for a missing key is told the contract', () => {
    const { errors } = open({}, { ...memoryStorage(), getItem: raise })
    expect(errors[0]!.message).toContain('For a missing key, getItem must give null')
  })

  test('one from createJSONStorage is named as the mistake', () => {
    const storage = createJSONStorage(() => memoryStorage({ app: plain({}) }))
    expect(open({}, storage as never).errors[0]!.message).toContain('storage of plain strings')
  })
})

describe('a value that cannot be saved', () => {
  const cycle = { self: {} }
  cycle.self = cycle
  class PlainDate {
    readonly [Symbol.toStringTag] = 'Temporal.PlainDate'
    toString = () => '2020-01-02'
  }
  beforeEach(() => void vi.stubGlobal('Temporal', undefined))

  test.each([
    ['a class instance', { at: new (class Point {})() }, 'NOT_SERIALIZABLE', ['bad', 'at'], {}],
    [
      'a subclass of Map',
      new (class Registry extends Map {})(),
      'NOT_SERIALIZABLE',
      ['bad'],
      undefined,
    ],
    ['a promise', Promise.resolve(), 'NOT_SERIALIZABLE', ['bad'], undefined],
    ['a function in a list', [() => {}, 1], 'NOT_SERIALIZABLE', ['bad', 0], [1]],
    ['a unique symbol', Symbol('a'), 'NOT_SERIALIZABLE', ['bad'], undefined],
    ['one as a key', { [Symbol('a')]: 1 }, 'NOT_SERIALIZABLE', ['bad', expect.any(Symbol)], {}],
    ['a cycle', cycle, 'CYCLE', ['bad', 'self'], {}],
    ['an Error', new Error('Oops'), 'NOT_SERIALIZABLE', ['bad'], undefined],
    ['a File', [new File([], 'a.txt')], 'NOT_SERIALIZABLE', ['bad', 0], []],
    [
      'a member of a Set',
      new Set([1, new WeakMap()]),
      'NOT_SERIALIZABLE',
      ['bad', 1],
      new Set([1]),
    ],
    [
      'a subclass of Date',
      new (class Zoned extends Date {})(),
      'NOT_SERIALIZABLE',
      ['bad'],
      undefined,
    ],
    ['a polyfilled Temporal', new PlainDate(), 'NOT_SERIALIZABLE', ['bad'], undefined],
    ['a React element', createElement('b', cycle), 'NOT_SERIALIZABLE', ['bad'], undefined],
    ['a component from memo', memo(() => null), 'NOT_SERIALIZABLE', ['bad'], undefined],
  ])('%s is reported once and left out, and the rest is saved', (_, bad, code, path, left) => {
    const storage = memoryStorage({ app: plain({ n: 1 }) })
    const { store, set, errors } = open({ n: 0 }, storage)
    set({ bad })
    set({ n: 2 })
    expect(errors).toMatchObject([{ code, path }])
    expect(open({}, storage).store.getState()).toEqual({ n: 2, bad: left })
    expect(store.getState()).toEqual({ n: 2, bad })
    set({ bad: null })
    expect(open({}, storage).store.getState()).toEqual({ n: 2, bad: null })
  })

  test('makes saveNow reject for as long as it is there, once the rest is saved', async () => {
    const storage = memoryStorage()
    const { store, set } = open({ n: 0 }, storage, { saveDelay: 60_000 })
    for (const n of [1, 2]) {
      set({ n, bad: new WeakMap() })
      await expect(saveNow(store)).rejects.toMatchObject({
        code: 'NOT_SERIALIZABLE',
        path: ['bad'],
      })
      expect(open({}, storage).store.getState()).toEqual({ n })
    }
    set({ bad: null })
    await saveNow(store)
  })

  test('does not count as a deleted default', () => {
    const storage = memoryStorage()
    open({ file: null, n: 0 }, storage).set({ file: new File([], 'a.txt'), n: 1 })
    expect(open({ file: null, n: 0 }, storage).store.getState()).toStrictEqual({ file: null, n: 1 })
  })

  test('in each of many rows is reported for the first', () => {
    const { set, errors } = open({}, memoryStorage())
    set({ rows: Array.from({ length: 100 }, (_, id) => ({ id, due: new PlainDate() })) })
    expect(errors).toMatchObject([{ path: ['rows', 0, 'due'] }])
  })

  test('in format 1 costs that value, not the entry', () => {
    const due = '{"$":["Value",[["Temporal.PlainDate","2020-01-02"]]]}'
    const text = formatted(`{"rows":[{"id":1,"due":${due}}],"dates":[${due},1],"n":1}`)
    const storage = memoryStorage({ app: text })
    const { store, errors } = open({ n: 0 }, storage)
    expect(store.getState()).toStrictEqual({ rows: [{ id: 1 }], dates: [1], n: 1 })
    expect(errors).toMatchObject([
      { code: 'UNREADABLE_DATA', path: ['rows', 0, 'due'], backupKey: 'app.backup' },
    ])
    expect(storage.getItem('app.backup')).toBe(text)
  })
})

describe('onError', () => {
  test.each([undefined, raise])('as %o ends up in the console, and breaks nothing', (onError) => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {})
    const { store } = open({}, memoryStorage({ app: 'bad' }), { onError })
    expect(store.persist.hasHydrated()).toBe(true)
    expect(log.mock.calls[0]![0]).toMatchObject({ code: 'UNREADABLE_DATA' })
  })

  test('may write to the store', async () => {
    const storage = memoryStorage()
    storage.quota = 0
    const onError = vi.fn<() => void>(() => set({ warnings: store.getState().warnings + 1 }))
    const { store, set } = open({ n: 0, warnings: 0 }, storage, { onError })
    set({ n: 1 })
    await tick()
    expect(store.getState()).toEqual({ n: 1, warnings: 1 })
  })
})

test('a merge that throws is reported with a code and its cause', () => {
  const { errors } = open({ notes: [] }, memoryStorage(), { merge: (saved) => saved.notes })
  expect(errors).toMatchObject([{ code: 'UNREADABLE_DATA', cause: expect.any(TypeError) }])
})
