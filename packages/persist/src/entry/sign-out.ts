// All that `clearStorage()` does to the storage: it removes the entry, its copies, the edits that pages
// have left for it, and the entry that it was imported from.
//
// What must stay true: a removal names what it removes, which is an entry that was created before it. So it
// can be finished late, or by another page, without harm to the entry of the next user.
import { allSettled, run, wait, type Eventually, type Task } from '../base/task'
import type { Origin } from '../format/envelope'
import type { SignOutNotice } from '../storage/announcements'
import { hasTransactions, type Revision } from '../storage/backend'
import { StorageAccess } from '../storage/storage-access'
import type { Context } from './context'
import { copyKeysOf } from './copies'
import { findRescuedWriters, forgetRescued, hasRescue } from './rescued-form'

/** While IndexedDB is at it, `localStorage` has the time of the sign-out here, in case the page is left. */
const noteKeyOf = (name: string) => `bough.removing.${name}`

export class SignOut {
  readonly notice: SignOutNotice
  readonly #context: Context
  /** The errors of the first removal. They are thrown once. */
  readonly #firstTry: Eventually<unknown[]>
  #isDone = false

  /** `origin` is that of the entry as the store last knew it. */
  constructor(context: Context, origin: Origin | undefined) {
    const { access, name, page } = context
    this.#context = context
    const time = Date.now()
    this.notice = announceSignOut(context, time, origin)
    for (const writer of findRescuedWriters(context)) forgetRescued(context, writer)
    if (hasTransactions(access.backend))
      page.withLocalStorage((storage) => storage.setItem(noteKeyOf(name), String(time)))
    // This does not wait behind a load or a save, since the page may be left before those end.
    this.#firstTry = run(allSettled([announceStored(context, time), access.remove(name)]))
  }

  /** Throws unless all is gone. For as long as the entry itself is not, each call tries again. */
  *finish(): Task {
    if (this.#isDone) return
    const context = this.#context
    const { time } = this.notice
    const errors = yield* wait(this.#firstTry)
    if (errors.length > 0) throw errors.pop()
    yield* removeCreatedBefore(context, time)
    this.#isDone = true
    yield* removeCopies(context, time)
  }
}

export function announceSignOut(context: Context, time: number, origin?: Origin): SignOutNotice {
  const { access, name } = context
  // Each tab has a `sessionStorage` of its own.
  const isShared = !access.isAbsent && (!access.webStorage || hasRescue(context))
  const notice = { name, time, id: origin?.id }
  if (isShared) access.announcements.announceSignOut(notice)
  return notice
}

/** Where a write can undo the removal, other tabs need the entry's origin. The store may never have loaded it. */
function* announceStored(context: Context, time: number): Task {
  if (hasTransactions(context.access.backend)) return
  try {
    const origin = originOf(yield* context.access.read(context.name), context)
    if (origin) announceSignOut(context, time, origin)
  } catch {
    // The removal does not depend on it.
  }
}

/** The time of a sign-out that IndexedDB may not have finished, or 0. */
export function notedSignOut({ access, name, page }: Context): number {
  const readNote = (storage: Storage) => Number(storage.getItem(noteKeyOf(name)))
  return (hasTransactions(access.backend) && page.withLocalStorage(readNote)) || 0
}

/** Finishes a sign-out that another page has started. */
export function* finishNotedSignOut(context: Context): Task {
  const time = notedSignOut(context)
  if (!time) return
  yield* removeCreatedBefore(context, time)
  yield* removeCopies(context, time)
}

function* removeCopies(context: Context, time: number): Task {
  const { access, name, page } = context
  const { importSource } = access.backend
  const copies = copyKeysOf(name)
  const removals = copies.map((key) => removeKey(access, key))
  if (importSource && !access.isAbsent) {
    const source = new StorageAccess(importSource)
    removals.push(...[name, ...copies].map((key) => removeKey(source, key)))
  }
  const errors = yield* allSettled(removals)
  if (notedSignOut(context) === time)
    page.withLocalStorage((storage) => storage.removeItem(noteKeyOf(name)))
  if (errors.length > 0) throw errors[0]
}

function* removeCreatedBefore(context: Context, time: number): Task {
  const { access, name } = context
  let revision: Revision
  do {
    revision = yield* access.read(name)
    // An entry that does not tell when it was created is an old one.
    if (revision.id === null || (originOf(revision, context)?.createdAt ?? 0) > time) return
  } while (!(yield* access.remove(name, revision)))
}

function originOf(revision: Revision, { name, savedPart }: Context): Origin | undefined {
  try {
    return revision.parse(name, { ...savedPart.settings, version: Infinity }).origin
  } catch {
    return undefined
  }
}

/** A storage cannot list its keys, and some refuse to remove one that they do not have. */
function* removeKey(access: StorageAccess, key: string): Task {
  if ((yield* access.readText(key)) !== undefined) yield* access.remove(key)
}
