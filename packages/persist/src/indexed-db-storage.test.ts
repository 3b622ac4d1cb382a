import { EntityMap, removeIn, setIn } from '@bough/core'
import { createHistory } from '@bough/store'
import { forceCloseDatabase, IDBDatabase, IDBObjectStore } from 'fake-indexeddb'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import { indexedDbStorage, saveNow, type StringStorage } from '.'
import pieces1 from '../fixtures/pieces-1.json?raw'
import { memoryStorage, open, plain, replacedIn } from '../test-support/apps'
import { codecs, defaults, sample2 } from '../test-support/format-sample'
import {
  deleteDatabase,
  expectSoundEntry,
  inPiecesOf,
  load,
  piecesWrittenBy,
  putRecords,
  storedRecords,
  stubIndexedDb,
  withStores,
} from '../test-support/pieces'

stubIndexedDb()

const range = <Item>(length: number, make: (index: number) => Item) =>
  Array.from({ length }, (_, index) => make(index))
const rowOf = (id: number) => ({ id, text: `Row ${id} ${'x'.repeat(40)}` })
const rows = range(400, rowOf)
const noRows = { rows: [] as typeof rows, note: '' }
/** The rows take about 25 pieces of this storage. */
const storage = inPiecesOf(1000)

test('a state is saved in IndexedDB, and is there after a reload', async () => {
  const app = await load(noRows, indexedDbStorage())
  await app.save({ rows, note: 'Hello' })
  const reloaded = await load(noRows, indexedDbStorage())
  expect([reloaded.get(), app.errors, reloaded.errors]).toEqual([{ rows, note: 'Hello' }, [], []])
  expect((await storedRecords()).pieces).toHaveLength(2)
})

test('a save goes on when the browser closes the connection, and never ends its transaction', async () => {
  const app = await load(noRows, storage)
  vi.spyOn(IDBDatabase.prototype, 'transaction').mockImplementationOnce(function () {
    const silent = () => new EventTarget()
    setTimeout(() => forceCloseDatabase(this))
    return Object.assign(silent(), {
      db: this,
      objectStore: () => ({ get: silent, getAllKeys: silent }),
    })
  })
  await app.save({ note: 'Hello' })
  expect([(await load(noRows, storage)).get().note, app.errors]).toEqual(['Hello', []])
})

test.each([
  ['app', 'abort'],
  ['other', 'complete'],
])('at a sign-out from "app", a write under way to "%s" ends with %s', async (name, end) => {
  const app = await load(noRows, storage)
  const writer = name === 'app' ? app : await load(noRows, storage, { name })
  await app.save({ note: 'Hello' })
  const ends: string[] = []
  let signOut: Promise<void> | undefined
  const put = Reflect.get(IDBObjectStore.prototype, 'put')
  vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (value, key) {
    if (key === name && !signOut) {
      for (const type of ['abort', 'complete'])
        this.transaction.addEventListener(type, () => ends.push(type))
      signOut = Promise.resolve().then(() => app.store.persist.clearStorage())
    }
    return put.call(this, value, key)
  })
  await writer.save({ rows })
  await signOut

  expect([ends, app.errors, writer.errors]).toEqual([[end], [], []])
  expect(await storage.getItem('app')).toBeNull()
  expect((await load(noRows, storage, { name })).get().rows).toEqual(name === 'app' ? [] : rows)
})

describe('the stored format', () => {
  const config = { version: 3, codecs }

  /** The head, with the text of each piece in place of its number. */
  function withoutNumbers({ heads: [[, head]], pieces }) {
    const texts = new Map(pieces.map(([[, number], text]) => [String(number), text]))
    const fill = (text) =>
      text.replace(/(?<="Pieces","\w+",)[\d,]+/g, (numbers) =>
        numbers.split(',').map((number) => fill(texts.get(number))),
      )
    return { ...head, text: fill(head.text) }
  }

  // Users have such records in their browsers. Add a fixture for a new format, and never edit this one.
  test('the saved sample opens whole', async () => {
    await putRecords(JSON.parse(pieces1))
    const app = await load(defaults, indexedDbStorage(), config)
    expect(app.get()).toStrictEqual(sample2)
    expect([...(app.get() as typeof sample2).entities]).toStrictEqual([...sample2.entities])
    expect([app.errors, await storedRecords()]).toEqual([[], JSON.parse(pieces1)])
  })

  test('what is written is the saved sample', async () => {
    vi.spyOn(Date, 'now').mockReturnValue(1_700_000_000_000)
    vi.spyOn(Math, 'random').mockReturnValue(0.5)
    const app = await load(defaults, inPiecesOf(4), config)
    app.set(sample2, true)
    await app.save()
    expect(withoutNumbers(await storedRecords())).toEqual(withoutNumbers(JSON.parse(pieces1)))
  })

  test('an entry from newer code is left alone', async () => {
    await (await load(noRows, storage, { version: 2 })).save({ rows })
    const before = await storedRecords()
    const older = await load(noRows, storage, { version: 1 })
    await expect(older.save({ note: 'a' })).rejects.toMatchObject({ code: 'NEWER_DATA' })
    expect(await storedRecords()).toEqual(before)
  })
})

describe('a save writes only what has changed', () => {
  const shapes: Record<string, (entries: [string, unknown][]) => object> = {
    array: (entries) => entries.map(([, value]) => value),
    'array of texts': (entries) => entries.map(([, value]) => JSON.stringify(value)),
    Set: (entries) => new Set(entries.map(([, value]) => value)),
    record: (entries) => Object.fromEntries(entries),
    Map: (entries) => new Map(entries),
    EntityMap: (entries) => new EntityMap(entries),
  }
  const entries = rows.map((row): [string, unknown] => [`r${row.id}`, row])
  const edits = Object.entries<[string, unknown][]>({
    'a change': entries.with(200, ['r200', rowOf(-1)]),
    'an item in front': [['new', rowOf(-1)], ...entries],
    'an item at the end': [...entries, ['new', rowOf(-1)]],
    'a removal': entries.toSpliced(200, 1),
  })

  describe.each(Object.entries(shapes))('in %s', (_, make) => {
    test.each(edits)('%s', async (_, edited) => {
      const app = await load({}, storage)
      await app.save({ data: make(entries) })
      const written = await piecesWrittenBy(() => app.save({ data: make(edited) }))
      expect(written.join('').length).toBeLessThan(1500)
      await expectSoundEntry()
      expect((await load({}, storage)).get()).toEqual({ data: make(edited) })
    })
  })

  test('among values that repeat', async () => {
    const app = await load({ pixels: [0] }, storage)
    await app.save({ pixels: range(20_000, () => 0) })
    for (const at of [7000, 3, 19_999]) {
      const written = await piecesWrittenBy(() => app.save(setIn(app.get(), ['pixels', at], 1)))
      expect(written.join('').length).toBeLessThan(1500)
    }
  })

  test('in a chat that gets a message and moves to the top', async () => {
    const chats = range(5, (id) => ({ id, messages: range(100, (at) => rowOf(id * 100 + at)) }))
    const app = await load({ chats }, storage)
    await app.save({ note: 'a' })
    const moved = { id: 3, messages: [...chats[3]!.messages, rowOf(-1)] }
    const written = await piecesWrittenBy(() =>
      app.save({ chats: [moved, ...chats.toSpliced(3, 1)] }),
    )
    expect(written).toHaveLength(1)
  })

  test('beside a long text, which is stored once however often it is used or moved', async () => {
    const image = 'i'.repeat(50_000)
    await (await load({}, storage)).save({ a: { image }, b: { image } })
    expect((await storedRecords()).pieces).toHaveLength(1)
    const app = await load({}, storage)
    expect(await piecesWrittenBy(() => app.save({ a: 0, b: 0, c: [{ image, x: 1 }] }))).toEqual([])
  })

  test.each([
    ['', {}],
    [
      ' through a schema',
      { schema: z.object({ rows: z.array(z.object({ id: z.number(), text: z.string() })) }) },
    ],
  ])('at the first edit after a load%s', async (_, config) => {
    await (await load(noRows, storage)).save({ rows })
    const app = await load(noRows, storage, config)
    const written = await piecesWrittenBy(() => app.save(setIn(app.get(), 'rows.9.text', 'new')))
    expect(written).toHaveLength(1)
  })

  test('when two tabs take turns, and each parses only the pieces that differ', async () => {
    const first = await load(noRows, storage)
    await first.save({ rows })
    const tabs = [first, await load(noRows, storage)]
    const parse = vi.spyOn(JSON, 'parse')
    for (let turn = 0; turn < 10; turn++) {
      const tab = tabs[turn % 2]!
      parse.mockClear()
      const next = setIn(tab.get(), ['rows', turn * 40, 'text'], 'new')
      expect(await piecesWrittenBy(() => tab.save(next))).toHaveLength(1)
      // The piece that the other tab has written, and both versions of the one that is edited.
      const parsed = parse.mock.calls.filter(([text]) => text.includes('Row'))
      expect(parsed.length).toBeLessThanOrEqual(3)
    }
    const { rows: saved } = (await load(noRows, storage)).get()
    expect(saved.filter(({ text }) => text === 'new')).toHaveLength(10)
  })

  test('and items that are added one by one share their pieces', async () => {
    const app = await load(noRows, storage)
    for (let length = 1; length <= 100; length++) await app.save({ rows: rows.slice(0, length) })
    expect((await storedRecords()).pieces.length).toBeLessThan(30)
  })
})

describe('with the other features', () => {
  test('an undo brings back pieces that were deleted', async () => {
    const app = await load(noRows, storage)
    await app.save({ rows })
    const history = createHistory(app.store)
    await app.save({ rows: [] })
    expect((await storedRecords()).pieces).toEqual([])
    history.undo()
    await app.save()
    expect((await load(noRows, storage)).get().rows).toEqual(rows)
  })

  test('a change in place is saved, also in what was loaded', async () => {
    await (await load(noRows, storage)).save({ rows })
    const app = await load(noRows, storage)
    app.get().rows[7]!.text = 'new'
    await app.save()
    expect((await load(noRows, storage)).get().rows[7]!.text).toBe('new')
    expect(app.codes()).toEqual(['CHANGED_IN_PLACE'])
  })

  test('a migration that changes its input in place is written back', async () => {
    await (await load(noRows, storage)).save({ rows })
    const shout = (old: typeof noRows) => (old.rows.forEach((row) => (row.text += '!')), old)
    await (await load(noRows, storage, { migrations: { 1: shout } })).save()
    const reloaded = await load(noRows, storage, { version: 1 })
    expect(reloaded.get().rows).toEqual(rows.map((row) => ({ ...row, text: `${row.text}!` })))
    await expectSoundEntry()
  })

  test('what omit has come to match leaves the pieces', async () => {
    await (await load(noRows, storage)).save({ rows })
    await (await load(noRows, storage, { omit: ['rows.*.text'] })).save({ note: 'a' })
    expect(JSON.stringify(await storedRecords())).not.toContain('Row')
  })

  test('the members of a Set stay apart, however equal they are', async () => {
    const app = await load({ set: new Set<unknown>() }, storage)
    const copies = (count: number) => new Set(range(count, () => rows.slice(0, 30)))
    for (const count of [1, 2, 3]) {
      await app.save({ set: copies(count) })
      const reloaded = await load({ set: new Set() }, storage)
      expect([reloaded.get().set.size, reloaded.errors]).toEqual([count, []])
    }
  })

  test('what cannot be saved is left out of an edit to loaded data, and out of what a schema makes', async () => {
    await (await load(noRows, storage)).save({ rows })
    const app = await load(noRows, storage)
    const unsaved = { code: 'NOT_SERIALIZABLE' }
    const edited = setIn(app.get() as unknown, ['rows', 9, 'ref'], new WeakSet()) as object
    await expect(app.save(edited)).rejects.toMatchObject(unsaved)
    const schema = z.any().transform((state) => setIn(state, ['rows', 8, 'ref'], new WeakSet()))
    const checked = await load(noRows, storage, { schema })
    await expect(checked.save({ note: 'a' })).rejects.toMatchObject(unsaved)
    expect([app.codes(), checked.codes()]).toEqual([['NOT_SERIALIZABLE'], ['NOT_SERIALIZABLE']])
    expect((await load(noRows, storage)).get()).toEqual({ rows, note: 'a' })
  })

  test('a deleted default stays deleted', async () => {
    const initial = { byId: EntityMap.from(rows, 'id') }
    const app = await load(initial, storage)
    await app.save(removeIn(initial, ['byId', 5]))
    expect((await load(initial, storage)).get().byId.has(5)).toBe(false)
  })

  test('two tabs that write at once keep both edits, and copy the loser of a clash', async () => {
    const first = await load(noRows, storage)
    await first.save({ rows })
    const second = await load(noRows, storage)
    await Promise.all([
      first.save({ ...setIn(first.get(), 'rows.1.text', 'first'), note: 'first' }),
      second.save({ ...setIn(second.get(), 'rows.2.text', 'second'), note: 'second' }),
    ])
    const saved = (await load(noRows, storage)).get()
    expect([saved.rows[1]!.text, saved.rows[2]!.text, saved.note]).toEqual([
      'first',
      'second',
      'second',
    ])
    expect(second.errors).toMatchObject([{ code: 'EDIT_CONFLICT', backupKey: 'app.replaced' }])
    expect(replacedIn(await storage.getItem('app.replaced'))).toEqual([[['note'], 'first']])
    await expectSoundEntry()
  })

  test('new options for the same entry go on saving without a load', async () => {
    const app = await load(noRows, indexedDbStorage())
    await app.save({ note: 'a' })
    app.store.persist.setOptions({ name: 'app', storage: () => indexedDbStorage() })
    await app.save({ note: 'b' })
    expect((await load(noRows, storage)).get().note).toBe('b')
  })

  test.each([
    ['a spread', (inner: StringStorage) => ({ ...inner })],
    ['inheritance', (inner: StringStorage) => Object.create(inner) as StringStorage],
  ])('a wrapper that is made by %s sees every text', async (_, wrap) => {
    const wrapper = Object.assign(wrap(storage), {
      getItem: async (key: string) => atob((await storage.getItem(key)) ?? ''),
      setItem: (key: string, text: string) => storage.setItem(key, btoa(text)),
    })
    await (await load(noRows, wrapper)).save({ rows })
    expect(JSON.stringify(await storedRecords())).not.toContain('Row 1')
    expect((await load(noRows, wrapper)).get().rows).toEqual(rows)
  })
})

describe('a damaged entry', () => {
  const damages: Record<string, (pieces: IDBObjectStore, key: IDBValidKey) => unknown> = {
    missing: (pieces, key) => pieces.delete(key),
    'cut short': (pieces, key) => pieces.put('[{"id":"remains', key),
    'no list': (pieces, key) => pieces.put('"remains"', key),
    'no text': (pieces, key) => pieces.put({ remains: 1 }, key),
  }

  describe.each([
    ['an array', rows],
    ['an EntityMap', EntityMap.from(rows, 'id')],
  ])('in %s', (_, data) => {
    test.each(Object.entries(damages))(
      'loads without a piece that is %s, and is backed up',
      async (how, damage) => {
        await (await load({}, storage)).save({ data })
        await withStores((_, pieces) => damage(pieces, ['app', 3]))
        const app = await load({ data: data.constructor === Array ? [] : new EntityMap() }, storage)
        expect(app.errors).toMatchObject([{ code: 'UNREADABLE_DATA', backupKey: 'app.backup' }])
        expect(app.errors[0]!.message).toMatch(
          /at data.* A piece of the entry is missing or corrupt/,
        )
        expect([...app.get().data.values()].length).toBeGreaterThan(380)
        expect((await storage.getItem('app.backup'))!.includes('remains')).toBe(how !== 'missing')

        await app.save({ note: 'a' })
        await expectSoundEntry()
        const reloaded = await load({}, storage)
        expect([reloaded.get(), reloaded.errors]).toEqual([app.get(), []])
      },
    )
  })

  test.each([
    [
      'is corrupt',
      (heads: IDBObjectStore, head: object) => heads.put({ ...head, text: '{"for' }, 'app'),
    ],
    ['is gone', (heads: IDBObjectStore) => heads.clear()],
  ])('whose head %s has all its pieces in the backup', async (_, damage) => {
    await (await load(noRows, storage)).save({ rows })
    const [, head] = (await storedRecords()).heads[0]!
    await withStores((heads) => damage(heads, head))
    await load(noRows, storage)
    const app = await load(noRows, storage)
    await app.save({ note: 'a' })
    expect(app.errors).toMatchObject([{ code: 'UNREADABLE_DATA', backupKey: 'app.backup' }])
    expect((await storage.getItem('app.backup'))!.match(/Row \d+/g)).toHaveLength(400)
    await expectSoundEntry()
  })

  test('is not written while there is no room for its backup', async () => {
    await (await load(noRows, storage)).save({ rows })
    await putRecords({ pieces: [[['app', 3], 'remains']] })
    const before = await storedRecords()
    vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(() => {
      throw new DOMException('No room', 'QuotaExceededError')
    })
    const app = await load(noRows, storage)
    await expect(app.save({ note: 'a' })).rejects.toMatchObject({ code: 'STORAGE_FULL' })
    expect(await storedRecords()).toEqual(before)
  })

  test('can be put back once its cause is fixed, also under an open tab', async () => {
    await (await load(noRows, storage)).save({ rows })
    const app = await load(noRows, storage, { version: 1 })
    expect(app.codes()).toEqual(['MIGRATION_FAILED'])
    await app.save({ rows: rows.toReversed() })
    const fixed = await load(noRows, storage, { migrations: { 1: (old: object) => old } })
    await storage.setItem('app', (await storage.getItem('app.backup'))!)
    await fixed.store.persist.rehydrate()
    await fixed.save()
    expect(fixed.get().rows).toEqual(rows)
    await app.save({ note: 'a' })
    expect((await load(noRows, storage, { version: 1 })).get()).toEqual({ rows, note: 'a' })
    await expectSoundEntry()
  })
})

test('a tab whose database was deleted and filled again takes none of the new pieces for its own', async () => {
  const app = await load(noRows, storage)
  await app.save({ rows })
  await deleteDatabase()
  const others = range(500, (id) => rowOf(-id))
  vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 5000)
  await (await load(noRows, storage)).save({ rows: others })
  await expect(app.save({ note: 'lost' })).rejects.toMatchObject({ code: 'SIGNED_OUT' })
  await vi.waitFor(() => expect(app.get().rows).toEqual(others))
  await app.save({ note: 'a' })
  expect((await load(noRows, storage)).get()).toEqual({ rows: others, note: 'a' })
})

describe('importFrom', () => {
  function oldStorage(writer: string) {
    const old = memoryStorage(writer === 'zustand' ? { app: plain({ rows }) } : {})
    if (writer === 'bough') open(noRows, old).set({ rows })
    old.writes.length = 0
    return old
  }

  test.each(['bough', 'zustand'])(
    'moves the entry of %s at once, and only reads it',
    async (writer) => {
      const old = oldStorage(writer)
      const getItem = vi.spyOn(old, 'getItem')
      const app = await load(noRows, indexedDbStorage({ importFrom: () => old }))
      expect(app.get().rows).toEqual(rows)
      await vi.waitFor(async () => expect((await storedRecords()).pieces).not.toEqual([]))
      await app.save()
      getItem.mockClear()
      const reloaded = await load(noRows, indexedDbStorage({ importFrom: old }))
      await reloaded.save({ note: 'a' })
      expect([reloaded.get().rows, getItem.mock.calls, old.writes]).toEqual([rows, [], []])
      expect([...old.texts.keys(), ...app.errors, ...reloaded.errors]).toEqual(['app'])
    },
  )

  test('brings nothing back after a sign-out', async () => {
    const importing = inPiecesOf(1000, oldStorage('bough'))
    const app = await load(noRows, importing)
    void app.store.persist.clearStorage()
    await app.store.persist.rehydrate()
    expect([app.get(), (await load(noRows, importing)).get()]).toEqual([noRows, noRows])
    expect((await storedRecords()).pieces).toEqual([])
  })

  test('writes nothing while the old storage cannot be read', async () => {
    const old = oldStorage('bough')
    const getItem = vi.spyOn(old, 'getItem').mockRejectedValue(new Error('Locked'))
    const app = await load(noRows, inPiecesOf(1000, old))
    await expect(app.save({ note: 'a' })).rejects.toMatchObject({ code: 'STORAGE_FAILED' })
    getItem.mockRestore()
    await app.save()
    expect((await load(noRows, storage)).get()).toEqual({ rows, note: 'a' })
  })

  test('backs up a corrupt entry in IndexedDB', async () => {
    const old = memoryStorage({ app: '{"sta', 'app.backup': '{"sta' })
    const app = await load(noRows, inPiecesOf(1000, old))
    expect(app.errors).toMatchObject([{ code: 'UNREADABLE_DATA', backupKey: 'app.backup' }])
    expect([await storage.getItem('app.backup'), old.writes]).toEqual(['{"sta', []])
  })
})

test('on a server it stores nothing, reads no other storage, and reports nothing', async () => {
  vi.stubGlobal('indexedDB', undefined)
  const importFrom = vi.fn(() => memoryStorage())
  const absent = indexedDbStorage({ importFrom })
  const { store, set, errors } = open(noRows, absent)
  expect(store.persist.hasHydrated()).toBe(true)
  set({ note: 'a' })
  await saveNow(store)
  await absent.setItem('app', 'text')
  expect([await absent.getItem('app'), errors, importFrom.mock.calls]).toEqual([null, [], []])
})

test('in a browser without IndexedDB it reports that', async () => {
  vi.stubGlobal('indexedDB', undefined)
  vi.stubGlobal('window', new EventTarget())
  onTestFinished(() => void vi.unstubAllGlobals())
  expect((await load(noRows, indexedDbStorage())).codes()).toEqual(['STORAGE_FAILED'])
})

test.each([
  [null, 'The options cannot be null'],
  [{ name: 'app' }, 'There is no option "name"'],
  [Object.create({ getItem() {} }), 'as in { importFrom'],
  [{ importFrom: 'localStorage' }, 'Cannot store in'],
])('the options %o are refused', (options, message) => {
  expect(() => indexedDbStorage(options as never)).toThrow(message)
})
