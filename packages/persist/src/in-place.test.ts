// @vitest-environment jsdom
import { defineContainer, EntityMap, setIn } from '@bough/core'
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { createStore, type StateCreator } from 'zustand'
import { createJSONStorage, persist as plainPersist } from 'zustand/middleware'
import { persist, saveNow, syncTabs, type StringStorage } from '.'
import { memoryStorage, open, plain, settle, slow } from '../test-support/apps'

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }))
afterEach(() => {
  vi.runAllTimers()
  vi.useRealTimers()
  vi.restoreAllMocks()
  localStorage.clear()
})

const twoSeconds = () => vi.advanceTimersByTime(2000)
const saved = (storage: StringStorage, config = {}) => open({}, storage, config).store.getState()
const hide = () => vi.spyOn(document, 'visibilityState', 'get').mockReturnValue('hidden')
const chatsOf = (...texts: string[]) => ({ chats: texts.map((text, id) => ({ id, text })) })

/** An app that has saved two chats, and the live list of them. */
function openChats(config = {}, storage = memoryStorage()) {
  const app = open(chatsOf(), storage, config)
  app.set(chatsOf('old', 'other'))
  void saveNow(app.store)
  return { ...app, storage, chats: app.store.getState().chats }
}

test.each([
  ['a copy of its list', (chats: object[]) => [...chats]],
  ['the same list', (chats: object[]) => chats],
])('an item that is changed in place and set in %s is saved, and reported once', (_, list) => {
  const { set, storage, chats, errors } = openChats()
  for (const text of ['new', 'newer']) {
    chats[0]!.text = text
    set({ chats: list(chats) })
    twoSeconds()
    expect(saved(storage)).toEqual(chatsOf(text, 'other'))
  }
  expect(errors).toMatchObject([{ code: 'CHANGED_IN_PLACE', path: ['chats', 0, 'text'] }])
})

describe.each(['localStorage', 'an asynchronous storage'])('a streamed reply on %s', (kind) => {
  interface Chat {
    sessions: { id: number; messages: { role: string; content: string }[] }[]
    ask(question: string): (token: string) => void
  }
  const chat: StateCreator<Chat> = (set, get) => ({
    sessions: [{ id: 1, messages: [] }],
    ask(question) {
      const reply = { role: 'assistant', content: '' }
      const [session] = get().sessions
      session!.messages = [...session!.messages, { role: 'user', content: question }, reply]
      set({ sessions: get().sessions })
      return (token) => {
        reply.content += token
        set({ sessions: [...get().sessions] })
      }
    },
  })
  const storage: StringStorage =
    kind === 'localStorage'
      ? localStorage
      : {
          getItem: async (key) => localStorage.getItem(key),
          setItem: async (key, text) => localStorage.setItem(key, text),
          removeItem: async (key) => localStorage.removeItem(key),
        }

  async function streamAndReload(start: () => { getState(): Chat }) {
    const store = start()
    await settle()
    for (const question of ['Hello?', 'And then?']) {
      const receive = store.getState().ask(question)
      for (const token of 'It arrives one word at a time'.split(/(?= )/)) {
        receive(token)
        await vi.advanceTimersByTimeAsync(130)
      }
    }
    await vi.advanceTimersByTimeAsync(2000)
    const reloaded = start()
    await settle()
    return reloaded.getState().sessions
  }

  test("has the same text after a reload as with zustand's own options", async () => {
    const theirs = { name: 'zustand', storage: createJSONStorage<Chat>(() => storage) }
    const ours = { name: 'bough', storage, onError() {} }
    const expected = await streamAndReload(() => createStore(plainPersist(chat, theirs)))
    expect(expected[0]!.messages[3]!.content).toBe('It arrives one word at a time')
    expect(await streamAndReload(() => createStore(persist(chat, ours)))).toEqual(expected)
  })
})

class Tally {
  #marks: number[]
  constructor(marks: number[]) {
    this.#marks = marks
  }
  get marks() {
    return this.#marks
  }
}
class Shelf {
  constructor(public books: Record<string, { n: number }>) {}
}
defineContainer(Shelf, {
  keys: (shelf) => Object.keys(shelf.books),
  has: (shelf, key: string) => key in shelf.books,
  get: (shelf, key: string) => shelf.books[key],
  set: (shelf, key: string, book: { n: number }) => new Shelf({ ...shelf.books, [key]: book }),
  remove: ({ books: { ...books } }, key: string) => (delete books[key], new Shelf(books)),
})
class Registry extends Map<string, number> {}
const codecOf = <T, Saved>(Class: new (saved: Saved) => T, save: (value: T) => Saved) => ({
  is: (value: unknown) => value instanceof Class,
  save,
  load: (data: Saved) => new Class(data),
})
const codecs = {
  tally: codecOf(Tally, (tally) => tally.marks),
  shelf: codecOf(Shelf, (shelf) => shelf.books),
  registry: codecOf(Registry, (registry) => [...registry]),
}

const rows = (length: number) => Array.from({ length }, (_, id) => ({ id, n: 0 }))
const change = <T>(name: string, make: () => T, edit: (value: T) => unknown) =>
  [name, make, edit] as [string, () => unknown, (value: unknown) => unknown]
const CHANGES = [
  change(
    'a new field',
    () => ({}),
    (value) => Object.assign(value, { a: undefined }),
  ),
  change(
    'a deleted field',
    () => ({ a: 1, b: 2 }),
    (value) => Reflect.deleteProperty(value, 'a'),
  ),
  ...[3, 100].flatMap((size) => [
    change(
      `push on ${size}`,
      () => rows(size),
      (list) => list.push({ id: -1, n: 1 }),
    ),
    change(
      `splice on ${size}`,
      () => rows(size),
      (list) => list.splice(1, 1),
    ),
    change(
      `sort on ${size}`,
      () => rows(size),
      (list) => list.sort((a, b) => b.id - a.id),
    ),
    change(
      `a record of ${size}`,
      () => Object.fromEntries(rows(size).entries()),
      (record) => record[1]!.n++,
    ),
    change(
      `a Map of ${size}`,
      () => new Map(rows(size).entries()),
      (map) => map.delete(1),
    ),
    change(
      `an EntityMap of ${size}`,
      () => new EntityMap(rows(size).entries()),
      (map) => map.get(1)!.n++,
    ),
  ]),
  change(
    "a Map's value",
    () => new Map(rows(2).entries()),
    (map) => map.get(1)!.n++,
  ),
  change(
    'a Set',
    () => new Set([1]),
    (set) => set.add(2),
  ),
  change(
    "a Set's member",
    () => new Set(rows(2)),
    ([row]) => row!.n++,
  ),
  change(
    'a Date',
    () => new Date(0),
    (date) => date.setTime(5),
  ),
  change(
    'a URL',
    () => new URL('https://example.com/'),
    (url) => (url.hash = 'top'),
  ),
  change(
    'a typed array',
    () => new Float64Array(3),
    (array) => array.fill(1.5, 1),
  ),
  change(
    'an ArrayBuffer',
    () => new ArrayBuffer(3),
    (buffer) => new Uint8Array(buffer).fill(7),
  ),
  change(
    'a class with a codec',
    () => new Tally([1]),
    (tally) => tally.marks.push(2),
  ),
  change(
    'a subclass of Map',
    () => new Registry([['a', 1]]),
    (map) => map.set('b', 2),
  ),
  change(
    'a custom container',
    () => new Shelf({ a: { n: 0 } }),
    (shelf) => shelf.books.a!.n++,
  ),
  change(
    'an empty custom container',
    () => new Shelf({}),
    (shelf) => (shelf.books.a = { n: 1 }),
  ),
]

/** How a value is stored. That tells private fields and the order of keys apart. */
function textOf(value: unknown) {
  const storage = memoryStorage()
  open({}, storage, { codecs }).set({ value })
  return JSON.stringify(JSON.parse(storage.getItem('app')!).state)
}
const savedText = (storage: StringStorage) =>
  textOf((saved(storage, { codecs }) as { value: unknown }).value)

describe.each(CHANGES)('%s', (_, make, edit) => {
  const edited = () => {
    const value = make()
    edit(value)
    return textOf(value)
  }

  test.each(['the defaults', 'a load', 'a write'])('is saved if it came from %s', (source) => {
    const storage = memoryStorage()
    if (source === 'a load') open({}, storage, { codecs }).set({ value: make() })
    const value = source === 'the defaults' ? make() : null
    const { store, set, codes } = open({ value }, storage, { codecs })
    if (source === 'a write') set({ value: make() })
    twoSeconds()
    expect(codes()).toEqual([])
    edit(store.getState().value)
    set({})
    twoSeconds()
    expect([savedText(storage), codes()]).toEqual([edited(), ['CHANGED_IN_PLACE']])
  })

  test('does not change the default that a sign-out brings back', async () => {
    const { store } = open({ value: make() }, memoryStorage(), { codecs })
    edit(store.getState().value)
    await saveNow(store)
    await store.persist.clearStorage()
    expect(textOf(store.getState().value)).toBe(textOf(make()))
  })
})

describe('the change is saved', () => {
  test.each([100, 60_000])('within two seconds under a saveDelay of %i', (saveDelay) => {
    const { set, storage, chats } = openChats({ saveDelay })
    chats[0]!.text = 'new'
    set({})
    twoSeconds()
    expect(saved(storage)).toEqual(chatsOf('new', 'other'))
  })

  test.each([
    ['is hidden', () => (hide(), document.dispatchEvent(new Event('visibilitychange')))],
    ['closes', () => dispatchEvent(new Event('pagehide'))],
  ])('when the page %s', (_, leave) => {
    const { set, storage, chats } = openChats()
    chats[0]!.text = 'new'
    set({})
    leave()
    expect(saved(storage)).toEqual(chatsOf('new', 'other'))
  })

  test('at once while the page is hidden', () => {
    const { set, storage, chats } = openChats()
    hide()
    chats[0]!.text = 'new'
    set({})
    expect(saved(storage)).toEqual(chatsOf('new', 'other'))
  })

  test('by saveNow, even with no write to the store', async () => {
    const { store, storage, chats } = openChats()
    chats.pop()
    await saveNow(store)
    expect(saved(storage)).toEqual(chatsOf('old'))
  })

  test('without a read when a page on an asynchronous storage closes', async () => {
    const storage = memoryStorage({ app: plain(chatsOf('old')) })
    const remote = slow(storage)
    const { store, set } = open(chatsOf(), { ...remote, setItem: storage.setItem })
    await remote.finish()
    store.getState().chats[0]!.text = 'new'
    set({})
    dispatchEvent(new Event('beforeunload'))
    expect(saved(storage)).toEqual(chatsOf('new'))
  })

  test('and merged if it came before hydration', async () => {
    const storage = memoryStorage({ app: plain(chatsOf('old')) })
    const remote = slow(storage)
    const { store, set } = open(chatsOf(), remote)
    store.getState().chats.push({ id: 1, text: 'early' })
    set({})
    await remote.finish()
    expect(
      store
        .getState()
        .chats.map(({ text }) => text)
        .toSorted(),
    ).toEqual(['early', 'old'])
    expect(saved(storage)).toEqual(store.getState())
  })

  test('although writes go on while a long check pauses', () => {
    const storage = memoryStorage()
    const { store, set } = open({ rows: new EntityMap(rows(5000).entries()) }, storage)
    let now = Date.now()
    vi.spyOn(Date, 'now').mockImplementation(() => (now += 4))
    store.getState().rows.get(0)!.n = -1
    for (let n = 1; n <= 40; n++) {
      set(setIn(store.getState(), ['rows', 4000, 'n'], n))
      vi.advanceTimersToNextTimer()
    }
    expect(storage.getItem('app')!.slice(0, 300)).toContain('{"id":0,"n":-1}')
  })
})

describe('nothing is saved or reported', () => {
  test('for what paths and omit leave out', () => {
    const storage = memoryStorage()
    const state = { cache: { n: 0 }, todos: [{ id: 1, view: { n: 0 } }] }
    const omit = ['todos.*.view', 'todos.*.isOpen']
    const { set, codes } = open(state, storage, { paths: ['todos'], omit })
    state.cache.n++
    state.todos[0]!.view.n++
    Object.assign(state.todos[0]!, { isOpen: true })
    set({})
    twoSeconds()
    expect([storage.writes, codes()]).toEqual([[], []])
  })

  test('for a getter, or a cycle that has not changed', () => {
    let reads = 0
    const node = {
      get reads() {
        return ++reads
      },
      children: [] as object[],
    }
    node.children.push({ parent: node })
    const { set, codes } = open({ node }, memoryStorage())
    set({ n: 1 })
    twoSeconds()
    expect([reads, codes()]).toEqual([0, ['CYCLE']])
  })
})

test('an item that a change in place takes out of omit is saved', () => {
  const storage = memoryStorage()
  const todos = [{ id: 1, isDraft: true }]
  const { set } = open({ todos }, storage, {
    paths: ['todos'],
    omit: [['todos', { isDraft: true }]],
  })
  todos[0]!.isDraft = false
  set({})
  twoSeconds()
  expect(saved(storage)).toEqual({ todos })
})

test('a long list that is sorted in place and then edited is never stored with an item twice', () => {
  const storage = memoryStorage()
  const { store, set } = open({ rows: rows(100) }, storage)
  store.getState().rows.reverse()
  set(setIn(store.getState(), ['rows', 3, 'n'], 1))
  expect(saved(storage)).toEqual(store.getState())
})

describe('a change in place does not reach', () => {
  test('the entry if it follows clearStorage', () => {
    const { store, set, storage, chats } = openChats()
    void store.persist.clearStorage()
    chats[0]!.text = 'new'
    set({})
    twoSeconds()
    expect(storage.texts.size).toBe(0)
  })

  test('the entry after a sign-out', async () => {
    const storage = memoryStorage()
    const { store, set } = open({ user: { token: '' } }, storage)
    store.getState().user.token = 'secret'
    set({})
    void store.persist.clearStorage()
    await store.persist.rehydrate()
    twoSeconds()
    expect([store.getState(), storage.texts.size]).toEqual([{ user: { token: '' } }, 0])
  })

  test.each(['name', 'options'])('the next account, given a new %s', async (what) => {
    const storage = memoryStorage()
    const { store, set } = open(chatsOf(), storage)
    store.getState().chats.push({ id: 0, text: 'secret' })
    set({})
    store.persist.setOptions(
      what === 'name' ? { name: 'next' } : { name: 'next', storage, omit: [] },
    )
    await store.persist.rehydrate()
    twoSeconds()
    expect([store.getState(), saved(storage)]).toEqual([chatsOf(), chatsOf('secret')])
    expect(storage.getItem('next')).toBeNull()
  })
})

describe('beside another tab', () => {
  const expected = {
    chats: [
      { id: 0, text: 'new', isPinned: true },
      { id: 1, text: 'other' },
      { id: 2, text: 'added' },
    ],
  }
  function editInBoth(config = {}) {
    const app = openChats(config)
    const other = open(chatsOf(), app.storage)
    app.chats[0]!.text = 'new'
    app.chats.push({ id: 2, text: 'added' })
    app.set({})
    other.set(
      setIn<object>(other.store.getState(), ['chats', 0, 'isPinned'] as never, true as never),
    )
    return app
  }

  test('both edits to one item are saved', () => {
    const { storage, codes } = editInBoth()
    twoSeconds()
    expect([saved(storage), codes()]).toEqual([expected, ['CHANGED_IN_PLACE']])
  })

  test.each([0, 60_000])(
    "the store keeps its objects if the other tab's edit comes before the check, under a saveDelay of %i",
    (saveDelay) => {
      const { store, storage, chats } = editInBoth({ saveDelay })
      onTestFinished(syncTabs(store))
      dispatchEvent(new StorageEvent('storage'))
      expect(saved(storage)).toEqual(expected)
      expect(store.getState().chats).toBe(chats)
    },
  )

  test.each([0, 3000])(
    'a reply that is streamed in place beside %i others is not cut off',
    (count) => {
      const storage = memoryStorage()
      const { store, set } = open(chatsOf(), storage)
      onTestFinished(syncTabs(store))
      set(chatsOf(...Array(count + 1).fill('')))
      const reply = store.getState().chats.at(-1)!
      for (let word = 1; word <= 80; word++) {
        reply.text += 'word '
        set({ chats: [...store.getState().chats] })
        vi.advanceTimersByTime(10)
        if (word % 20 !== 0) continue
        const other = open(chatsOf(), storage)
        other.set(setIn<unknown>(other.store.getState(), ['chats', count, 'flag'], word))
        dispatchEvent(new StorageEvent('storage'))
      }
      twoSeconds()
      expect(saved(storage).chats.at(-1)).toEqual({ id: count, text: 'word '.repeat(80), flag: 80 })
      expect(store.getState().chats.at(-1)).toBe(reply)
    },
  )

  test('one that was saved is made again, once, after a write that never saw it', () => {
    const { store, set, storage, chats } = openChats()
    const late = memoryStorage(Object.fromEntries(storage.texts))
    for (const text of ['a', 'b']) {
      chats.push({ id: chats.length, text })
      set({})
      twoSeconds()
    }
    open(chatsOf(), late).set(chatsOf('theirs', 'other'))
    storage.setItem('app', late.getItem('app')!)
    onTestFinished(syncTabs(store))
    dispatchEvent(new StorageEvent('storage'))
    expect(saved(storage)).toEqual(chatsOf('theirs', 'other', 'a', 'b'))
  })
})

test('what a hidden page streams during one slow write is saved once, with no clash', async () => {
  const storage = memoryStorage()
  const remote = slow(storage)
  const { store, set, errors } = open({ words: [] as string[] }, remote)
  await remote.finish()
  hide()
  let now = Date.now()
  vi.spyOn(Date, 'now').mockImplementation(() => now)
  for (let count = 0; count < 100; count++) {
    now += 20
    set({ words: [...store.getState().words, 'la'] })
    if (count < 2) await remote.step()
  }
  await remote.finish()
  expect([saved(storage).words.length, errors]).toEqual([100, []])
})

test('the timers that follow a save keep no process alive', () => {
  const timers: { hasRef(): boolean }[] = []
  const start = setTimeout
  vi.spyOn(globalThis, 'setTimeout').mockImplementation(((...args: [() => void, number]) => {
    const timer = start(...args)
    timers.push(timer as never)
    return timer
  }) as never)
  open({ n: 0 }, memoryStorage()).set({ n: 1 })
  expect(timers.map((timer) => timer.hasRef())).toEqual([false, false])
})

test.each([false, true])('the check takes a twentieth of the time (hidden: %s)', (isHidden) => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] })
  let busy = 0
  class Slow {}
  // Each look at one of these takes a millisecond.
  const save = () => (vi.setSystemTime(Date.now() + 1), busy++, 'x'.repeat(1000))
  const config = {
    paths: ['rows'],
    codecs: { Slow: { is: (value) => value instanceof Slow, save, load: () => new Slow() } },
  }
  const { set } = open(
    { rows: Array.from({ length: 300 }, () => new Slow()), n: 0 },
    memoryStorage(),
    config,
  )
  if (isHidden) hide()
  busy = 0
  const start = Date.now()
  for (let n = 1; n <= 300; n++) {
    set({ n })
    vi.advanceTimersByTime(200)
  }
  expect(busy).toBeGreaterThan(300)
  expect(busy / (Date.now() - start)).toBeLessThan(0.06)
})
