// @vitest-environment jsdom
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { createStore } from 'zustand'
import { saveNow, saveStatus, syncTabs } from '.'
import { memoryStorage, open, settle, slow } from '../test-support/apps'

afterEach(() => void vi.useRealTimers())

const defaults = { note: '', search: '' }

/** An app, with every status that its subscriber has heard. */
function watched(storage, config = {}, initial: object = defaults) {
  const app = open(initial, storage, config)
  const status = saveStatus(app.store)
  const heard = [status.get()]
  status.subscribe((value) => heard.push(value))
  return { ...app, get: app.store.getState, status, heard }
}

test('the status follows a load and a save', async () => {
  const storage = slow(memoryStorage())
  const app = watched(storage)
  await storage.finish()
  app.set({ note: 'Hello' })
  expect(app.status.get()).toBe('saving')
  await storage.finish()
  expect(app.heard).toEqual(['loading', 'saved', 'saving', 'saved'])
  expect(saveStatus(app.store)).toBe(app.status)
})

test('a synchronous storage has saved by the time that anyone looks', async () => {
  const app = watched(memoryStorage())
  app.set({ note: 'Hello' })
  await settle()
  expect(app.heard).toEqual(['saved'])
})

test('it is saving until the last of several edits is stored', async () => {
  const memory = memoryStorage()
  const storage = slow(memory)
  const app = watched(storage)
  app.set({ note: 'early' })
  for (const note of ['a', 'b', 'c', 'd']) {
    await storage.step()
    app.set({ note })
  }
  while (!memory.getItem('app')?.includes('"d"')) {
    expect(app.status.get()).toBe('saving')
    await storage.step()
  }
  await storage.finish()
  expect(app.heard).toEqual(['loading', 'saving', 'saved'])
})

test('an edit within saveDelay is saving, and a change to what is not saved is not', async () => {
  vi.useFakeTimers()
  const app = watched(memoryStorage(), { saveDelay: 200, omit: ['search'] })
  app.set({ search: 'milk' })
  expect(app.status.get()).toBe('saved')
  app.set({ note: 'Hello' })
  expect(app.status.get()).toBe('saving')
  await vi.advanceTimersByTimeAsync(200)
  expect(app.heard).toEqual(['saved', 'saving', 'saved'])
})

test('it knows of an edit from before it was first asked for', () => {
  vi.useFakeTimers()
  const app = open(defaults, memoryStorage(), { saveDelay: 200 })
  app.set({ note: 'Hello' })
  expect(saveStatus(app.store).get()).toBe('saving')
})

test('it stays failed until a save works, though the failure is reported once', async () => {
  const memory = memoryStorage()
  const storage = slow(memory)
  const app = watched(storage, { paths: ['note'] })
  await storage.finish()
  memory.quota = 0
  for (const change of [{ note: 'a' }, { note: 'b' }, { search: 'c' }]) {
    app.set(change)
    await storage.finish()
  }
  void app.store.persist.rehydrate()
  await storage.finish()
  expect([app.heard.slice(2), app.errors.length]).toEqual([['saving', 'failed'], 1])

  memory.quota = Infinity
  const saving = saveNow(app.store)
  await storage.finish()
  await saving
  expect(app.heard.slice(2)).toEqual(['saving', 'failed', 'saved'])
})

test('a load that fails ends the loading, and one that works ends the failure', async () => {
  const storage = memoryStorage()
  vi.spyOn(storage, 'getItem').mockRejectedValueOnce(new Error('Locked'))
  const app = watched(storage)
  await settle()
  await app.store.persist.rehydrate()
  await settle()
  expect(app.heard).toEqual(['loading', 'failed', 'saved'])
})

test.each([
  ['{', {}, 'UNREADABLE_DATA'],
  ['{"state":{},"version":0}', { migrations: { 1: () => null } }, 'MIGRATION_FAILED'],
])('data that could not be loaded is a failure until a save works: %s', (text, config, code) => {
  const app = watched(memoryStorage({ app: text }), config)
  expect([app.status.get(), app.codes()]).toEqual(['failed', [code]])
  app.set({ note: 'Hello' })
  expect(app.status.get()).toBe('saved')
})

test('it fails once a newer release has saved', async () => {
  const storage = memoryStorage()
  const app = watched(storage)
  const stop = syncTabs(app.store)
  storage.setItem('app', '{"format":2,"version":1,"state":{}}')
  window.dispatchEvent(new StorageEvent('storage', { key: 'app' }))
  await vi.waitFor(() => expect(app.heard).toEqual(['saved', 'failed']))
  stop()
})

test('it is failed for as long as the state holds a value that cannot be saved', async () => {
  vi.useFakeTimers()
  const app = watched(memoryStorage(), {}, { note: '', photo: null })
  app.set({ photo: new Blob(['pixels']) })
  expect(app.status.get()).toBe('failed')
  app.set({ note: 'Hello' })
  await vi.advanceTimersByTimeAsync(2000)
  expect(app.status.get()).toBe('failed')
  app.set({ photo: null })
  await vi.advanceTimersByTimeAsync(2000)
  expect(app.heard).toEqual(['saved', 'failed', 'saved'])
})

test('a store that changes objects in place is saving until they have been checked', async () => {
  vi.useFakeTimers()
  const storage = memoryStorage()
  const app = watched(storage, {}, { rows: [{ text: '' }] })
  function stream(text) {
    app.get().rows[0].text = text
    app.set({ rows: [...app.get().rows] })
  }
  stream('first')
  await vi.advanceTimersByTimeAsync(2000)
  stream('second')
  expect(app.status.get()).toBe('saving')
  await vi.advanceTimersByTimeAsync(2000)
  expect([app.heard.at(-1), storage.getItem('app')]).toEqual([
    'saved',
    expect.stringContaining('second'),
  ])
})

test('a sign-out or another name ends a failure, and loads again', async () => {
  const memory = memoryStorage()
  const storage = slow(memory)
  const app = watched(storage)
  memory.quota = 0
  const leave = [
    () => app.store.persist.clearStorage(),
    () => app.store.persist.setOptions({ name: 'b' }),
  ]
  for (const next of leave) {
    app.set({ note: 'Hello' })
    await storage.finish()
    void next()
    await storage.finish()
    expect(app.heard.slice(-3)).toEqual(['failed', 'loading', 'saved'])
  }
})

test('with skipHydration it is loading until the load', async () => {
  const app = watched(memoryStorage(), { skipHydration: true })
  app.set({ note: 'early' })
  await app.store.persist.rehydrate()
  await settle()
  expect(app.heard).toEqual(['loading', 'saved'])
})

test('it cannot be written to, and needs a store that is saved', () => {
  const status = saveStatus(open(defaults, memoryStorage()).store)
  expect(() => status.set('saved')).toThrow('Cannot write to a computed slice')
  expect(() => saveStatus(createStore(() => defaults))).toThrow("not made with bough's persist")
})

test('a load that has failed is over once another tab has repaired the entry', async () => {
  const storage = memoryStorage()
  const other = open(defaults, storage)
  other.set({ note: 'saved' })
  storage.setItem('app', '{"stat')
  const app = watched(storage)
  onTestFinished(syncTabs(app.store))
  expect(app.status.get()).toBe('failed')
  other.set({ note: 'repaired' })
  await settle()
  expect([app.get().note, app.status.get()]).toEqual(['repaired', 'saved'])
})
