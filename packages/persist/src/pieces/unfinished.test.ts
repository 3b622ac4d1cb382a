// A page that is left before IndexedDB has its write.
import { IDBObjectStore } from 'fake-indexeddb'
import { beforeEach, expect, test, vi } from 'vitest'
import { indexedDbStorage } from '..'
import pieces1 from '../../fixtures/pieces-1.json?raw'
import unfinished1 from '../../fixtures/unfinished-1.json?raw'
import unfinishedRemoval1 from '../../fixtures/unfinished-removal-1.json?raw'
import { memoryStorage, settle } from '../../test-support/apps'
import { codecs, defaults, sample2 } from '../../test-support/format-sample'
import { expectSoundEntry, load, putRecords, stubIndexedDb } from '../../test-support/pieces'
import { database } from './database'
import { pieceStorage } from './piece-storage'
import { finishingWrites } from './unfinished'

stubIndexedDb()

const KEY = 'bough.unfinished.app'
const empty = { note: '', long: [] as unknown[] }
const edited = { note: 'edited', long: ['x'.repeat(20_000), 7n] }
const reload = () => load(empty, indexedDbStorage())
let local: ReturnType<typeof memoryStorage>

beforeEach(async () => {
  vi.stubGlobal('localStorage', (local = memoryStorage()))
  await (await reload()).save({ note: 'saved' })
})

/** Opens a page whose writes never end, and closes it with one under way and one waiting. */
async function closeWithEdits({ arrives = false, signsOut = false } = {}) {
  const page = new EventTarget()
  vi.stubGlobal('window', page)
  const sent: unknown[] = []
  const stalled = finishingWrites({
    ...database,
    update(name, update) {
      sent.push(arrives && database.update(name, update))
      return new Promise(() => {})
    },
  })
  const storage = pieceStorage({ database: stalled, pieceSize: 1000, isAbsent: () => false })
  const app = await load(empty, storage)
  app.set({ long: edited.long })
  await vi.waitFor(() => expect(sent).toHaveLength(1))
  app.set({ note: edited.note })
  if (signsOut) app.store.persist.clearStorage()
  page.dispatchEvent(new Event('pagehide'))
  await Promise.all(sent)
  await settle()
  vi.stubGlobal('window', undefined)
  expect([...local.texts.keys()]).toEqual([KEY])
}

test.each([false, true])(
  'the next page makes the writes once, and removes their copy (they had arrived: %s)',
  async (arrives) => {
    await closeWithEdits({ arrives })
    const pages = await Promise.all([reload(), reload()])
    expect(pages.map((app) => [app.get(), app.errors])).toEqual([
      [edited, []],
      [edited, []],
    ])
    expect(local.texts.size).toBe(0)
    await expectSoundEntry()
  },
)

test('a tab that is open builds on them', async () => {
  const other = await load({ ...empty, count: 0 }, indexedDbStorage())
  await closeWithEdits()
  await other.save({ count: 1 })
  expect((await reload()).get()).toEqual({ ...edited, count: 1 })
})

test('they replace no write that they never saw', async () => {
  await closeWithEdits()
  const kept = local.getItem(KEY)!
  local.removeItem(KEY)
  await (await reload()).save({ note: 'later' })
  local.setItem(KEY, kept)
  expect([(await reload()).get(), local.texts.size]).toEqual([{ note: 'later', long: [] }, 0])
  await expectSoundEntry()
})

test('a sign-out removes them', async () => {
  await closeWithEdits()
  await indexedDbStorage().removeItem('app')
  expect([local.texts.size, (await reload()).get()]).toEqual([0, empty])
})

test('a sign-out that was waiting behind them is made by the next page, and only once', async () => {
  await closeWithEdits({ signsOut: true })
  // Users may have this text in their browsers. Never edit the fixture.
  expect(local.getItem(KEY)).toBe(unfinishedRemoval1.trim())
  const app = await reload()
  expect([app.get(), app.errors, local.texts.size]).toEqual([empty, [], 0])
  await app.save({ note: 'new' })
  expect((await reload()).get().note).toBe('new')
  await expectSoundEntry()
})

test('a sign-out that has ended leaves nothing for the next page', async () => {
  const page = new EventTarget()
  vi.stubGlobal('window', page)
  const options = { database: finishingWrites(database), pieceSize: 1000, isAbsent: () => false }
  const app = await load(empty, pieceStorage(options))
  app.store.persist.clearStorage()
  await app.store.persist.rehydrate()
  await app.save({ note: 'new' })
  page.dispatchEvent(new Event('pagehide'))
  vi.stubGlobal('window', undefined)
  expect([local.texts.size, (await reload()).get().note]).toEqual([0, 'new'])
})

test('while there is no room for them, the entry loads and they are kept', async () => {
  await closeWithEdits()
  const put = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(() => {
    throw new DOMException('No room', 'QuotaExceededError')
  })
  expect((await reload()).get().note).toBe('saved')
  put.mockRestore()
  expect((await reload()).get()).toEqual(edited)
})

test.each(['[{"repl', '7', '[null]', '[{}]'])('the copy %s does no harm', async (text) => {
  local.setItem(KEY, text)
  const app = await reload()
  expect([app.get().note, app.errors]).toEqual(['saved', []])
  await expectSoundEntry()
})

// Users may have such a text in their browsers. Never edit this fixture.
test('the saved sample opens whole', async () => {
  await indexedDbStorage().removeItem('app')
  await putRecords(JSON.parse(pieces1))
  local.setItem(KEY, unfinished1)
  const app = await load(defaults, indexedDbStorage(), { version: 3, codecs })
  expect([app.get(), app.errors]).toStrictEqual([{ ...sample2, added: 'A last edit' }, []])
  await expectSoundEntry()
})
