// A chat app whose messages have attached files, on a profile on disk.
import { expect, inject } from 'vitest'
import { SCREENSHOT } from '../browser/test-support/chats'
import type { Tab } from './drivers/browser'
import { eventually, siteOf, test, type Visit } from './test-support/harness'

declare const app: {
  attach(count: number): void
  remove(id: number): void
  edit(id: number, text: string): void
  undo(): void
  count(): number
  textOf(id: number): string
  /** Reads each file, and gives the ids of the messages whose file is as it was attached. */
  wholeFiles(): Promise<number[]>
  widthOfImage(id: number): Promise<number>
  filesWritten(): number
  filesStored(): Promise<number>
  saveNow(): Promise<void>
  signOut(): Promise<void>
}

const site = await siteOf(`
import { indexedDbStorage, persist, saveNow, syncTabs } from 'bough/persist'
import { createHistory, sliceOf } from 'bough/store'
import { createStore } from 'zustand'

let filesWritten = 0
const { put } = IDBObjectStore.prototype
IDBObjectStore.prototype.put = function (value, key) {
  if (value instanceof Blob) filesWritten++
  return put.call(this, value, key)
}

const onError = (error) => error.code === 'SIGNED_OUT' || console.error(error)
const store = createStore(persist(() => ({ messages: [] }), { name: 'chat', storage: indexedDbStorage(), onError }))
const history = createHistory(store)
syncTabs(store)
const messages = sliceOf(store, 'messages')
const png = Uint8Array.from(atob('${SCREENSHOT}'), (letter) => letter.charCodeAt(0))

/** A real PNG, which noise at its end brings to 1 MB. */
function bytesOf(id) {
  const words = new Int32Array(250_000)
  for (let at = 0, x = id + 1; at < words.length; at++) words[at] = x = (x ^= x << 13, x ^= x >>> 17, x ^ (x << 5))
  new Uint8Array(words.buffer).set(png)
  return words
}
const fileOf = (id) => new File([bytesOf(id)], id + ' ø.png', { type: 'image/png', lastModified: 1000 * id })

async function isWhole({ id, image }) {
  const [found, expected] = [new Int32Array(await image.arrayBuffer()), bytesOf(id)]
  const isSameFile = ['name', 'type', 'lastModified'].map((field) => image[field]).join() === [id + ' ø.png', 'image/png', 1000 * id].join()
  return isSameFile && found.length === expected.length && found.every((word, at) => word === expected[at])
}
const answer = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)))

store.persist.onFinishHydration(() => (window.app = {
  attach(count) {
    const start = messages.get().length
    messages.append(...Array.from({ length: count }, (_, at) => ({ id: start + at, text: '', image: fileOf(start + at) })))
  },
  remove: (id) => messages.item({ id }).remove(),
  edit: (id, text) => messages.item({ id }).assign({ text }),
  undo: () => void history.undo(),
  count: () => messages.get().length,
  textOf: (id) => messages.item({ id }).get().text,
  async wholeFiles() {
    const ids = []
    for (const message of messages.get()) if (await isWhole(message)) ids.push(message.id)
    return ids
  },
  async widthOfImage(id) {
    const image = Object.assign(new Image(), { src: URL.createObjectURL(messages.item({ id }).get().image) })
    await new Promise((resolve) => (image.onload = image.onerror = resolve))
    return image.naturalWidth
  },
  filesWritten: () => filesWritten,
  async filesStored() {
    const database = await answer(indexedDB.open('bough'))
    const keys = await answer(database.transaction('pieces').objectStore('pieces').getAllKeys())
    database.close()
    return keys.filter((key) => key.length === 3).length
  },
  saveNow: () => saveNow(store),
  signOut: () => store.persist.clearStorage(),
}))
`)

const idsUpTo = (count: number) => Array.from({ length: count }, (_, id) => id)
const wholeFiles = (tab: Tab) => tab.evaluate(() => app.wholeFiles())

async function visit(browser: Visit): Promise<Tab> {
  const tab = await browser.open('/')
  await eventually(tab, () => 'app' in window).toBe(true)
  return tab
}

test('200 images of 1 MB are saved, reloaded and synced, and an edit writes none', async ({
  browse,
}) => {
  const browser = await browse(site)
  const first = await visit(browser)
  for (let batch = 0; batch < 4; batch++)
    await first.evaluate(() => (app.attach(50), app.saveNow()))
  expect(await first.evaluate(() => app.filesWritten())).toBe(200)

  await browser.restart()
  const [ours, theirs] = [await visit(browser), await visit(browser)]
  expect(await ours.evaluate(() => app.widthOfImage(199))).toBeGreaterThan(0)
  await ours.evaluate(() => (app.edit(7, 'Edited'), app.saveNow()))
  await eventually(theirs, () => app.textOf(7)).toBe('Edited')
  await theirs.evaluate(() => (app.attach(1), app.saveNow()))
  await eventually(ours, () => app.count()).toBe(201)
  expect(await wholeFiles(ours)).toEqual(idsUpTo(201))
  expect(await ours.evaluate(() => app.filesWritten())).toBe(0)
  expect(await theirs.evaluate(() => app.filesWritten())).toBe(1)

  await ours.evaluate(() => app.signOut())
  await eventually(theirs, () => app.count()).toBe(0)
  expect(await ours.evaluate(() => app.filesStored())).toBe(0)
})

test('undo brings back a file from an earlier visit, after its deletion was saved', async ({
  browse,
}) => {
  const browser = await browse(site)
  await (await visit(browser)).evaluate(() => (app.attach(3), app.saveNow()))
  await browser.restart()
  const [ours, theirs] = [await visit(browser), await visit(browser)]
  await ours.evaluate(() => (app.remove(1), app.saveNow()))
  await eventually(theirs, () => app.count()).toBe(2)
  await theirs.evaluate(() => (app.edit(0, 'Edited'), app.saveNow()))
  // WebKit could not read the file again if it were deleted now.
  expect(await ours.evaluate(() => app.filesStored())).toBe(inject('engine') === 'WebKit' ? 3 : 2)

  await ours.evaluate(() => (app.undo(), app.saveNow()))
  await eventually(theirs, () => app.count()).toBe(3)
  for (const tab of [ours, theirs]) expect(await wholeFiles(tab)).toEqual([0, 1, 2])
  await browser.restart()
  expect(await wholeFiles(await visit(browser))).toEqual([0, 1, 2])
})
