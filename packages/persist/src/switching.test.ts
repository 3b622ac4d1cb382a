// `setOptions` with another name or storage, as for one key per account.
import { expect, test } from 'vitest'
import { saveNow } from '.'
import { memoryStorage, open, plain, slow } from '../test-support/apps'

const defaults = { notes: [] as object[], draft: '' }
const first = { notes: [{ id: 1, text: 'first' }], draft: 'first' }
const second = { notes: [{ id: 1, text: 'second' }], draft: 'second' }
const accounts = () => memoryStorage({ app: plain(first), other: plain(second) })

test('a reset between the switch and the hydration damages neither entry', async () => {
  const storage = accounts()
  const { store, set, errors } = open(defaults, storage)
  store.persist.setOptions({ name: 'other' })
  set(defaults, true)
  await store.persist.rehydrate()
  expect([store.getState(), storage.writes, errors]).toEqual([second, [], []])
})

test('the old data goes at the switch, and what is edited then waits for the load', async () => {
  const storage = accounts()
  const { store, set } = open(defaults, storage)
  store.persist.setOptions({ name: 'empty' })
  expect([store.getState(), store.persist.hasHydrated()]).toEqual([defaults, false])
  set({ notes: [...store.getState().notes, { id: 2 }] })
  await expect(saveNow(store)).rejects.toThrow('before it has loaded')
  await store.persist.rehydrate()
  expect(store.getState()).toEqual({ notes: [{ id: 2 }], draft: '' })
  expect([storage.writes, storage.getItem('empty')]).toEqual([
    ['empty'],
    expect.not.stringContaining('first'),
  ])
})

test('an edit whose save failed is tried again at the switch, and does not follow to the new name', async () => {
  const storage = accounts()
  const { store, set } = open(defaults, storage)
  storage.quota = 0
  set({ notes: [...first.notes, { id: 2 }] })
  storage.quota = Infinity
  store.persist.setOptions({ name: 'other' })
  await store.persist.rehydrate()
  expect([store.getState(), storage.writes]).toEqual([second, ['app']])
  expect(open({}, storage).store.getState()).toMatchObject({ notes: [{ id: 1 }, { id: 2 }] })
})

test('a delayed edit goes to the name that it was made under', async () => {
  const storage = accounts()
  const remote = slow(storage)
  const { store, set } = open(defaults, remote, { saveDelay: 60_000 })
  await remote.finish()
  set({ draft: 'edited' })
  for (const [name, state] of [
    ['other', second],
    ['app', { ...first, draft: 'edited' }],
  ] as const) {
    store.persist.setOptions({ name })
    void store.persist.rehydrate()
    await remote.finish()
    expect([store.getState(), storage.writes]).toEqual([state, ['app']])
  }
})

test('a hydration of the old name that ends after the switch shows nothing, and the new one loads', async () => {
  const remote = slow(accounts())
  const { store } = open(defaults, remote)
  const seen: unknown[] = []
  store.subscribe((state) => seen.push(state))
  store.persist.setOptions({ name: 'other' })
  await remote.finish()
  expect([seen.at(-1), JSON.stringify(seen).includes('first')]).toEqual([second, false])
})

test.each(['unreadable', plain(second, 1)])(
  'the old data goes even if the new entry is %s',
  async (text) => {
    const { store } = open(defaults, memoryStorage({ app: plain(first), other: text }))
    store.persist.setOptions({ name: 'other' })
    await store.persist.rehydrate()
    expect(store.getState()).toEqual(defaults)
  },
)

test('a store that has loaded nothing yet keeps its edits for the first name that it loads', async () => {
  const { store, set } = open(defaults, accounts(), { skipHydration: true })
  set({ notes: [{ id: 2 }] })
  await expect(saveNow(store)).rejects.toThrow('before it has loaded')
  store.persist.setOptions({ name: 'other' })
  await store.persist.rehydrate()
  expect(store.getState()).toEqual({ ...second, notes: [...second.notes, { id: 2 }] })
})

test('once it has been given a name, its edits do not follow it to another', async () => {
  const storage = accounts()
  const { store, set } = open(defaults, storage, { name: 'placeholder', skipHydration: true })
  store.persist.setOptions({ name: 'app' })
  set({ notes: [{ id: 2 }] })
  store.persist.setOptions({ name: 'other' })
  await store.persist.rehydrate()
  expect([store.getState(), storage.writes]).toEqual([second, []])
})

test('new options switch the storage', async () => {
  const [storage, other] = [accounts(), memoryStorage({ app: plain(second) })]
  const { store, set } = open(defaults, storage)
  store.persist.setOptions({ name: 'app', storage: other })
  await store.persist.rehydrate()
  set({ draft: 'edited' })
  expect([storage.writes, open({}, other).store.getState()]).toEqual([
    [],
    { ...second, draft: 'edited' },
  ])
})

test('new options for the same entry go on saving', () => {
  const storage = accounts()
  const { store, set } = open(defaults, storage)
  store.persist.setOptions({ name: 'app', storage, omit: ['notes'] })
  set({ draft: 'edited' })
  expect(open({}, storage).store.getState()).toEqual({ draft: 'edited' })
})
