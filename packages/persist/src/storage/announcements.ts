// What the tabs of an app tell each other. Only Web Storage tells them of a write, so for any other storage
// the writer says so here. A sign-out is told on every storage, since a write can hide that it has happened.
import { ensure } from '@bough/core/internal'
import { isBrowser, onWindowEvent } from '../base/page'

/** Releases that are open side by side use the same channel. */
const CHANNEL = 'bough.persist'

/** For how many ms after a sign-out a write by another tab may have been made in ignorance of it. */
const REMOVAL_RACE = 10_000

export interface SignOutNotice {
  readonly name: string
  /** The entries that were created up to this time are to go. */
  readonly time: number
  /** That of the entry's origin, if it is known. Two storages may each have an entry of that name. */
  readonly id?: string | undefined
}

/** A key that was written, or a sign-out. */
type Message = string | SignOutNotice

/** It gets the key of each write, and none for a sign-out in another page. */
type Listener = (key?: string) => void

export function isRecent(signOutTime: number): boolean {
  return Date.now() - signOutTime <= REMOVAL_RACE
}

const announcementsOf = /* @__PURE__ */ new WeakMap<object, Announcements>()

export function pageAnnouncements(): Announcements {
  return ensure(announcementsOf, globalThis.window ?? globalThis, () => new Announcements())
}

export class Announcements {
  /** By name, the latest that this page has made or heard of. */
  readonly signOuts: Map<string, SignOutNotice> = new Map()
  readonly listeners: Set<Listener> = new Set()
  readonly #counts = new Map<string, number>()
  #channel: BroadcastChannel | undefined
  #isOpen = false
  /** How often the page has come back from the back/forward cache, where it hears nothing. */
  #returns = 0

  /** Starts to hear other tabs. Tells whether that is possible here. */
  open(): boolean {
    if (!isBrowser() || typeof BroadcastChannel === 'undefined') return false
    if (this.#isOpen) return true
    this.#isOpen = true
    this.#connect()
    // A message to an open channel would evict the page from the back/forward cache.
    onWindowEvent('pagehide', ({ persisted }) => {
      if (!persisted) return
      this.#channel?.close()
      this.#channel = undefined
    })
    onWindowEvent('pageshow', () => {
      if (this.#channel) return
      this.#returns++
      this.#connect()
    })
    return true
  }

  announceWrite(key: string): void {
    this.#post(key)
    this.#count(key)
    // A channel does not hear itself, and this page may have more stores on the same key.
    queueMicrotask(() => this.#tell(key))
  }

  /** With the time 0 it only asks. A tab that opens during a sign-out has missed its notice, and may still read the old entry. */
  announceSignOut(notice: SignOutNotice): void {
    this.#post(notice)
    if (notice.time > 0) this.signOuts.set(notice.name, notice)
  }

  /** How many writes to a key this page has made or heard of. It may have missed one at each return. */
  writeCount(key: string): number {
    return (this.#counts.get(key) ?? 0) + this.#returns
  }

  #connect(): void {
    const channel: BroadcastChannel & { unref?(): void } = new BroadcastChannel(CHANNEL)
    this.#channel = channel
    // Under a test runner with a simulated window, the channel is Node's. It would keep the process alive,
    // and it reaches the threads of other test files, whose sign-outs are from other storages.
    channel.unref?.()
    channel.addEventListener('message', ({ data }: MessageEvent<Message>) => {
      if (typeof data === 'string') {
        this.#count(data)
        this.#tell(data)
      } else if (!channel.unref) this.#hearSignOut(data)
    })
  }

  #post(message: Message): void {
    if (!this.open()) return
    // The last write of a page that is leaving comes after its channel has closed.
    const sender = this.#channel ?? new BroadcastChannel(CHANNEL)
    sender.postMessage(message)
    if (sender !== this.#channel) sender.close()
  }

  #hearSignOut(message: SignOutNotice): void {
    // A page that knows of a later sign-out answers with that.
    const known = this.signOuts.get(message.name)
    if (message.time >= (known?.time ?? 1)) {
      this.signOuts.set(message.name, message)
      this.#tell()
    } else if (known && isRecent(known.time)) this.#post(known)
  }

  #count(key: string): void {
    this.#counts.set(key, (this.#counts.get(key) ?? 0) + 1)
  }

  #tell(key?: string): void {
    for (const listener of this.listeners) listener(key)
  }
}
