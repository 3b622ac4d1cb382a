import { isDevelopment } from '@bough/core/internal'
import { announce, openChannel } from './announcements'
import { BACKEND, type Backend, type Change, type Revision } from './backend'
import type { PersistConfig, StringStorage } from './persist-types'
import { advised, problem } from './problem'
import type { Settings } from './settings'
import { createQueue, isThenable, wait, type Queue, type Task } from './task'
import { toRevision, wholeText } from './whole-text'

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
      return !storage || (!hasWindow && isWebStorage(storage)) || !!backendOf(storage).isAbsent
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
    return backendOf(this.#findQuietly()).place === backendOf(other.#findQuietly()).place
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

  /** What `known` has need not be read again. */
  *read(key: string, known?: Revision): Task<Revision> {
    if (this.isAbsent) return toRevision(null)
    // A write by another tab that comes after this read must be heard.
    if (!this.webStorage) openChannel()
    try {
      const answer = backendOf(this.#find()).read(key, known)
      this.#isAsync = isThenable(answer)
      return yield* wait(answer)
    } catch (cause) {
      const contract =
        isDevelopment() &&
        !(BACKEND in Object(this.#findQuietly())) &&
        'For a missing key, getItem must give null or undefined, and not throw'
      const found = advised(`Cannot read "${key}", so it is not written either`, contract)
      throw problem('STORAGE_FAILED', found, cause)
    }
  }

  serialise(change: Change, settings: Settings): Revision {
    return backendOf(this.#findQuietly()).serialise(change, settings)
  }

  /** Tells whether it was written. It is not if the storage can tell that `base` has been replaced. */
  *write(key: string, next: Revision, base: Revision | undefined): Task<boolean> {
    const write = (storage: StringStorage) => backendOf(storage).write(key, next, base)
    return (yield* this.#change(key, 'write', write)) !== false
  }

  /** Stores a revision under another key, as one text. */
  *copy(key: string, revision: Revision): Task {
    yield* this.#change(key, 'write', (storage) => storage.setItem(key, revision.toText()))
  }

  *remove(key: string): Task {
    yield* this.#change(key, 'remove', (storage) => storage.removeItem(key))
  }

  *#change(key: string, verb: string, act: (storage: StringStorage) => unknown): Task<unknown> {
    if (this.isAbsent) return undefined
    try {
      const result = yield* wait(act(this.#find()!))
      this.#failedRemovals.delete(key)
      return result
    } catch (cause) {
      throw isQuotaError(cause)
        ? problem('STORAGE_FULL', `No room for "${key}". Free some, or save fewer paths.`, cause)
        : problem('STORAGE_FAILED', `Cannot ${verb} "${key}".`, cause)
    } finally {
      // A write that failed may have reached the storage all the same.
      this.#writes++
      if (this.isAnnounced) announce(key)
    }
  }

  /** Notes a call of `clearStorage()` at once, and gives the task that carries it out. */
  clear(name: string): Task {
    this.#removals.set(name, { time: Date.now() })
    if (!this.isAbsent) backendOf(this.#findQuietly()).expectRemoval?.(name)
    return this.#removeEntry(name)
  }

  lastRemovalOf(name: string): Removal | undefined {
    return this.#removals.get(name)
  }

  *retryFailedRemoval(name: string): Task {
    if (this.#failedRemovals.has(name)) yield* this.#removeEntry(name)
  }

  *#removeEntry(name: string): Task {
    this.#failedRemovals.add(name)
    yield* this.remove(name)
  }

  /** Copies a revision to the first free backup key, unless an earlier backup has it already. */
  *backUp(name: string, revision: Revision): Task<string> {
    for (let count = 1; count <= MAX_BACKUPS; count++) {
      const key = count === 1 ? `${name}.backup` : `${name}.backup.${count}`
      // With a known revision, nothing is imported: only this storage's own backups count.
      const earlier = yield* this.read(key, toRevision(null))
      if (earlier.id === null) yield* this.copy(key, revision)
      if (earlier.id === null || earlier.toText() === revision.toText()) return key
    }
    throw problem('STORAGE_FULL', `"${name}" has ${MAX_BACKUPS} backups. Remove some.`)
  }
}

function backendOf(storage: (StringStorage & { [BACKEND]?: Backend }) | undefined): Backend {
  // A wrapper that inherits from a storage must get to see every text.
  return storage && Object.hasOwn(storage, BACKEND) ? storage[BACKEND]! : wholeText(storage!)
}

function isWebStorage(storage: unknown): boolean {
  return typeof Storage !== 'undefined' && storage instanceof Storage
}

function isQuotaError(error: unknown): boolean {
  const { name, message } = Object(error) as Partial<Error>
  return /quota|\bfull\b|SQLITE_FULL|ENOSPC/i.test(`${name} ${message}`)
}
