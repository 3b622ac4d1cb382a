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
import { writeCount } from '../storage/announcements'
import { hasTransactions, type Revision } from '../storage/backend'
import { isSameText, wholeTextOf, type Tree } from '../tree/tree'
import { adoptRescued, rescueEdits } from './rescue'
import type { Context } from './context'
import { Copies } from './copies'
import { EditLog, type Proposal } from './edit-log'
import { mergeEdit } from './merge-edit'
import { createOrigin, EARLIER_FORMAT, relate } from './origin'
import { findRescuedWriters } from './rescued-form'
import { countSignOuts, finishNotedSignOut, type SignOut } from './sign-out'

type Status =
  | { readonly kind: 'unread' | 'missing' | 'current' }
  /** It has been migrated or imported, and is to be written back. */
  | { readonly kind: 'outdated' }
  /** It could not be loaded, or not wholly, and has no backup yet. */
  | { readonly kind: 'damaged'; readonly error: BoughError }
  | { readonly kind: 'newer'; readonly error: BoughError }
  /** This tab removed it, and a tab that had not heard of that yet wrote it again. */
  | { readonly kind: 'revived' }

/**
 * - `done`: the entry has all edits.
 * - `repaired`: the same, but the schema made it drop one.
 * - `overtaken`: another write came after the read, so nothing was written.
 */
export type Written = 'done' | 'repaired' | 'overtaken'

/** What a read has brought. `removed` also stands for an entry that was made anew after a removal. */
export type News = 'none' | 'changed' | 'removed'

/** What is known of the entries that the key held before. */
export interface Past {
  /** Those that were created up to this time have been removed. */
  readonly clearedAt: number
  /** The store's own `clearStorage()`, if that is what removed the last one. */
  readonly signOut?: SignOut | undefined
}

export class Entry {
  readonly log: EditLog
  /** Whether it has been removed. Nothing is written from then on. */
  isOver = false
  readonly #context: Context
  readonly #past: Past
  readonly #copies: Copies
  #status: Status = { kind: 'unread' }
  /** What the key held at the last read or write. */
  #revision: Revision | undefined
  /** What it will hold if the writes since the last read succeed. */
  #sent: Revision | undefined
  /** That of the last write that was to create the entry. It may still be under way. */
  #newOrigin: Origin | undefined
  /** Whether the removed entry, if it is there again, was written in ignorance. Otherwise the app has put it back. */
  #guardsSignOut = true
  /** What a storage that delays its writes still gives after the first one. It is no news. */
  #laggingId: Revision['id'] | undefined
  /** What `writeCount` gives for as long as no other tab writes. */
  #knownWriteCount = -1
  /** The writes without a read since the last usual one. The last read may have come before them. */
  #hurriedWrites: Promise<unknown> | undefined
  /** What `countSignOuts` gave at the start, and at the last read. */
  readonly #signOutsBefore: number
  #signOutsAtRead: number

  constructor(context: Context, past: Past) {
    this.#context = context
    this.#past = past
    this.#copies = new Copies(context)
    this.#signOutsBefore = this.#signOutsAtRead = countSignOuts(context.name)
    const mayLoseWrites = !hasTransactions(context.access.backend)
    this.log = new EditLog(
      this.#emptyContents(),
      (edit, onto) => mergeEdit(context.savedPart, edit, onto),
      mayLoseWrites,
    )
  }

  get status(): Status['kind'] {
    return this.#status.kind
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
    return writeCount(this.#context.name) === this.#knownWriteCount
  }

  /** Why the text could not be loaded, if it could not. */
  get fault(): BoughError | undefined {
    return 'error' in this.#status ? this.#status.error : undefined
  }

  /** Takes in what other tabs have written since the last read. A hydration accepts whatever is stored. */
  *read(isHydration = false): Task<News> {
    const context = this.#context
    const { access, name } = context
    yield* this.finishSignOut()
    yield* finishNotedSignOut(context)
    const count = writeCount(name)
    const signOuts = countSignOuts(name)
    // Once another tab has written, what the storage gives is its doing.
    if (count > this.#knownWriteCount) this.#laggingId = undefined
    // A page removes rescued edits only after it has saved them, or at a sign-out.
    const hasLostRescued = this.log.isIncomplete && findRescuedWriters(context).length === 0
    const revision = yield* access.read(name, isHydration ? undefined : this.#revision)
    let news: News = 'none'
    if (hasLostRescued && revision.id === null) news = 'removed'
    else if (revision.id !== this.#laggingId) {
      if (!isHydration && revision.id === this.#revision?.id) this.#revision = revision
      else news = yield* this.#accept(revision, isHydration)
      this.#laggingId = undefined
    }
    this.#knownWriteCount = count
    this.#signOutsAtRead = signOuts
    if (news === 'removed') {
      this.isOver = true
      yield* this.#copies.removeOwn()
      return news
    }
    const canAdopt = this.status !== 'newer' && this.status !== 'revived' && !this.isOver
    return canAdopt && (yield* adoptRescued(context, this.log, this.#revision)) ? 'changed' : news
  }

  /** An empty entry stands for the defaults. */
  startFromDefaults(): void {
    this.log.restart(this.#emptyContents())
  }

  /** Throws for as long as the store's own sign-out has failed to remove the entry before this one. */
  *finishSignOut(): Task {
    if (this.#past.signOut) yield* this.#past.signOut.finish()
  }

  /** Throws unless the text may be replaced. */
  *backUpIfDamaged(): Task {
    const status = this.#status
    if (status.kind === 'newer') throw status.error
    if (status.kind !== 'damaged') return
    const backupKey = yield* this.#copies.backUp(this.#revision!.toText())
    this.#status = { kind: 'current' }
    this.#context.reporter.report(status.error, backupKey)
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
      this.#status = { kind: 'missing' }
      this.#revision = undefined
      return 'done'
    }

    const proposal = yield* this.#fitSchema(merged)
    const base = this.#revision
    const { contents, revision } = this.#serialise(proposal, base)
    yield* this.#copies.keepLosers(proposal.clashes)
    if (!(yield* this.#send(revision, base))) return 'overtaken'
    const isFirst = log.stored.stamps.size === 0
    const wasIncomplete = log.isIncomplete
    this.#status = { kind: 'current' }
    this.#revision = revision
    log.confirm(contents, stamp)
    if (this.#hurriedWrites === hurried) this.#hurriedWrites = undefined
    // This finds that the entry has the rescued edits now, and removes them.
    if (wasIncomplete) yield* adoptRescued(this.#context, log, revision)
    if (isFirst && !access.webStorage && !hasTransactions(access.backend))
      yield* this.#detectLag(base)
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
    const isSignedOut =
      this.log.stored.origin && countSignOuts(this.#context.name) > this.#signOutsAtRead
    return this.isOver || isSignedOut || rescueEdits(this.#context, this.log, this.#revision)
  }

  *#send(revision: Revision, base: Revision | undefined): Task<boolean> {
    const { access, name } = this.#context
    if (this.isOver) return false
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
    const { log, status } = this
    const { name, savedPart } = this.#context
    const { settings } = savedPart
    const settle = (next: Status, news: News) => {
      this.#status = next
      this.#revision = revision
      this.#sent = undefined
      return news
    }
    if (revision.id === null) {
      const wasThere =
        status === 'revived' ? log.stored.origin : status !== 'unread' && status !== 'missing'
      if (wasThere) return 'removed'
      this.startFromDefaults()
      return settle({ kind: 'missing' }, 'none')
    }

    try {
      const isNews = !isHydration && status !== 'unread'
      const parsed = revision.parse(name, settings, log.stored.state, isNews)
      const { origin } = parsed
      if (isHydration && status !== 'unread') this.#guardsSignOut = false
      if (this.#guardsSignOut && this.#past.signOut?.isUndoneBy(origin)) {
        return settle({ kind: 'revived' }, 'changed')
      }
      const relation = relate(log.stored.origin, origin, this.#mayRace())
      if (relation === 'successor') return 'removed'
      const { contents, error } = yield* load(name, parsed, savedPart, isNews)
      if (isNews && !origin) yield* this.#keepOverwritten(contents.state)
      this.#receive(
        { ...contents, origin: origin ?? EARLIER_FORMAT },
        relation !== 'unrelated',
        isHydration,
      )
      const isOutdated = parsed.version < settings.version || revision.isImported
      return settle(
        error ? { kind: 'damaged', error } : { kind: isOutdated ? 'outdated' : 'current' },
        'changed',
      )
    } catch (thrown) {
      const error = thrown as BoughError
      return settle({ kind: error.code === 'NEWER_DATA' ? 'newer' : 'damaged', error }, 'changed')
    }
  }

  /** Whether an entry that is a little younger than the known one may have been created beside it. */
  #mayRace(): boolean {
    const { access, name } = this.#context
    return !hasTransactions(access.backend) && countSignOuts(name) === this.#signOutsBefore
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
    const origin = proposal.origin ?? (this.#newOrigin = createOrigin(this.#past.clearedAt))
    const contents = { state, removed, origin, stamps: proposal.stamps }
    const wrap = (text: string, hasFiles?: boolean) =>
      writeEnvelope(contents, settings.version, text, trees.textOf(removed)!, hasFiles)
    return { contents, revision: access.backend.serialise(state, wrap, base) }
  }

  /** zustand's plain `persist`, as in a tab from before the app used bough, writes without reading. */
  *#keepOverwritten(found: Tree): Task {
    const { savedPart } = this.#context
    const { state, stamps } = this.log.stored
    if (this.status !== 'current' || stamps.size === 0) return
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
