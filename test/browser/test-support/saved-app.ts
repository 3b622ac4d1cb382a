// A page with one saved store. Its query chooses the storage and the options.
import type { BrowserContext, Page } from 'playwright-core'
import { bundle } from '../../test-support/bundle'
import { proseOf, SCREENSHOT, type Chat } from './chats'

export const APP = `
import { indexedDbStorage, persist, saveNow, syncTabs } from 'bough/persist'
import { del, get, set } from 'idb-keyval'
import { createStore } from 'zustand'

const query = new URLSearchParams(location.search)
// The store then stays loading, and the page does not wait for it.
const isStalled = query.has('stalled')
if (isStalled) indexedDB.open = () => new EventTarget()
const storage = {
  'idb-keyval': { getItem: get, setItem: set, removeItem: del },
  indexedDbStorage: indexedDbStorage(),
}[query.get('storage')]
const saveDelay = Number(query.get('saveDelay'))
const errors = []
const onError = (error) => (errors.push(error), query.has('quiet') || console.error(error))
const store = createStore(persist(() => ({ filler: [], items: [], chats: [] }), { name: 'app', storage, saveDelay, onError }))
if (query.has('sync')) syncTabs(store)

const prose = ${JSON.stringify(proseOf(0, 100_000))}
const photo = 'data:image/png;base64,${SCREENSHOT}'

const withFiles = (chats, convert) =>
  chats.map((chat) => ({ ...chat, messages: chat.messages.map((message) => message.file ? { ...message, file: convert(message.file) } : message) }))
const toBytes = (base64) => Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))
const toBase64 = (bytes) => btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))

let reply

const start = () => {
  window.app = {
    add: (id) => void store.setState(({ items }) => ({ items: [...items, { id }] })),
    ids: () => store.getState().items.map(({ id }) => id),
    fill: () => void store.setState({ filler: Array.from({ length: 2500 }, (_, id) => ({ id, text: prose.substr(id * 36, 150) })), essay: prose, photo }),
    chats: () => withFiles(store.getState().chats, toBase64),
    addChats: (added) => void store.setState(({ chats }) => ({ chats: [...chats, ...withFiles(added, toBytes)] })),
    setChats: (chats) => void store.setState({ chats: withFiles(chats, toBytes) }),
    keepChats: (ids) => void store.setState(({ chats }) => ({ chats: chats.filter(({ id }) => ids.includes(id)) })),
    attach: (file) => void store.setState(({ items }) => ({ items: [...items, { id: file.name, file }] })),
    renameInPlace: (id) => void ((store.getState().items[0].id = id), store.setState({})),
    stream(word) {
      reply ??= store.getState().items[0]
      reply.text += word
      store.setState(({ items }) => ({ items: [...items] }))
    },
    nest: (levels) => void store.setState({ chain: Array.from({ length: levels }).reduce((next) => ({ next }), null) }),
    depth() {
      let levels = 0
      for (let link = store.getState().chain; link; link = link.next) levels++
      return levels
    },
    codes: () => errors.map(({ code }) => code),
    messages: () => errors.map(({ message }) => message),
    get: (key) => store.getState()[key],
    set: (state) => void store.setState(state),
    size: () => store.getState().filler.length,
    switchTo: (name) => (store.persist.setOptions({ name }), store.persist.rehydrate()),
    saveNow: () => saveNow(store),
    signOut: () => store.persist.clearStorage(),
    setText: (text) => (storage ?? localStorage).setItem('app', text),
    text: async (key = 'app') => (await (storage ?? localStorage).getItem(key)) ?? null,
  }
}
if (isStalled || store.persist.hasHydrated()) start()
else store.persist.onFinishHydration(start)
`

export interface App {
  add(id: string): void
  ids(): string[]
  /** Sets 2,500 rows, a long text and an image. */
  fill(): void
  chats(): Chat[]
  addChats(chats: Chat[]): void
  setChats(chats: Chat[]): void
  keepChats(ids: string[]): void
  /** Adds an item that has the file, and its name for an id. */
  attach(file: File): void
  renameInPlace(id: string): void
  /** Appends to the text of the first item, in place, and holds on to that object for the next word. */
  stream(word: string): void
  nest(levels: number): void
  depth(): number
  codes(): string[]
  messages(): string[]
  get(key: string): unknown
  set(state: object): void
  size(): number
  switchTo(name: string): Promise<void>
  saveNow(): Promise<void>
  signOut(): Promise<void>
  setText(text: string): Promise<void>
  text(key?: string): Promise<string | null>
}

declare const app: App

let built: ReturnType<typeof bundle> | undefined

export async function openApp(profile: BrowserContext, query: string): Promise<Page> {
  const { code } = await (built ??= bundle(APP, []))
  const page = await profile.newPage()
  await page.route('**/saved.js', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: code }),
  )
  await page.route('**/saved?*', (route) =>
    route.fulfill({
      contentType: 'text/html',
      body: '<meta charset="utf-8"><link rel="icon" href="data:,"><script type="module" src="/saved.js"></script>',
    }),
  )
  await page.goto(`/saved?${query}`)
  await page.waitForFunction('window.app')
  return page
}

export const idsIn = (page: Page) => page.evaluate(() => app.ids())
