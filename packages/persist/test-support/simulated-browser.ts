// A storage that several tabs share, in which nothing happens until the simulation says so.
import { vi } from 'vitest'
import type { StringStorage } from '../src'
import type { Database } from '../src/pieces/database'
import { pieceStorage } from '../src/pieces/piece-storage'
import { memoryStorage } from './apps'
import { MemoryDatabase } from './memory-database'

/** Gives a whole number below `limit`. */
export type Random = (limit: number) => number

export function createRandom(seed: number): Random {
  let state = seed
  return (limit) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0
    return Math.floor((state / 2 ** 32) * limit)
  }
}

/** Tabs hear of writes to an instance of this class through their window, as for `localStorage`. */
class SimulatedStorage {}

type Text = string | null

/** A synchronous storage answers from each tab's own copy, which is brought up to date late. */
export const SORTS = ['synchronous', 'asynchronous', 'pieces'] as const
export type Sort = (typeof SORTS)[number]

function inSmallPieces(database: Database): StringStorage {
  return pieceStorage({ database, pieceSize: 60, isAbsent: () => false })
}

export class SimulatedBrowser {
  /** The entries as the browser's own process has them. */
  readonly #texts = new Map<string, string>()
  readonly #database = new MemoryDatabase()
  /** Beside any other storage, `localStorage` holds only what closing pages leave. */
  readonly #local = memoryStorage()
  /** One in this many writes fails, half of them after taking effect. 0 for none. */
  failEvery = 0
  /** Whether a message between tabs waits for its step, as a storage's work does. */
  delaysMessages = false
  /** What has happened so far, for the message of a failure. */
  readonly trace: string[] = []
  readonly #random: Random
  readonly #sort: Sort
  /** Within a queue things happen in order. Between queues any order is possible. */
  readonly #queues = new Set<(() => void)[]>()
  readonly #tabs = new Set<(key: string, text: Text, writer: unknown) => void>()
  readonly #channels = new Set<(message: unknown) => void>()

  constructor(random: Random, sort: Sort) {
    this.#random = random
    this.#sort = sort
    vi.stubGlobal('Storage', SimulatedStorage)
    vi.stubGlobal('BroadcastChannel', function () {
      return window.connect()
    })
  }

  /** Lets one thing happen, and tells whether anything was waiting. */
  step(): boolean {
    const ready = [...this.#queues].filter((queue) => queue.length > 0)
    ready[this.#random(ready.length)]?.shift()!()
    return ready.length > 0
  }

  /** A storage that has what is stored now, answers without the simulation, and keeps no write. */
  inspect(): StringStorage {
    if (this.#sort !== 'pieces') return memoryStorage(Object.fromEntries(this.#texts))
    this.#database.expectSoundEntry('app')
    return inSmallPieces({
      read: async (name, known) => this.#database.read(name, known),
      update: async () => true,
      replace: async () => {},
    })
  }

  /** Every key of every storage, with all that it holds. */
  everything(): [key: string, text: string][] {
    return [...this.#texts, ...this.#local.texts, ...this.#database.everything()]
  }

  openTab(name: string) {
    const window = new EventTarget()
    const copy = new Map(this.#texts)
    const unconfirmed = new Map<string, number>()
    const outgoing = this.#queue()
    const incoming = this.#queue()
    let isOpen = true

    const hear = (key: string, text: Text, writer: unknown) =>
      incoming.push(() => {
        if (writer === window) return void unconfirmed.set(key, unconfirmed.get(key)! - 1)
        // As in Chromium, a tab ignores writes that its own will replace.
        if (!unconfirmed.get(key)) store(copy, key, text)
        const event = Object.assign(new Event('storage'), { key })
        const late = this.#queue(() => {
          this.#queues.delete(late)
          window.dispatchEvent(event)
        })
      })
    if (this.#sort === 'synchronous') this.#tabs.add(hear)

    const commit = (key: string, text: Text) => {
      this.trace.push(`${key} stored by ${name}: ${text}`)
      store(this.#texts, key, text)
      for (const tab of this.#tabs) tab(key, text, window)
    }
    const write = (text: Text, takeEffect: () => void) => {
      const fails = text !== null && this.failEvery > 0 && this.#random(this.failEvery) === 0
      if (!fails || this.#random(2) === 0) takeEffect()
      if (fails) throw new Error('The disk is busy')
    }
    const writeCopy = (key: string, text: Text) =>
      write(text, () => {
        if (!isOpen) return
        store(copy, key, text)
        unconfirmed.set(key, (unconfirmed.get(key) ?? 0) + 1)
        outgoing.push(() => commit(key, text))
      })
    /** The call takes effect at one moment, and its answer arrives at a later one. */
    const request = <Result>(act: () => Result) =>
      new Promise<Result>((resolve, reject) => {
        if (!isOpen) return
        outgoing.push(() => {
          try {
            const result = act()
            incoming.push(() => resolve(result))
          } catch (error) {
            incoming.push(() => reject(error))
          }
        })
      })
    const writeLater = (key: string, text: Text) =>
      request(() => write(text, () => commit(key, text)))

    const database: Database = {
      read: (key, known) => request(() => this.#database.read(key, known)),
      update: (key, update) =>
        request(() => {
          const { text } = update.head
          if (!this.#database.isStill(key, update.replaces)) return false
          write(text, () => (this.#database.update(key, update), commit(key, text)))
          return true
        }),
      replace: (key, head) =>
        request(() => {
          const text = head.text || null
          write(text, () => (this.#database.replace(key, head), commit(key, text)))
        }),
    }
    const isAsync = this.#sort === 'asynchronous'

    const wholeTexts = {
      get length() {
        return copy.size
      },
      key: (at: number) => [...copy.keys()][at],
      getItem: (key: string) => (isAsync ? request(() => this.#texts.get(key)) : copy.get(key)),
      setItem: (key: string, text: string) => (isAsync ? writeLater : writeCopy)(key, text),
      removeItem: (key: string) => (isAsync ? writeLater : writeCopy)(key, null),
    }
    const storage: StringStorage = this.#sort === 'pieces' ? inSmallPieces(database) : wholeTexts
    if (this.#sort === 'synchronous') Object.setPrototypeOf(storage, SimulatedStorage.prototype)
    Object.assign(window, { localStorage: this.#sort === 'synchronous' ? storage : this.#local })

    // A message reaches only the tabs that are listening when it is sent.
    const channel = new EventTarget()
    const messages = this.#queue()
    const receive = (data: unknown) => {
      const event = Object.assign(new Event('message'), { data })
      const deliver = () => isOpen && channel.dispatchEvent(event)
      if (this.delaysMessages) messages.push(deliver)
      else queueMicrotask(deliver)
    }
    const postMessage = (data: unknown) => {
      for (const each of this.#channels) if (isOpen && each !== receive) each(structuredClone(data))
    }
    const connect = () => (this.#channels.add(receive), Object.assign(channel, { postMessage }))
    Object.assign(window, { connect })

    const close = () => {
      isOpen = false
      this.#channels.delete(receive)
      this.#tabs.delete(hear)
      this.#queues.delete(incoming)
    }
    /** Unlike `close`, which is a crash, it tells the page first. */
    const leave = () => (window.dispatchEvent(new Event('pagehide')), close())
    return { window, storage, close, leave }
  }

  #queue(...steps: (() => void)[]) {
    this.#queues.add(steps)
    return steps
  }
}

function store(texts: Map<string, string>, key: string, text: Text) {
  if (text === null) texts.delete(key)
  else texts.set(key, text)
}
