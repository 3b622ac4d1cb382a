// One key of a storage, as one store knows it. Every write is preceded by a read, so that it builds on
// what other tabs have saved. `Status` says what that read found, and so what a write may do.
//
// What must stay true: text that was not understood is never replaced before it has been copied, and
// text from newer code is never replaced at all.
import { BoughError } from '@bough/core'
import { hasSameContent, isInterchangeable, printPath, withinStack } from '@bough/core/internal'
import { writeCount } from './announcements'
import type { Revision } from './backend'
import { EditLog, type Conflict, type Proposal } from './edit-log'
import type { Contents, Envelope } from './format/envelope'
import { describeLost, interpret, restore, type Reading } from './load'
import { createOrigin, EARLIER_FORMAT, relate } from './origin'
import { problem } from './problem'
import type { Reporter } from './reporter'
import type { DerivedPlaces } from './saved/derived-places'
import { fillDefaults } from './saved/fill'
import { updateRemoved, withoutRemoved } from './saved/removed'
import { reuseEqualParts } from './saved/reuse'
import type { SavedPart } from './saved/saved-part'
import { repairMerge } from './schema'
import type { Settings } from './settings'
import type { Removal, StorageAccess } from './storage-access'
import { run, type Task } from './task'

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

/** For how many ms after `clearStorage()` a write by another tab may have been made in ignorance of it. */
const REMOVAL_RACE = 10_000

/** What a session and its entry both work with. */
export interface Context {
  readonly name: string
  readonly settings: Settings
  readonly access: StorageAccess
  readonly savedPart: SavedPart
  readonly derived: DerivedPlaces
  readonly reporter: Reporter
  /** Whether `syncTabs` is running. */
  isFollowed(): boolean
}

/** A call of `clearStorage()`, and the id of the origin that the store knew at the time. */
export interface OwnRemoval extends Removal {
  readonly originId: string | undefined
}

/** One key serves all conflicts, or an app that has one at each start would fill the storage. */
const replacedKeyOf = (name: string) => `${name}.replaced`

export class Entry {
  readonly log: EditLog
  readonly #context: Context
  #status: Status = { kind: 'unread' }
  /** What the key held at the last read or write. */
  #revision: Revision | undefined
  /** What it will hold if the writes since the last read succeed. */
  #sent: Revision | undefined
  #ownRemoval: OwnRemoval | undefined
  /** Entries that were created up to this time are known to have been removed. */
  #clearedAt: number
  /** The latest revision that this tab did not write. What a clash drops is in there. */
  #othersRevision: Revision | undefined
  /** What a storage that delays its writes still gives after the first one. It is no news. */
  #laggingId: Revision['id'] | undefined
  /** What `writeCount` gives for as long as no other tab writes. */
  #knownWriteCount = -1
  /** The writes without a read since the last usual one. The last read may have come before them. */
  #hurriedWrites: Promise<unknown> | undefined

  constructor(context: Context, ownRemoval?: OwnRemoval) {
    this.#context = context
    this.#ownRemoval = ownRemoval
    this.#clearedAt = ownRemoval?.time ?? 0
    this.log = new EditLog(this.#emptyContents(), context.settings)
  }

  get status(): Status['kind'] {
    return this.#status.kind
  }

  get needsWrite(): boolean {
    return this.log.hasUnsaved || this.needsRepair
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

  /** Takes in the reading of a hydration, which accepts whatever is stored. */
  *load(reading: Reading, writeCountBefore: number): Task<News> {
    this.#ownRemoval = undefined
    const news = yield* this.#accept(reading, true)
    this.#knownWriteCount = writeCountBefore
    return news
  }

  /** Takes in what other tabs have written since the last read. */
  *read(): Task<News> {
    const { access, name, settings } = this.#context
    const count = writeCount(name)
    // Once another tab has written, what the storage gives is its doing.
    if (count > this.#knownWriteCount) this.#laggingId = undefined
    const revision = yield* access.read(name, this.#revision)
    let news: News = 'none'
    if (revision.id !== this.#laggingId) {
      if (revision.id === this.#revision?.id) this.#revision = revision
      else news = yield* this.#accept(yield* interpret(name, revision, settings), false)
      this.#laggingId = undefined
    }
    this.#knownWriteCount = count
    return news
  }

  /** For defaults that were not known yet when the entry was loaded. */
  addDefaults(defaults: unknown): void {
    const { stored } = this.log
    const kept = withoutRemoved(defaults, stored.removed)
    this.log.restart({
      ...stored,
      state: fillDefaults(stored.state, kept, this.#context.settings.whole),
    })
  }

  /** Throws unless the text may be replaced. */
  *backUpIfDamaged(): Task {
    const status = this.#status
    if (status.kind === 'newer') throw status.error
    if (status.kind !== 'damaged') return
    const { access, name, reporter } = this.#context
    const backupKey = yield* access.backUp(name, this.#revision!)
    this.#status = { kind: 'current' }
    reporter.report(status.error, backupKey)
  }

  /** Saves the log's proposal. Call it right after `read`. */
  *write(): Task<Written> {
    const { log } = this
    const { access, name } = this.#context
    if (!this.needsWrite) return 'done'
    yield* this.backUpIfDamaged()
    const hurried = this.#hurriedWrites
    if (hurried) yield hurried
    const stamp = log.lastStamp
    const merged = log.propose()
    if (!this.needsRepair && !hurried && isInterchangeable(merged.state, log.stored.state)) {
      log.dropUnsaved()
      return 'done'
    }
    if (this.status === 'revived' && !merged.origin && !log.hasUnsaved) {
      yield* this.#counted(access.remove(name))
      this.#status = { kind: 'missing' }
      this.#revision = undefined
      return 'done'
    }

    const { proposal, loser } = yield* this.#fitSchema(merged)
    const base = this.#revision
    const { contents, revision } = this.#serialise(proposal, base)
    yield* this.#keepLoser(proposal.conflicts, loser)
    if (!(yield* this.#send(revision, base))) return 'overtaken'
    const isFirst = log.stored.stamps.size === 0
    this.#status = { kind: 'current' }
    this.#revision = revision
    log.confirm(contents, stamp)
    if (this.#hurriedWrites === hurried) this.#hurriedWrites = undefined
    if (isFirst && !access.webStorage) yield* this.#detectLag(base)
    return proposal === merged ? 'done' : 'repaired'
  }

  /**
   * A page that is closing cannot wait for a read. This skips it, but only if no other tab has announced
   * a write since the last one. The usual write still follows, in case the page stays.
   */
  *writeWithoutReading(): Task {
    const isUnchanged = this.#context.access.isAnnounced && this.hasReadAllAnnounced
    if (!isUnchanged || !this.log.hasUnsaved || this.fault) return
    const proposal = this.log.propose()
    const needsCheck = proposal.ours !== undefined && this.#context.settings.schema !== undefined
    if (proposal.conflicts.length > 0 || needsCheck) return
    const base = this.#sent ?? this.#revision
    const written = Promise.resolve(run(this.#send(this.#serialise(proposal, base).revision, base)))
    this.#hurriedWrites = Promise.allSettled([this.#hurriedWrites, written])
    yield written
  }

  *#send(revision: Revision, base: Revision | undefined): Task<boolean> {
    const { access, name } = this.#context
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

  *#accept(reading: Reading, isHydration: boolean): Task<News> {
    if (reading.kind === 'failed') throw reading.error
    const { revision } = reading
    const { name, savedPart, settings } = this.#context
    const settle = (status: Status) => {
      this.#status = status
      this.#revision = revision
      this.#sent = undefined
    }
    if (reading.kind === 'missing') {
      const news = this.#acceptMissing()
      settle({ kind: 'missing' })
      return news
    }
    try {
      if (reading.kind === 'refused') throw reading.error
      const { envelope } = reading
      if (this.#isRevived(envelope)) {
        settle({ kind: 'revived' })
        return 'changed'
      }
      const contents = yield* restore(name, envelope, savedPart.defaults, settings)
      const isMigrated = envelope.version < settings.version
      if (isHydration && !isMigrated && !settings.schema) savedPart.trust(contents.state)
      if (!isHydration && !contents.origin) yield* this.#keepOverwrittenText(contents)
      const news = this.#acceptContents(contents, isHydration)
      const error = describeLost(name, envelope)
      const isOutdated = isMigrated || revision.isImported
      settle(error ? { kind: 'damaged', error } : { kind: isOutdated ? 'outdated' : 'current' })
      this.#othersRevision = revision
      return news
    } catch (thrown) {
      const error = thrown as BoughError
      settle({ kind: error.code === 'NEWER_DATA' ? 'newer' : 'damaged', error })
      return 'changed'
    }
  }

  #acceptMissing(): News {
    const { status } = this
    const wasThere =
      status === 'revived'
        ? this.log.stored.origin !== undefined
        : status !== 'unread' && status !== 'missing'
    if (!wasThere) return 'none'
    this.#clearedAt = Math.max(this.#clearedAt, this.log.stored.origin?.createdAt ?? 0)
    this.#othersRevision = undefined
    this.log.dropUnsaved()
    this.log.restart(this.#emptyContents())
    return 'removed'
  }

  #acceptContents(loaded: Contents, isHydration: boolean): News {
    const { log } = this
    const state = reuseEqualParts(log.stored.state, loaded.state, this.#context.settings)
    const contents = { ...loaded, state, origin: loaded.origin ?? EARLIER_FORMAT }
    const relation = relate(log.stored.origin, loaded.origin)
    // A tab that does not follow the others may have missed a removal between two such creations.
    const continues =
      relation === 'same' || (relation === 'simultaneous' && this.#context.isFollowed())
    // `rehydrate()` on an earlier version of the entry is how an app goes back to a copy.
    const isRestored = isHydration && !log.hasNews(contents)
    if (relation === 'successor') log.dropUnsaved()
    if (continues && !isRestored) log.receive(contents)
    else log.restart(contents)
    return relation === 'successor' ? 'removed' : 'changed'
  }

  #isRevived({ origin }: Envelope): boolean {
    const removal = this.#ownRemoval
    if (!removal || !origin || Date.now() - removal.time > REMOVAL_RACE) return false
    return origin.id === removal.originId || origin.createdAt < removal.time
  }

  *#fitSchema(merged: Proposal): Task<{ proposal: Proposal; loser: Revision | undefined }> {
    const { schema } = this.#context.settings
    const sides = { ours: merged.ours, theirs: this.log.stored.state }
    const repair =
      schema && merged.ours ? yield* repairMerge(schema, merged.state, sides) : undefined
    if (!repair) return { proposal: merged, loser: this.#othersRevision }
    const conflicts = [
      ...merged.conflicts,
      ...repair.paths.map((path) => ({ path, isBlind: false })),
    ]
    const loser = repair.winner === 'ours' ? this.#othersRevision : this.#serialise(merged).revision
    return { proposal: { ...merged, state: repair.state, conflicts }, loser }
  }

  #serialise(proposal: Proposal, base?: Revision): { contents: Contents; revision: Revision } {
    const { access, savedPart, settings } = this.#context
    const { stored } = this.log
    try {
      const state = savedPart.clean(proposal.state, stored.state)
      const removed = updateRemoved(stored, state, savedPart.defaults).filter(
        (path) => !savedPart.isCodeAt(path),
      )
      const origin = proposal.origin ?? createOrigin(this.#clearedAt)
      const contents = { state, removed, origin, stamps: proposal.stamps }
      const write = () => access.serialise({ contents, base, previous: stored.state }, settings)
      return { contents, revision: withinStack(write) }
    } catch (cause) {
      if (cause instanceof BoughError) throw cause
      throw problem('NOT_SERIALIZABLE', 'Cannot turn the state into text.', cause)
    }
  }

  *#keepLoser(all: readonly Conflict[], loser: Revision | undefined): Task {
    const { derived, name } = this.#context
    const conflicts = all.filter(({ path }) => !derived.includes(path))
    if (conflicts.length === 0 || !loser) return
    const isBlind = conflicts.some((conflict) => conflict.isBlind)
    const places = [...new Set(conflicts.map(({ path }) => printPath(path) || 'state'))].join(', ')
    const message = isBlind
      ? `An edit made before "${name}" had loaded replaced the saved ${places}. Edit after hydration.`
      : `Two changes to ${places} in "${name}" could not both be kept, so one replaced the other.`
    const error = new BoughError('EDIT_CONFLICT', message, conflicts[0]!.path)
    // What a user replaced without having seen it may be all their work, so that waits for room.
    yield* this.#keepReplaced(loser, error, isBlind)
  }

  /** zustand's plain `persist`, as in a tab from before the app used bough, writes without reading. */
  *#keepOverwrittenText(found: Contents): Task {
    const { name } = this.#context
    const { stored } = this.log
    const hadEdits = this.status === 'current' && stored.stamps.size > 0
    if (!hadEdits || hasSameContent(stored.state, found.state)) return
    const message = `"${name}" was overwritten by code that does not merge, such as an older tab.`
    yield* this.#keepReplaced(this.#revision!, new BoughError('EDIT_CONFLICT', message, []), false)
  }

  /** Copies the revision that has lost a conflict, and reports the conflict. */
  *#keepReplaced(loser: Revision, conflict: BoughError, mustBeCopied: boolean): Task {
    const { access, name, reporter } = this.#context
    const key = replacedKeyOf(name)
    try {
      yield* access.copy(key, loser)
      reporter.report(conflict, key)
    } catch (failure) {
      if (mustBeCopied) throw failure
      reporter.report(conflict)
    }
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

  #emptyContents(): Contents {
    return {
      state: this.#context.savedPart.defaults,
      removed: [],
      origin: undefined,
      stamps: new Map(),
    }
  }
}
