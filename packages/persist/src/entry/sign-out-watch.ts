// What a store knows of sign-outs for as long as it has one entry. A read cannot always show one. There may
// have been no entry yet, and without transactions a write that crosses the removal puts the old entry back.
// So the tab that signs out tells the others, and for a while each of them removes that entry again.
import type { Task } from '../base/task'
import type { Origin } from '../format/envelope'
import { isRecent, type SignOutNotice } from '../storage/announcements'
import type { Context } from './context'
import { EARLIER_FORMAT } from './origin'
import { announceSignOut, type SignOut } from './sign-out'

/** What is known of the entries that the key held before. */
export interface Past {
  /** Those that were created up to this time have been removed. */
  readonly clearedAt: number
  /** The sign-out that removed the last one, if another tab's write may yet undo it. */
  readonly notice?: SignOutNotice | undefined
  /** The store's own `clearStorage()`, if that is what removed the last one. */
  readonly signOut?: SignOut | undefined
}

export class SignOutWatch {
  /** Since when the store has had edits that it made without an entry, until they are saved. */
  firstEditedAt: number | undefined
  #guarded: SignOutNotice | undefined
  readonly #past: Past
  readonly #context: Context
  readonly #earlierNotice: SignOutNotice | undefined

  constructor(context: Context, past: Past) {
    this.#context = context
    this.#past = past
    this.#guarded = past.notice
    this.#earlierNotice = this.notice
  }

  /** The latest that the page has made or heard since the start. */
  get notice(): SignOutNotice | undefined {
    const { access, name } = this.#context
    const notice = access.announcements.signOuts.get(name)
    return notice === this.#earlierNotice ? undefined : notice
  }

  /** The sign-out before this entry, for as long as a write may undo it. */
  get guarded(): SignOutNotice | undefined {
    const notice = this.#guarded
    return notice && isRecent(notice.time) ? notice : undefined
  }

  /** The entries that were created up to this time have been removed. */
  get clearedAt(): number {
    return Math.max(this.#past.clearedAt, this.notice?.time ?? 0)
  }

  /** Whether a sign-out was meant for the entry of this origin. */
  names(origin: Origin | undefined): boolean {
    const id = this.notice?.id
    return !!origin && origin.id === id && id !== this.#past.notice?.id
  }

  /** Whether a sign-out has come after edits that no entry has yet. */
  get endsFirstEdits(): boolean {
    return (this.firstEditedAt ?? Infinity) <= (this.notice?.time ?? 0)
  }

  /** Throws for as long as the store's own sign-out has failed to remove the entry before this one. */
  *finishOwn(): Task {
    if (this.#past.signOut) yield* this.#past.signOut.finish()
  }

  /** The app may have put a copy back, which this page must not have another remove. */
  acceptAny(): void {
    const { access, name } = this.#context
    if (this.guarded) access.announcements.signOuts.delete(name)
    this.#guarded = undefined
  }

  /** Whether an entry is old enough for a known sign-out to have removed it. */
  covers(origin: Origin | undefined): boolean {
    return !!origin && origin.createdAt <= this.clearedAt
  }

  /** Whether an entry is the removed one, written again in ignorance. If so, its writer is told. */
  findsRevived(origin: Origin | undefined): boolean {
    const { guarded } = this
    // A tab that has only heard of the sign-out may read before the removal.
    if (!this.#past.signOut && guarded?.id === EARLIER_FORMAT.id) origin ??= EARLIER_FORMAT
    if (!guarded || !origin) return false
    const isRevived = origin.id === guarded.id || origin.createdAt < guarded.time
    if (isRevived) announceSignOut(this.#context, guarded.time, origin)
    return isRevived
  }
}
