import { isDevelopment, typeName } from '@bough/core/internal'
import { announce, openChannel } from './announcements'
import type { PersistConfig, StringStorage } from './persist-types'
import { advised, problem } from './problem'
import { createQueue, isThenable, wait, type Queue, type Task } from './task'

const MAX_BACKUPS = 100

/** One call of `clearStorage()`. */
export interface Removal {
  readonly time: number
}

/** A storage whose failures are all `BoughError`s, and the queue that keeps its work in order. */
export class StorageAccess {
  readonly enqueue: Queue = createQueue()
  readonly #source: PersistConfig['storage']
  readonly #removals = new Map<string, Removal>()
  readonly #failedRemovals = new Set<string>()
  #writes = 0
  #isAsync = false

  constructor(source: PersistConfig['storage']) {
    this.#source = source
  }

  /** On a server there is none, which is no error. Node's own Web Storage is shared by all requests. */
  get isAbsent(): boolean {
    const hasWindow = typeof window !== 'undefined'
    try {
      const storage = this.#find()
      return !storage || (!hasWindow && isWebStorage(storage))
    } catch {
      return !hasWindow
    }
  }

  /** The storage, if it is one whose writes the browser itself tells other tabs of. */
  get webStorage(): StringStorage | undefined {
    const storage = this.#findQuietly()
    return isWebStorage(storage) ? storage : undefined
  }

  /** Whether tabs tell each other of their writes to this storage. Asking starts the listening. */
  get isAnnounced(): boolean {
    return !this.webStorage && openChannel()
  }

  /** Whether the last read was answered with a promise. */
  get isAsync(): boolean {
    return this.#isAsync
  }

  /** How many writes and removals have been made through this object. */
  get writes(): number {
    return this.#writes
  }

  hasSameStorageAs(other: StorageAccess): boolean {
    return this.#findQuietly() === other.#findQuietly()
  }

  /** Looked up at each use, since in privacy mode the lookup is what throws. */
  #find(): StringStorage | undefined {
    const source = this.#source
    if (source) return typeof source === 'function' ? source() : source
    if (window.localStorage) return window.localStorage
    throw new TypeError('There is no localStorage. Pass a storage')
  }

  #findQuietly(): StringStorage | undefined {
    try {
      return this.#find()
    } catch {
      return undefined
    }
  }

  /** Gives `null` for a missing key. Cookie and native storages give `''` for one. */
  *read(key: string): Task<string | null> {
    if (this.isAbsent) return null
    // A write by another tab that comes after this read must be heard.
    if (!this.webStorage) openChannel()
    try {
      const answer = this.#find()!.getItem(key)
      this.#isAsync = isThenable(answer)
      const text = (yield* wait(answer)) ?? ''
      if (typeof text === 'string') return text === '' ? null : text
      throw new TypeError(`getItem gave ${typeName(text)}. Pass a storage of plain strings`)
    } catch (cause) {
      const contract =
        isDevelopment() && 'For a missing key, getItem must give null or undefined, and not throw'
      const found = advised(`Cannot read "${key}", so it is not written either`, contract)
      throw problem('STORAGE_FAILED', found, cause)
    }
  }

  /** `null` removes the key. */
  *write(key: string, text: string | null): Task {
    if (this.isAbsent) return
    try {
      const storage = this.#find()!
      yield* wait(text === null ? storage.removeItem(key) : storage.setItem(key, text))
      this.#failedRemovals.delete(key)
    } catch (cause) {
      throw isQuotaError(cause)
        ? problem('STORAGE_FULL', `No room for "${key}". Free some, or save fewer paths.`, cause)
        : problem('STORAGE_FAILED', `Cannot ${text === null ? 'remove' : 'write'} "${key}".`, cause)
    } finally {
      // A write that failed may have reached the storage all the same.
      this.#writes++
      if (this.isAnnounced) announce(key)
    }
  }

  /** Notes a call of `clearStorage()` at once, and gives the task that carries it out. */
  clear(name: string): Task {
    this.#removals.set(name, { time: Date.now() })
    return this.#remove(name)
  }

  lastRemovalOf(name: string): Removal | undefined {
    return this.#removals.get(name)
  }

  *retryFailedRemoval(name: string): Task {
    if (this.#failedRemovals.has(name)) yield* this.#remove(name)
  }

  *#remove(name: string): Task {
    this.#failedRemovals.add(name)
    yield* this.write(name, null)
  }

  /** Copies a text to the first free backup key, unless an earlier backup has it already. */
  *backUp(name: string, text: string): Task<string> {
    for (let count = 1; count <= MAX_BACKUPS; count++) {
      const key = count === 1 ? `${name}.backup` : `${name}.backup.${count}`
      const earlier = yield* this.read(key)
      if (earlier === null) yield* this.write(key, text)
      if (earlier === null || earlier === text) return key
    }
    throw problem('STORAGE_FULL', `"${name}" has ${MAX_BACKUPS} backups. Remove some.`)
  }
}

function isWebStorage(storage: unknown): boolean {
  return typeof Storage !== 'undefined' && storage instanceof Storage
}

function isQuotaError(error: unknown): boolean {
  const { name, message } = Object(error) as Partial<Error>
  return /quota|\bfull\b|SQLITE_FULL|ENOSPC/i.test(`${name} ${message}`)
}
