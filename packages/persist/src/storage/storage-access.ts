import { BoughError } from '@bough/core'
import { isDevelopment } from '@bough/core/internal'
import type { PersistConfig, StringStorage } from '../base/persist-types'
import { advised, problem } from '../base/problem'
import { after, createQueue, isThenable, wait, type Queue, type Task } from '../base/task'
import { pageAnnouncements, type Announcements } from './announcements'
import { BACKEND, type Backend, type Revision } from './backend'
import { toRevision, wholeText } from './whole-text'

/** A storage whose failures are all `BoughError`s, and the queue that keeps its work in order. */
export class StorageAccess {
  readonly enqueue: Queue = createQueue()
  readonly announcements: Announcements = pageAnnouncements()
  readonly #source: PersistConfig['storage']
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
    return !this.webStorage && this.announcements.open()
  }

  /** Whether the last read was answered with a promise. */
  get isAsync(): boolean {
    return this.#isAsync
  }

  get backend(): Backend {
    return backendOf(this.#findQuietly())
  }

  /** Looked up at each use, since in privacy mode the lookup is what throws. */
  #find(): StringStorage | undefined {
    const source = this.#source
    if (source) return typeof source === 'function' ? source() : source
    if (window.localStorage) return window.localStorage
    throw new TypeError(advised('There is no localStorage', isDevelopment() && 'Pass a storage'))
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

  /** The text under a key of this very storage, or `undefined`. */
  *readText(key: string): Task<string | undefined> {
    // With a known revision, nothing is imported.
    const revision = yield* this.read(key, toRevision(null))
    return revision.id === null ? undefined : revision.toText()
  }

  /** Tells whether it was written. It is not if the storage can tell that `base` has been replaced. */
  *write(key: string, next: Revision, base: Revision | undefined): Task<boolean> {
    const write = (storage: StringStorage) => backendOf(storage).write(key, next, base)
    return (yield* this.#change(key, 'write', write)) !== false
  }

  *writeText(key: string, text: string): Task {
    yield* this.#change(key, 'write', (storage) => storage.setItem(key, text))
  }

  /** Given a `revision`, a storage that can tell removes the key only if it still holds that. */
  *remove(key: string, revision?: Revision): Task<boolean> {
    const remove = (storage: StringStorage) => {
      const { removeRevision } = backendOf(storage)
      return revision && removeRevision
        ? removeRevision(key, revision)
        : after(storage.removeItem(key), () => true)
    }
    return (yield* this.#change(key, 'remove', remove)) !== false
  }

  *#change(key: string, verb: string, act: (storage: StringStorage) => unknown): Task<unknown> {
    if (this.isAbsent) return undefined
    try {
      return yield* wait(act(this.#find()!))
    } catch (cause) {
      if (cause instanceof BoughError && cause.code === 'STORAGE_FAILED') throw cause
      const advice = isDevelopment() && 'Free some, or save fewer paths'
      throw isQuotaError(cause)
        ? problem('STORAGE_FULL', advised(`No room for "${key}"`, advice), cause)
        : problem('STORAGE_FAILED', `Cannot ${verb} "${key}".`, cause)
    } finally {
      // A write that failed may have reached the storage all the same.
      if (this.isAnnounced) this.announcements.announceWrite(key)
    }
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
