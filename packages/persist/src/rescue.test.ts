// A page that is left before the storage has its edits.
import { IDBObjectStore } from 'fake-indexeddb'
import { BroadcastChannel as NodeChannel } from 'node:worker_threads'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { indexedDbStorage, saveNow } from '.'
import pieces1 from '../fixtures/pieces-1.json?raw'
import rescued1 from '../fixtures/rescued-1.json?raw'
import { memoryStorage, open, plain, replacedIn, settle, slow } from '../test-support/apps'
import { codecs, defaults as sampleDefaults, sample2 } from '../test-support/format-sample'
import {
  expectSoundEntry,
  inPiecesOf,
  load,
  putRecords,
  stubIndexedDb,
} from '../test-support/pieces'
import { database } from './pieces/database'
import { pieceStorage } from './pieces/piece-storage'

stubIndexedDb()

const rows = Array.from({ length: 3000 }, (_, id) => ({ id, text: `Row ${id} ${'x'.repeat(30)}` }))
const defaults = { note: '', other: '', log: [] as number[], rows: [] as typeof rows }
let local: ReturnType<typeof memoryStorage>

beforeEach(() => void (local = memoryStorage()))
afterEach(() => {
  vi.stubGlobal('window', undefined)
  vi.useRealTimers()
})

/** bough hears no sign-out through Node's channel, which it knows by `unref`. */
vi.stubGlobal('BroadcastChannel', function (name: string) {
  const channel = new NodeChannel(name)
  channel.unref()
  return Object.assign(channel, { unref: undefined })
})

function newWindow(localStorage = local) {
  const window = Object.assign(new EventTarget(), { localStorage })
  vi.stubGlobal('window', window)
  return window
}

const visit = (config = {}) => (newWindow(), load(defaults, indexedDbStorage(), config))

/** A page whose writes never end. With `arrives`, IndexedDB makes them all the same. */
function openStalled({ arrives = false, reads = true, start = defaults as object } = {}) {
  const window = newWindow()
  const never = () => new Promise<never>(() => {})
  const sent: unknown[] = []
  const update = (name, write) => (sent.push(arrives && database.update(name, write)), never())
  const stalled = { ...database, update, ...(!reads && { read: never }) }
  const app = open(
    start as typeof defaults,
    pieceStorage({ database: stalled, pieceSize: 1000, isAbsent: () => false }),
  )
  const fire = (type: string) => window.dispatchEvent(new Event(type, { cancelable: true }))
  const loaded = new Promise((resolve) => app.store.persist.onFinishHydration(resolve))
  return { ...app, window, sent, fire, loaded, leave: () => (fire('pagehide'), Promise.all(sent)) }
}

describe('on IndexedDB', () => {
  beforeEach(async () => (await load(defaults, inPiecesOf(1000))).save({ note: 'saved', rows }))

  test.each([false, true])(
    'the next pages merge the edits once (the write had arrived: %s)',
    async (arrives) => {
      const page = openStalled({ arrives })
      await page.loaded
      page.set({ log: [1] })
      await vi.waitFor(() => expect(page.sent).toHaveLength(1))
      page.set({ log: [1, 1], note: 'edited' })
      await page.leave()
      for (const app of await Promise.all([visit(), visit()])) {
        await app.save()
        expect([app.get(), app.errors]).toEqual([
          { ...defaults, log: [1, 1], note: 'edited', rows },
          [],
        ])
      }
      expect([(await visit()).get().log, local.length]).toEqual([[1, 1], 0])
      await expectSoundEntry()
    },
  )

  test('with files that are not stored yet, the browser asks, and their places keep what they had', async () => {
    const [avatar, photo] = [new Blob(['avatar']), new Blob(['photo'])]
    await (await visit()).save({ avatar, cover: null, log: [{ id: 1, text: '', photo }] })
    const page = openStalled()
    await page.loaded
    page.set({ note: 'edited' })
    expect(page.fire('beforeunload'), 'a stored file is no reason to ask').toBe(true)
    const added = ['a', 'b', 'c', 'd', 'e'].map((text) => new Blob([text]))
    const log = [{ id: 0, photo: added[2] }, added[3], { id: 1, text: 'edited', photo: added[4] }]
    page.set({ avatar: added[0], cover: added[1], log })
    expect(page.fire('beforeunload')).toBe(false)
    page.set({ note: 'edited again' })
    await page.leave()

    // The next page does not have the new files in memory.
    const deref = Reflect.get(WeakRef.prototype, 'deref')
    vi.spyOn(WeakRef.prototype, 'deref').mockImplementation(function () {
      return added.includes(deref.call(this)) ? undefined : deref.call(this)
    })
    const app = await visit()
    await app.save()
    const state = (await visit()).get()
    expect([state.note, state.cover, local.length]).toEqual(['edited again', null, 0])
    expect(state.log).toEqual([{ id: 0 }, { id: 1, text: 'edited', photo }])
    expect([await state.avatar.text(), await state.log[1].photo.text()]).toEqual([
      'avatar',
      'photo',
    ])
    expect(app.errors).toMatchObject([{ code: 'UNREADABLE_DATA' }])
    for (const path of ['avatar', 'cover', 'log[0].photo', 'log[1]', 'log[2].photo'])
      expect(app.errors[0].message).toContain(path)
  })

  test('it takes the room of the edit, not of the store', async () => {
    const page = openStalled()
    await page.loaded
    const edited = page.store.getState().rows.with(1500, { id: 1500, text: 'edited' })
    page.set({ rows: edited })
    local.quota = JSON.stringify(rows).length / 4
    expect(page.fire('beforeunload')).toBe(true)
    await page.leave()
    expect((await visit()).get().rows).toEqual(edited)
  })

  test.each([5, 1501, 2999])(
    'they are merged with what another tab has written to row %i since',
    async (at) => {
      const other = await visit()
      const page = openStalled()
      await page.loaded
      const ours = (list) =>
        list.with(1500, { id: 1500, text: 'ours' }).concat({ id: -1, text: '' })
      const theirs = (list) => list.with(at, { id: at, text: 'theirs' })
      page.set({ rows: ours(page.store.getState().rows) })
      await other.save({ rows: theirs(other.get().rows) })
      await page.leave()
      const app = await visit()
      await app.save()
      expect([app.get().rows, app.errors]).toEqual([ours(theirs(rows)), []])
    },
  )

  test('a clash with that is reported', async () => {
    const other = await visit()
    const page = openStalled()
    await page.loaded
    page.set({ note: 'ours' })
    await other.save({ note: 'theirs' })
    await page.leave()
    const app = await visit()
    await app.save()
    expect([app.get().note, app.codes()]).toEqual(['ours', ['EDIT_CONFLICT']])
    expect(replacedIn(await indexedDbStorage().getItem('app.replaced'))).toEqual([
      [['note'], 'theirs'],
    ])
  })

  test.each(['before', 'after'])(
    "an edit in a pagehide listener that comes %s bough's is kept",
    async (order) => {
      const edit = () => page.set({ note: 'last' })
      const window = newWindow()
      if (order === 'before') window.addEventListener('pagehide', edit)
      const stalled = { ...database, update: () => new Promise<never>(() => {}) }
      const page = await load(
        defaults,
        pieceStorage({ database: stalled, pieceSize: 1000, isAbsent: () => false }),
      )
      window.addEventListener('pagehide', edit)
      window.dispatchEvent(new Event('pagehide'))
      expect((await visit()).get().note).toBe('last')
    },
  )

  test('an edit while the store loads is kept, and so is a change in place', async () => {
    const page = openStalled({ reads: false, start: structuredClone(defaults) })
    page.store.getState().log.push(7)
    page.set({ other: 'early' })
    await page.leave()
    expect((await visit()).get()).toEqual({ note: 'saved', other: 'early', log: [7], rows })
  })

  test('an edit right after a sign-out is kept, and none from before it', async () => {
    const page = openStalled()
    await page.loaded
    page.set({ other: 'secret' })
    await vi.waitFor(() => expect(page.sent).toHaveLength(1))
    void page.store.persist.clearStorage()
    page.set({ note: 'new' })
    await page.leave()
    const app = await visit()
    await app.save()
    expect([app.get(), app.errors, local.length]).toEqual([{ ...defaults, note: 'new' }, [], 0])
  })

  test.each(['before', 'after'])(
    'the edits of a page that is left %s a sign-out in another are dropped',
    async (order) => {
      const other = await visit()
      const page = openStalled()
      await page.loaded
      page.set({ other: 'secret' })
      if (order === 'before') await page.leave()
      await other.store.persist.clearStorage()
      expect(local.length).toBe(0)
      if (order === 'after') await page.leave()
      expect(local.length).toBe(0)
      await other.save({ note: 'next user' })
      expect([(await visit()).get(), local.length]).toEqual([{ ...defaults, note: 'next user' }, 0])
    },
  )

  test("they are migrated for the app's next release", async () => {
    const page = openStalled()
    await page.loaded
    page.set({ note: 'edited' })
    await page.leave()
    const app = await visit({
      migrations: { 1: ({ note, ...rest }) => ({ ...rest, other: note }) },
    })
    expect([app.get().other, app.errors]).toEqual(['edited', []])
  })

  test('where they have no room, the browser asks', async () => {
    const page = openStalled()
    await page.loaded
    expect(page.fire('beforeunload')).toBe(true)
    page.set({ note: 'x'.repeat(5000) })
    local.quota = 1000
    expect(page.fire('beforeunload')).toBe(false)
  })

  test('a copy stays until the next has taken its place', async () => {
    const page = openStalled()
    await page.loaded
    page.set({ note: 'edited' })
    page.fire('beforeunload')
    page.set({ other: 'x'.repeat(5000) })
    local.quota = 1000
    await page.leave()
    const app = await visit()
    await app.save()
    expect(app.get().note).toBe('edited')
  })

  test('while IndexedDB has no room, they are shown and stay', async () => {
    const page = openStalled()
    await page.loaded
    page.set({ note: 'edited' })
    await page.leave()
    const put = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(() => {
      throw new DOMException('No room', 'QuotaExceededError')
    })
    const app = await visit()
    await expect(app.save()).rejects.toMatchObject({ code: 'STORAGE_FULL' })
    put.mockRestore()
    expect([app.get().note, (await visit()).get().note]).toEqual(['edited', 'edited'])
  })

  test('a page that stays after all takes its copy back', async () => {
    const window = newWindow()
    const app = await load(defaults, indexedDbStorage())
    app.set({ note: 'edited' })
    window.dispatchEvent(new Event('beforeunload'))
    expect(local.length).toBe(1)
    await app.save({ note: 'saved' })
    expect([local.length, (await visit()).get().note]).toEqual([0, 'saved'])
  })

  test.each(['{"edi', '7', '{"edits":[{}]}'])('the copy %s does no harm', async (text) => {
    local.setItem('bough.unsaved.page.app', text)
    const app = await visit()
    expect([app.get().note, local.length]).toEqual(['saved', 0])
  })
})

test('edits for an entry that is not there yet go at a sign-out, even once a page has them', async () => {
  const signingOut = await visit()
  const left = openStalled()
  await left.loaded
  left.set({ note: 'secret' })
  await left.leave()

  newWindow()
  const update = vi.spyOn(database, 'update').mockImplementationOnce(async (...write) => {
    await signingOut.store.persist.clearStorage()
    return database.update(...write)
  })
  const reader = await load(defaults, inPiecesOf(1000))
  await saveNow(reader.store).catch(() => {})
  expect(update).toHaveBeenCalled()
  expect([reader.get(), (await visit()).get()]).toEqual([defaults, defaults])
})

// Users may have such a text in their browsers. Never edit this fixture.
test('the saved sample opens whole', async () => {
  await putRecords(JSON.parse(pieces1))
  local.setItem('bough.unsaved.page.app', rescued1)
  newWindow()
  const app = await load(sampleDefaults, indexedDbStorage(), { version: 3, codecs })
  expect([app.get(), app.errors]).toStrictEqual([
    { ...sample2, added: new Set(['A last edit']) },
    [],
  ])
})

describe('on localStorage', () => {
  const openTab = () => ({ window: newWindow(), ...open(defaults, undefined) })

  /** Two tabs write at the same moment, so the second replaces what the first has written. */
  function race() {
    vi.useFakeTimers()
    openTab().set({ rows })
    const tabs = [openTab(), openTab()]
    const stale = local.getItem('app')!
    tabs[0]!.set({ note: 'first' })
    local.setItem('app', stale)
    tabs[1]!.set({ other: 'second' })
    return tabs
  }
  const both = { ...defaults, rows, note: 'first', other: 'second' }

  test('two tabs that write and are left at the same moment lose nothing', () => {
    for (const { window } of race()) window.dispatchEvent(new Event('pagehide'))
    vi.clearAllTimers()
    expect(openTab().store.getState()).toEqual(both)
    vi.advanceTimersByTime(5000)
    expect([openTab().store.getState(), local.length]).toEqual([both, 1])
  })

  test('nor if they are left later, with no edit in between', () => {
    const tabs = race()
    vi.runAllTimers()
    for (const { window } of tabs) window.dispatchEvent(new Event('pagehide'))
    expect([local.length, openTab().store.getState()]).toEqual([1, both])
  })

  test("a page's last edit is not made again without those before it", () => {
    vi.useFakeTimers()
    const left = openTab()
    const versions = [{ note: 'first' }, { other: 'second' }, { log: [3] }].map((edit) => {
      left.set(edit)
      return local.getItem('app')!
    })
    left.window.dispatchEvent(new Event('pagehide'))
    // Each of these stands for a write by a tab that had seen no more than that.
    local.setItem('app', versions[1]!)
    const reader = openTab()
    local.setItem('app', versions[0]!)
    reader.set({ rows })
    expect(openTab().store.getState()).toEqual({ note: 'first', other: 'second', log: [3], rows })
  })

  test('the browser asks only about an edit that could not be saved', async () => {
    const { window, set, store } = openTab()
    const mayLeave = () => window.dispatchEvent(new Event('beforeunload', { cancelable: true }))
    set({ note: 'saved' })
    local.quota = local.getItem('app')!.length
    expect(mayLeave()).toBe(true)
    set({ note: 'does not fit' })
    expect(mayLeave()).toBe(false)
    local.quota = Infinity
    await saveNow(store)
  })
})

test('another storage, which may be encrypting, leaves nothing in localStorage', async () => {
  const window = newWindow()
  const remote = slow(memoryStorage({ app: plain({}) }))
  const { set } = open(defaults, remote)
  await remote.finish()
  set({ note: 'secret' })
  await settle()
  window.dispatchEvent(new Event('pagehide'))
  expect(local.writes).toEqual([])
})
