// Blobs and Files in `indexedDbStorage`. `test/engines/files.test.ts` has them in real browsers.
import { EntityMap, setIn } from '@bough/core'
import { createHistory } from '@bough/store'
import { IDBObjectStore } from 'fake-indexeddb'
import fc from 'fast-check'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { indexedDbStorage, saveStatus } from '.'
import files1 from '../fixtures/files-1.json?raw'
import { memoryStorage, open, replacedIn } from '../test-support/apps'
import {
  deleteDatabase,
  inPiecesOf,
  load,
  putRecords,
  storedRecords,
  stubIndexedDb,
  withStores,
} from '../test-support/pieces'

stubIndexedDb()
afterEach(() => void vi.useRealTimers())

const storage = inPiecesOf(200)
const defaults = { avatar: null, messages: [], note: '' }
const blobOf = (text) => new Blob([text], { type: 'text/plain' })
const textsOf = (files) => Promise.all(files.map((file) => file.text()))

/** The contents of the files that the database has under a key. */
async function storedFiles(name = 'app') {
  const { pieces } = await storedRecords()
  const own = pieces.filter(([key, value]) => key[0] === name && value instanceof Blob)
  return (await textsOf(own.map(([, file]) => file))).sort((a, b) => a.localeCompare(b))
}

function spyOnWrites() {
  const put = vi.spyOn(IDBObjectStore.prototype, 'put')
  return () =>
    textsOf(put.mock.calls.map(([value]) => value).filter((value) => value instanceof Blob))
}

test('a file is written once, is never read, and is deleted when it leaves the state', async () => {
  const written = spyOnWrites()
  const app = await load(defaults, storage)
  const photo = blobOf('photo')
  const reads = ['arrayBuffer', 'text', 'stream', 'slice'].map((name) => vi.spyOn(photo, name))
  await app.save({ messages: [{ id: 1, photo }] })
  await app.save({ messages: [{ id: 0 }, { id: 1, photo, text: 'x'.repeat(300) }], avatar: photo })
  await app.save({ messages: [] })
  expect([reads.flatMap(({ mock }) => mock.calls), await storedFiles()]).toEqual([[], ['photo']])
  await app.save({ avatar: null })
  expect([await written(), await storedFiles(), app.errors]).toEqual([['photo'], [], []])
})

describe('the stored format', () => {
  // Users have such records in their browsers. JSON has no Blobs, so the sample gives their types and texts.
  function sample() {
    const { heads, pieces } = JSON.parse(files1)
    const toValue = (value) => (value.type ? new Blob([value.text], value) : value)
    return { heads, pieces: pieces.map(([key, value]) => [key, toValue(value)]) }
  }

  test('the saved sample opens whole', async () => {
    await putRecords(sample())
    const app = await load(defaults, indexedDbStorage())
    const { avatar, messages } = app.get()
    expect([avatar.type, app.errors]).toEqual(['image/svg+xml', []])
    expect(await textsOf([avatar, messages[0].image])).toEqual(['<svg/>', 'Hello'])
    expect(messages[1].image).toBe(avatar)
  })

  test('what is written is the saved sample', async () => {
    vi.spyOn(Date, 'now').mockReturnValue(1_700_000_000_000)
    vi.spyOn(Math, 'random').mockReturnValue(0.5)
    let count = 0n
    vi.spyOn(crypto, 'getRandomValues').mockImplementation((array) => array.fill(++count))
    const [avatar, image] = [new Blob(['<svg/>'], { type: 'image/svg+xml' }), blobOf('Hello')]
    const app = await load({ avatar: null, messages: [] }, inPiecesOf(90))
    await app.save({
      avatar,
      messages: [
        { id: 1, image },
        { id: 2, image: avatar },
      ],
    })
    const { heads, pieces } = await storedRecords()
    const whole = await indexedDbStorage().getItem('app')
    await deleteDatabase()
    await putRecords(sample())
    expect(whole).toBe(await indexedDbStorage().getItem('app'))
    expect(Object.keys(heads[0][1])).toEqual(Object.keys(sample().heads[0][1]))
    expect(pieces.slice(0, 2)).toEqual(sample().pieces.slice(0, 2))
  })

  test('only an entry with files has the format that version 0.2 leaves alone', async () => {
    const app = await load(defaults, storage)
    const formats = []
    for (const avatar of ['text', blobOf('photo'), null]) {
      await app.save({ avatar })
      formats.push(JSON.parse(await storage.getItem('app')).format)
    }
    expect(formats).toEqual([2, 3, 2])
  })
})

test('files are kept in every container, in a codec, and through a migration and a schema', async () => {
  class Attachment {
    constructor(file) {
      this.file = file
    }
  }
  const codecs = {
    attachment: {
      is: (value) => value instanceof Attachment,
      save: ({ file }) => file,
      load: (file) => new Attachment(file),
    },
  }
  const [a, b, c, d, e] = ['a', 'b', 'c', 'd', 'e'].map(blobOf)
  const state = {
    set: new Set([a]),
    map: new Map([[b, c]]),
    entities: new EntityMap([['x', { d }]]),
    own: new Attachment(e),
  }
  await (await load({}, storage, { codecs })).save(state)
  const app = await load({}, storage, {
    codecs,
    migrations: { 1: ({ set, ...rest }) => ({ ...rest, list: [...set] }) },
    schema: z.object({ list: z.array(z.instanceof(Blob)) }),
  })
  await app.save()
  const { list, map, entities, own } = app.get()
  const files = [...list, ...[...map][0], entities.get('x').d, own.file]
  expect([await textsOf(files), await storedFiles(), app.errors]).toEqual([
    'abcde'.split(''),
    'abcde'.split(''),
    [],
  ])
})

test('what omit leaves out is not stored, and a field on a file does not keep it from being saved', async () => {
  const app = await load(defaults, storage, { omit: ['avatar', 'messages.*.preview'] })
  const dropped = Object.assign(blobOf('dropped'), { preview: 'blob:1' })
  await app.save({ avatar: blobOf('omitted'), messages: [dropped] })
  expect([await storedFiles(), app.errors]).toEqual([['dropped'], []])
})

test("the app's own codec for Blobs comes first", async () => {
  const codecs = {
    size: { is: (value) => value instanceof Blob, save: ({ size }) => size, load: String },
  }
  await (await load(defaults, storage, { codecs })).save({ avatar: blobOf('photo') })
  expect([(await load(defaults, storage, { codecs })).get().avatar, await storedFiles()]).toEqual([
    '5',
    [],
  ])
})

test('with random edits, undo and two tabs, the database has just the files of the state', async () => {
  const action = fc.tuple(
    fc.nat(1),
    fc.constantFrom('add', 'add', 'remove', 'edit', 'copy', 'undo', 'redo', 'load'),
    fc.nat(),
  )
  await fc.assert(
    fc.asyncProperty(fc.array(action, { maxLength: 14 }), async (actions) => {
      await deleteDatabase()
      const tabs = [await load(defaults, storage), await load(defaults, storage)]
      const histories = tabs.map(({ store }) => createHistory(store))
      for (const [id, [which, kind, at]] of actions.entries()) {
        const tab = tabs[which]
        const { messages } = tab.get()
        const picked = messages[at % messages.length]
        const edits = {
          add: () => [...messages, { id, name: `${id}`, file: blobOf(`${id}`) }],
          copy: () => (picked ? [{ ...picked, id }, ...messages] : messages),
          remove: () => messages.filter((message) => message !== picked),
          edit: () =>
            messages.map((message) => (message === picked ? { ...message, text: id } : message)),
        }
        if (kind === 'load') await tab.store.persist.rehydrate()
        else if (kind in edits) tab.set({ messages: edits[kind]() })
        else histories[which][kind]()
        await tab.save()
      }
      const last = await load(defaults, storage)
      const names = last.get().messages.map(({ name }) => name)
      expect(await textsOf(last.get().messages.map(({ file }) => file))).toEqual(names)
      expect(await storedFiles()).toEqual([...new Set(names)].sort((a, b) => a.localeCompare(b)))
      expect(
        [last, ...tabs].flatMap((tab) => tab.codes()).filter((code) => code !== 'EDIT_CONFLICT'),
      ).toEqual([])
    }),
  )
})

describe('copies', () => {
  test('a backup has its own files, and can be put back', async () => {
    await (await load(defaults, storage)).save({ avatar: blobOf('photo') })
    const migrations = { 1: () => null }
    const app = await load(defaults, storage, { migrations })
    await app.save({ avatar: blobOf('later') })
    expect([await storedFiles(), await storedFiles('app.backup')]).toEqual([['later'], ['photo']])

    await storage.setItem('app', await storage.getItem('app.backup'))
    const restored = await load(defaults, storage)
    expect([await restored.get().avatar.text(), await storedFiles()]).toEqual(['photo', ['photo']])
  })

  test('it has the files of a piece that is lost, too', async () => {
    const messages = 'abcdefgh'.split('').map((id) => ({ id, file: blobOf(id) }))
    await (await load(defaults, storage)).save({ messages })
    await withStores((_, pieces) => pieces.delete(['app', 1]))
    const app = await load(defaults, storage)
    await app.save({ note: 'edited' })
    expect([app.codes(), await storedFiles('app.backup')]).toEqual([
      ['UNREADABLE_DATA'],
      'abcdefgh'.split(''),
    ])
    expect(await storedFiles()).toEqual(app.get().messages.map(({ id }) => id))
  })

  test('a file that loses a clash is kept, and a sign-out removes all', async () => {
    await (await load(defaults, storage)).save({ note: 'saved' })
    const tabs = [await load(defaults, storage), await load(defaults, storage)]
    await tabs[0].save({ avatar: blobOf('first') })
    await tabs[1].save({ avatar: blobOf('second') })
    await tabs[0].save({ avatar: blobOf('third') })
    expect(replacedIn(await storage.getItem('app.replaced'))).toHaveLength(2)
    expect([await storedFiles(), await storedFiles('app.replaced')]).toEqual([
      ['third'],
      ['first', 'second'],
    ])

    await storage.setItem(
      'lost',
      `{"format":3,"state":{"list":${await storage.getItem('app.replaced')}}}`,
    )
    const lost = await load({ list: [] }, storage, { name: 'lost' })
    expect(await textsOf(lost.get().list.map(({ value }) => value))).toEqual(['first', 'second'])
    await lost.store.persist.clearStorage()

    await tabs[0].store.persist.clearStorage()
    await expect(tabs[1].save({ avatar: blobOf('late') })).rejects.toMatchObject({
      code: 'SIGNED_OUT',
    })
    expect((await storedRecords()).pieces).toEqual([])
  })
})

describe('failures', () => {
  test('a file that is not in the database is reported with its path, and the rest loads', async () => {
    const { heads, pieces } = JSON.parse(
      files1.replaceAll('"2', '"gone').replaceAll('"1', '"there'),
    )
    await putRecords({ heads, pieces: [[pieces[0][0], blobOf('photo')], pieces[2]] })
    const app = await load(defaults, storage)
    expect(app.errors).toMatchObject([{ code: 'UNREADABLE_DATA', path: ['messages', 0, 'image'] }])
    expect([app.get().messages[0], await app.get().avatar.text()]).toEqual([{ id: 1 }, 'photo'])
  })

  test('a storage of whole texts reports a file, and saves the rest', () => {
    const texts = memoryStorage()
    const app = open(defaults, texts)
    app.set({ avatar: blobOf('photo'), note: 'saved' })
    expect(app.errors).toMatchObject([
      { code: 'NOT_SERIALIZABLE', message: expect.stringContaining('indexedDbStorage') },
    ])
    expect([saveStatus(app.store).get(), open(defaults, texts).store.getState().note]).toEqual([
      'failed',
      'saved',
    ])
  })

  test('a wrapper leaves an entry with files alone, and says why', async () => {
    await (await load(defaults, storage)).save({ avatar: blobOf('photo') })
    const app = await load(defaults, { ...storage })
    await expect(app.save({ note: 'edited' })).rejects.toThrow('only indexedDbStorage can load')
    expect(await (await load(defaults, storage)).get().avatar.text()).toBe('photo')
  })

  test('over the quota, deleting a file makes room, and an undo saves it again', async () => {
    const app = await load(defaults, storage)
    const history = createHistory(app.store)
    await app.save({ messages: [{ id: 1, file: blobOf('x'.repeat(100_000)) }] })
    history.clear()
    const put = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(() => {
      throw new DOMException('No room', 'QuotaExceededError')
    })
    const replaced = setIn(app.get(), 'messages[0].file', blobOf('y'.repeat(200_000)))
    await expect(app.save(replaced)).rejects.toMatchObject({ code: 'STORAGE_FULL' })
    expect(await storedFiles(), 'a file does not go for one that has no room either').toHaveLength(
      1,
    )
    await expect(app.save({ messages: [] })).rejects.toMatchObject({ code: 'STORAGE_FULL' })
    expect(await storedFiles()).toEqual([])

    history.go(0)
    put.mockRestore()
    await app.save()
    expect(await storedFiles()).toEqual(['x'.repeat(100_000)])
  })
})

test('in WebKit, a removed file stays for a day, and for as long as the page that removed it', async () => {
  const DAY = 24 * 60 * 60_000
  vi.stubGlobal('navigator', { userAgent: 'Mozilla/5.0 AppleWebKit/605.1.15 Safari/605.1.15' })
  vi.useFakeTimers({ toFake: ['Date'] })
  const start = Date.now()
  const app = await load(defaults, storage)
  async function filesAt(time, pageStart) {
    vi.setSystemTime(start + time)
    vi.spyOn(performance, 'timeOrigin', 'get').mockReturnValue(start + pageStart)
    await app.save({ note: `${time}` })
    return storedFiles()
  }
  await app.save({ avatar: blobOf('photo') })
  await app.save({ avatar: null })
  expect(await filesAt(DAY / 2, 1)).toEqual(['photo'])
  expect(await filesAt(2 * DAY, -1)).toEqual(['photo'])
  expect(await filesAt(3 * DAY, 1)).toEqual([])

  await app.save({ avatar: blobOf('second') })
  await app.save({ avatar: null })
  const refuse = () => {
    throw new DOMException('No room', 'QuotaExceededError')
  }
  // A transaction that fails gets a second try.
  vi.spyOn(IDBObjectStore.prototype, 'put')
    .mockImplementationOnce(refuse)
    .mockImplementationOnce(refuse)
  await app.save({ avatar: blobOf('third') })
  expect(await storedFiles(), 'a full quota does not wait').toEqual(['third'])
  vi.stubGlobal('navigator', undefined)
})
