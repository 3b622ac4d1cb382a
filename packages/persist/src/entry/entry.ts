// One key of a storage, as one store knows it. Every write is preceded by a read, so that it builds on
// what other tabs have saved. `Status` says what that read found, and so what a write may do.
//
// What must stay true:
// - Text that was not understood is never replaced before it has been copied, and text from newer code is
//   never replaced at all.
// - Once it has been removed, it is over. Whatever the key holds later is another entry.
import type { BoughError } from '@bough/core'
import { hasSameContent } from '@bough/core/internal'
import { run, type Task } from '../base/task'
import { writeEnvelope, type Contents, type Origin } from '../format/envelope'
import { load } from '../shape/load'
import { repairMerge } from '../shape/schema'
import type { SignOutNotice } from '../storage/announcements'
import { hasTransactions, type Revision } from '../storage/backend'
import { isSameText, wholeTextOf, type Tree } from '../tree/tree'
import { adoptRescued, rescueEdits } from './rescue'
import type { Context } from './context'
import { Copies } from './copies'
import { EditLog, type Proposal } from './edit-log'
import { mergeEdit } from './merge-edit'
import { createOrigin, EARLIER_FORMAT, isSpared, NOT_CLEARED, relate } from './origin'
import { findRescuedWriters } from './rescued-form'
import { announceSignOut, finishNotedSignOut, notedSignOut } from './sign-out'
import { SignOutWatch, type Past } from './sign-out-watch'

/**
 * - `outdated`: it has been migrated or imported, and is to be written back.
 * - `damaged`: it could not be loaded, or not wholly, and has no backup yet.
 * - `newer`: newer code has written it.
 * - `revived`: a tab that had not heard of a sign-out yet has written the old entry in place of this one,
 *   or another tab has removed this one in taking it for that.
 */
type Status = 'unread' | 'missing' | 'current' | 'outdated' | 'damaged' | 'newer' | 'revived'

/**
 * - `done`: the entry has all edits.
 * - `repaired`: the same, but the schema made it drop one.
 * - `overtaken`: another write came after the read, so nothing was written.
 */
export type Written = 'done' | 'repaired' | 'overtaken'

/** What a read has brought. `removed` also stands for an entry that was made anew after a removal. */
export type News = 'none' | 'changed' | 'removed'

export class Entry {
  readonly log: EditLog
  readonly signOuts: SignOutWatch
  status: Status = 'unread'
  /** Why the text could not be loaded, if it is damaged or newer. */
  fault: BoughError | undefined
  /** Whether it has been removed. Nothing is written from then on. */
  isOver = false
  readonly #context: Context
  readonly #copies: Copies
  /** What the key held at the last read or write. */
  #revision: Revision | undefined
  /** What it will hold if the writes since the last read succeed. */
  #sent: Revision | undefined
  /** That of the last write that was to create the entry. It may still be under way. */
  #newOrigin: Origin | undefined
  /** What a storage that delays its writes still gives after the first one. It is no news. */
  #laggingId: Revision['id'] | undefined
  /** What `writeCount` gives for as long as no other tab writes. */
  #knownWriteCount = -1
  /** The writes without a read since the last usual one. The last read may have come before them. */
  #hurriedWrites: Promise<unknown> | undefined
  /** A sign-out that was heard of after this may have removed what the last read found. */
  #noticeAtRead: SignOutNotice | undefined

  constructor(context: Context, past: Past) {
    this.#context = context
    this.signOuts = new SignOutWatch(context, past)
    this.#copies = new Copies(context)
    const mayLoseWrites = !hasTransactions(context.access.backend)
    this.log = new EditLog(
      this.#emptyContents(),
      (edit, onto) => mergeEdit(context.savedPart, edit, onto),
      mayLoseWrites,
    )
  }

  get origin(): Origin | undefined {
    return this.log.stored.origin ?? this.#newOrigin
  }

  /** Whether the stored text is to be replaced even if the store has no edit. */
  get needsRepair(): boolean {
    return this.log.isIncomplete || this.status === 'outdated' || this.status === 'revived'
  }

  /** Whether no other tab has announced a write since the last read. */
  get hasReadAllAnnounced(): boolean {
    const { access, name } = this.#context
    return access.announcements.writeCount(name) === this.#knownWriteCount
  }

  /**
   * Whether another store has told of a sign-out that ends this entry. With transactions no write can undo
   * a removal, so there the message matters only to edits that no entry has yet.
   */
  get isSignedOut(): boolean {
    const { log, signOuts } = this
    return signOuts.endsFirstEdits || (log.mayLoseWrites && signOuts.names(this.origin))
  }

  /** What is known of this entry and those before it, once it has been removed. */
  get asPast(): Past {
    const { log, signOuts } = this
    const { notice, clearedAt } = signOuts
    // The entry that it has read may be the next one already, or in another storage than the removed one.
    if (signOuts.endsFirstEdits && !signOuts.names(this.origin)) return { clearedAt }
    return {
      clearedAt: Math.max(log.stored.origin?.createdAt ?? 0, clearedAt),
      notice: log.mayLoseWrites ? notice : undefined,
    }
  }

  /** Takes in what other tabs have written since the last read. A hydration accepts whatever is stored. */
  *read(isHydration = false): Task<News> {
    const context = this.#context
    const { access, name } = context
    const { log, signOuts } = this
    // The time 0 asks the other tabs for a sign-out that this one has missed. It hears them from then on.
    if (this.status === 'unread') announceSignOut(context, 0)
    else if (isHydration) signOuts.acceptAny()
    yield* signOuts.finishOwn()
    yield* finishNotedSignOut(context)
    const count = access.announcements.writeCount(name)
    const { notice } = signOuts
    // Once another tab has written, what the storage gives is its doing.
    if (count > this.#knownWriteCount) this.#laggingId = undefined
    // A page removes rescued edits only after it has saved them, or at a sign-out.
    const hasLostRescued = log.isIncomplete && findRescuedWriters(context).length === 0
    const revision = yield* access.read(name, isHydration ? undefined : this.#revision)
    let news: News = 'none'
    if (hasLostRescued && revision.id === null) news = 'removed'
    else if (revision.id !== this.#laggingId) {
      if (!isHydration && revision.id === this.#revision?.id) this.#revision = revision
      else news = yield* this.#accept(revision, isHydration)
      this.#laggingId = undefined
    }
    this.#knownWriteCount = count
    this.#noticeAtRead = notice
    if (news === 'removed' || this.isSignedOut) {
      this.isOver = true
      yield* this.#copies.removeOwn()
      return 'removed'
    }
    // What a page has left since its sign-out is for the next entry.
    const isGoing = this.isOver || this.status === 'revived' || notedSignOut(context)
    const canAdopt = this.status !== 'newer' && !isGoing
    return canAdopt && (yield* adoptRescued(context, log, this.#revision)) ? 'changed' : news
  }

  /** An empty entry stands for the defaults. */
  startFromDefaults(): void {
    this.log.restart(this.#emptyContents())
  }

  /** Throws unless the text may be replaced. */
  *backUpIfDamaged(): Task {
    const { fault } = this
    if (!fault) return
    if (this.status === 'newer') throw fault
    const backupKey = yield* this.#copies.backUp(this.#revision!.toText())
    this.#settle('current', this.#revision)
    this.#context.reporter.report(fault, backupKey)
  }

  /** Saves the log's proposal. Call it right after `read`. */
  *write(): Task<Written> {
    const { log } = this
    const { access, name } = this.#context
    if (this.isOver || !(log.hasUnsaved || this.needsRepair)) return 'done'
    yield* this.backUpIfDamaged()
    const hurried = this.#hurriedWrites
    if (hurried) yield hurried
    const stamp = log.seal()
    const merged = log.propose()
    const isSound = !this.needsRepair && !hurried && !this.#revision?.hasGaps
    if (isSound && isSameText(merged.state, log.stored.state)) {
      log.dropUnsaved()
      // Two tabs may have made the same change, and have meant it twice.
      yield* this.#copies.keepLosers(merged.clashes)
      return 'done'
    }
    if (this.status === 'revived' && !merged.origin && !log.hasUnsaved) {
      yield* this.#counted(access.remove(name))
      this.#settle('missing', undefined)
      return 'done'
    }

    const proposal = yield* this.#fitSchema(merged)
    const base = this.#revision
    const { contents, revision } = this.#serialise(proposal, base)
    yield* this.#copies.keepLosers(proposal.clashes)
    if (!(yield* this.#send(revision, base))) return 'overtaken'
    const isFirst = log.stored.stamps.size === 0
    const wasIncomplete = log.isIncomplete
    this.#settle('current', revision)
    log.confirm(contents, stamp)
    if (!this.isSignedOut) this.signOuts.firstEditedAt = undefined
    if (this.#hurriedWrites === hurried) this.#hurriedWrites = undefined
    // This finds that the entry has the rescued edits now, and removes them.
    if (wasIncomplete) yield* adoptRescued(this.#context, log, revision)
    if (isFirst && !access.webStorage && log.mayLoseWrites) yield* this.#detectLag(base)
    return proposal === merged ? 'done' : 'repaired'
  }

  /**
   * A page that is closing cannot wait for a read. This skips it, but only if no other tab has announced
   * a write since the last one. The usual write still follows, in case the page stays.
   */
  *writeWithoutReading(): Task {
    const { access, savedPart } = this.#context
    const isUnchanged = access.isAsync && access.isAnnounced && this.hasReadAllAnnounced
    if (!isUnchanged || !this.log.hasUnsaved || this.fault) return
    const proposal = this.log.propose()
    const needsCheck = proposal.ours !== undefined && savedPart.settings.schema !== undefined
    if (proposal.clashes.length > 0 || needsCheck) return
    this.log.seal()
    const base = this.#sent ?? this.#revision
    const written = Promise.resolve(run(this.#send(this.#serialise(proposal, base).revision, base)))
    this.#hurriedWrites = Promise.allSettled([this.#hurriedWrites, written])
    yield written
  }

  /** Leaves the edits that may not be in the entry for its next reader. Gives `false` if there is no room. */
  rescue(): boolean {
    const { log, signOuts } = this
    const missedSignOut =
      signOuts.notice !== this.#noticeAtRead && signOuts.covers(log.stored.origin)
    return (
      this.isOver ||
      this.isSignedOut ||
      missedSignOut ||
      rescueEdits(this.#context, log, this.#revision)
    )
  }

  *#send(revision: Revision, base: Revision | undefined): Task<boolean> {
    const { access, name } = this.#context
    if (this.isOver || this.isSignedOut) return false
    this.#sent = revision
    let isWritten = false
    try {
      isWritten = yield* this.#counted(access.write(name, revision, base))
      return isWritten
    } finally {
      if (!isWritten) this.#sent = undefined
    }
  }

  *#counted<Result>(write: Task<Result>): Task<Result> {
    try {
      return yield* write
    } finally {
      this.#knownWriteCount++
    }
  }

  *#accept(revision: Revision, isHydration: boolean): Task<News> {
    const { log, signOuts, status } = this
    const known = log.stored.origin
    const { name, savedPart } = this.#context
    const { settings } = savedPart
    const settle = (next: Status, fault?: BoughError): News => {
      this.#settle(next, revision, fault)
      this.#sent = undefined
      return next === 'missing' ? 'none' : 'changed'
    }
    if (revision.id === null) {
      const wasThere = status === 'revived' ? known : status !== 'unread' && status !== 'missing'
      if (!wasThere) {
        this.startFromDefaults()
        return settle('missing')
      }
      const isLost = log.mayLoseWrites && !isHydration && isSpared(known, signOuts.clearedAt)
      return isLost ? settle('revived') : 'removed'
    }

    try {
      const isNews = !isHydration && status !== 'unread'
      const parsed = revision.parse(name, settings, log.stored.state, isNews)
      const { origin } = parsed
      if (signOuts.findsRevived(origin)) return settle('revived')
      const relation = relate(known, origin, log.mayLoseWrites && !signOuts.covers(known))
      if (relation === 'successor') return 'removed'
      const { contents, error } = yield* load(name, parsed, savedPart, isNews)
      if (isNews && relation === 'unrelated') yield* this.#keepOverwritten(contents.state)
      this.#receive(
        { ...contents, origin: origin ?? EARLIER_FORMAT },
        relation !== 'unrelated',
        isHydration,
      )
      const isOutdated = parsed.version < settings.version || revision.isImported
      return settle(error ? 'damaged' : isOutdated ? 'outdated' : 'current', error)
    } catch (thrown) {
      const error = thrown as BoughError
      return settle(error.code === 'NEWER_DATA' ? 'newer' : 'damaged', error)
    }
  }

  #settle(status: Status, revision: Revision | undefined, fault?: BoughError): void {
    this.status = status
    this.#revision = revision
    this.fault = fault
  }

  #receive(contents: Contents<Tree>, continues: boolean, isHydration: boolean): void {
    const { log } = this
    // `rehydrate()` on an earlier version of the entry is how an app goes back to a copy.
    const isRestored = isHydration && !log.hasNews(contents)
    if (continues && !isRestored) log.receive(contents)
    else log.restart(contents)
  }

  *#fitSchema(merged: Proposal): Task<Proposal> {
    const { settings, trees } = this.#context.savedPart
    if (!settings.schema || !merged.ours) return merged
    const [state, ours, theirs] = [merged.state, merged.ours, this.log.stored.state].map((tree) =>
      trees.decode(tree),
    )
    const repair = yield* repairMerge(settings, state, { ours, theirs })
    if (!repair) return merged
    const clashes = repair.losses.map(({ path, value }) => ({ path, lost: trees.textOf(value) }))
    return {
      ...merged,
      state: trees.ofData(repair.state, [merged.state], false),
      clashes: [...merged.clashes, ...clashes],
    }
  }

  #serialise(
    proposal: Proposal,
    base?: Revision,
  ): { contents: Contents<Tree>; revision: Revision } {
    const { access, savedPart } = this.#context
    const { trees, settings } = savedPart
    const { stored } = this.log
    const state =
      'source' in proposal.state ? proposal.state : trees.read([stored.state, proposal.state])[1]
    const previous = this.#context.changesInPlace ? undefined : stored.state.source
    const removed = savedPart.removedIn(state.source, stored.removed, previous)
    // A write that builds on one under way must not pass for a new entry.
    if (!this.#sent) this.#newOrigin = undefined
    const isOverDamage = base?.id && this.status !== 'revived'
    const clearedAt = isOverDamage ? NOT_CLEARED : this.signOuts.clearedAt
    const origin = proposal.origin ?? (this.#newOrigin ??= createOrigin(clearedAt))
    const contents = { state, removed, origin, stamps: proposal.stamps }
    const wrap = (text: string, hasFiles?: boolean) =>
      writeEnvelope(contents, settings.version, text, trees.textOf(removed)!, hasFiles)
    return { contents, revision: access.backend.serialise(state, wrap, base) }
  }

  /** zustand's plain `persist` writes without reading, and a tab that has found the entry damaged starts afresh. */
  *#keepOverwritten(found: Tree): Task {
    const { savedPart } = this.#context
    const { state, stamps } = this.log.stored
    if (stamps.size === 0) return
    const [before, after] = savedPart.trees.read([state, found])
    if (hasSameContent(before.source, after.source)) return
    yield* this.#copies.keepOverwritten(wholeTextOf(state))
  }

  /** Without this, a debounced storage that still gives nothing would pass for a sign-out. */
  *#detectLag(replaced: Revision | undefined): Task {
    try {
      const { id } = yield* this.#context.access.read(this.#context.name, this.#revision)
      if (id === replaced?.id) this.#laggingId = id
    } catch {
      // The write has succeeded, and the next read reports a storage that keeps failing.
    }
  }

  #emptyContents(): Contents<Tree> {
    return {
      state: this.#context.savedPart.defaults,
      removed: [],
      origin: undefined,
      stamps: new Map(),
    }
  }
}
