// One key of a storage, as one store knows it. Every write is preceded by a read, so that it builds on
// what other tabs have saved. `Status` says what that read found, and so what a write may do.
//
// What must stay true: text that was not understood is never replaced before it has been copied, and
// text from newer code is never replaced at all.
import { BoughError } from '@bough/core'
import { hasSameContent, isInterchangeable, printPath, withinStack } from '@bough/core/internal'
import { writeCount } from './announcements'
import { EditLog, type Conflict, type Proposal } from './edit-log'
import { writeEnvelope, type Contents, type Envelope } from './format/envelope'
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
  | { readonly kind: 'unread' }
  | { readonly kind: 'missing'; readonly text: null }
  | { readonly kind: 'current'; readonly text: string }
  /** It has been migrated, and is to be written back. */
  | { readonly kind: 'outdated'; readonly text: string }
  /** It could not be loaded, or not wholly, and has no backup yet. */
  | { readonly kind: 'damaged'; readonly text: string; readonly error: BoughError }
  | { readonly kind: 'newer'; readonly text: string; readonly error: BoughError }
  /** This tab removed it, and a tab that had not heard of that yet wrote it again. */
  | { readonly kind: 'revived'; readonly text: string }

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
  #ownRemoval: OwnRemoval | undefined
  /** Entries that were created up to this time are known to have been removed. */
  #clearedAt: number
  /** The latest text that this tab did not write. What a clash drops is in there. */
  #othersText: string | undefined
  /** What a storage that delays its writes still gives after the first one. It is no news. */
  #laggingText: string | null | undefined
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
    if (count > this.#knownWriteCount) this.#laggingText = undefined
    const text = yield* access.read(name)
    const isKnown =
      text === this.#laggingText || ('text' in this.#status && text === this.#status.text)
    const news = isKnown
      ? 'none'
      : yield* this.#accept(yield* interpret(name, text, settings), false)
    if (text !== this.#laggingText) this.#laggingText = undefined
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
    const backupKey = yield* access.backUp(name, status.text)
    this.#status = { kind: 'current', text: status.text }
    reporter.report(status.error, backupKey)
  }

  /** Saves the log's proposal. Call it right after `read`. Tells whether the schema made it drop an edit. */
  *write(): Task<boolean> {
    const { log } = this
    if (!this.needsWrite) return false
    yield* this.backUpIfDamaged()
    const hurried = this.#hurriedWrites
    if (hurried) yield hurried
    const stamp = log.lastStamp
    const merged = log.propose()
    if (!this.needsRepair && !hurried && isInterchangeable(merged.state, log.stored.state)) {
      log.dropUnsaved()
      return false
    }
    if (this.status === 'revived' && !merged.origin && !log.hasUnsaved) {
      yield* this.#writeText(null)
      this.#status = { kind: 'missing', text: null }
      return false
    }

    const { proposal, losingText } = yield* this.#fitSchema(merged)
    const { contents, text } = this.#serialise(proposal)
    yield* this.#keepLosingText(proposal.conflicts, losingText)
    const replaced = 'text' in this.#status ? this.#status.text : undefined
    yield* this.#writeText(text)
    const isFirst = log.stored.stamps.size === 0
    this.#status = { kind: 'current', text }
    log.confirm(contents, stamp)
    if (this.#hurriedWrites === hurried) this.#hurriedWrites = undefined
    if (isFirst && !this.#context.access.webStorage) yield* this.#detectLag(replaced)
    return proposal !== merged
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
    const written = Promise.resolve(run(this.#writeText(this.#serialise(proposal).text)))
    this.#hurriedWrites = Promise.allSettled([this.#hurriedWrites, written])
    yield written
  }

  *#writeText(text: string | null): Task {
    try {
      yield* this.#context.access.write(this.#context.name, text)
    } finally {
      this.#knownWriteCount++
    }
  }

  *#accept(reading: Reading, isHydration: boolean): Task<News> {
    if (reading.kind === 'failed') throw reading.error
    if (reading.kind === 'missing') return this.#acceptMissing()
    const { text } = reading
    const { name, savedPart, settings } = this.#context
    try {
      if (reading.kind === 'refused') throw reading.error
      const { envelope } = reading
      if (this.#isRevived(envelope)) {
        this.#status = { kind: 'revived', text }
        return 'changed'
      }
      const contents = yield* restore(name, envelope, savedPart.defaults, settings)
      if (!isHydration && !contents.origin) yield* this.#keepOverwrittenText(contents)
      const news = this.#acceptContents(contents, isHydration)
      const error = describeLost(name, envelope)
      const kind = envelope.version < settings.version ? 'outdated' : 'current'
      this.#status = error ? { kind: 'damaged', text, error } : { kind, text }
      this.#othersText = text
      return news
    } catch (thrown) {
      const error = thrown as BoughError
      this.#status = { kind: error.code === 'NEWER_DATA' ? 'newer' : 'damaged', text, error }
      return 'changed'
    }
  }

  #acceptMissing(): News {
    const { status } = this
    this.#status = { kind: 'missing', text: null }
    const wasThere =
      status === 'revived'
        ? this.log.stored.origin !== undefined
        : status !== 'unread' && status !== 'missing'
    if (!wasThere) return 'none'
    this.#clearedAt = Math.max(this.#clearedAt, this.log.stored.origin?.createdAt ?? 0)
    this.#othersText = undefined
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

  *#fitSchema(merged: Proposal): Task<{ proposal: Proposal; losingText: string | undefined }> {
    const { schema } = this.#context.settings
    const sides = { ours: merged.ours, theirs: this.log.stored.state }
    const repair =
      schema && merged.ours ? yield* repairMerge(schema, merged.state, sides) : undefined
    if (!repair) return { proposal: merged, losingText: this.#othersText }
    const conflicts = [
      ...merged.conflicts,
      ...repair.paths.map((path) => ({ path, isBlind: false })),
    ]
    const losingText = repair.winner === 'ours' ? this.#othersText : this.#serialise(merged).text
    return { proposal: { ...merged, state: repair.state, conflicts }, losingText }
  }

  #serialise(proposal: Proposal): { contents: Contents; text: string } {
    const { savedPart, settings } = this.#context
    const { stored } = this.log
    try {
      const state = savedPart.clean(proposal.state, stored.state)
      const removed = updateRemoved(stored, state, savedPart.defaults).filter(
        (path) => !savedPart.isCodeAt(path),
      )
      const origin = proposal.origin ?? createOrigin(this.#clearedAt)
      const contents = { state, removed, origin, stamps: proposal.stamps }
      const write = () => writeEnvelope(contents, settings.version, settings.encoder, stored.state)
      return { contents, text: withinStack(write) }
    } catch (cause) {
      if (cause instanceof BoughError) throw cause
      throw problem('NOT_SERIALIZABLE', 'Cannot turn the state into text.', cause)
    }
  }

  *#keepLosingText(all: readonly Conflict[], text: string | undefined): Task {
    const { derived, name } = this.#context
    const conflicts = all.filter(({ path }) => !derived.includes(path))
    if (conflicts.length === 0 || text === undefined) return
    const isBlind = conflicts.some((conflict) => conflict.isBlind)
    const places = [...new Set(conflicts.map(({ path }) => printPath(path) || 'state'))].join(', ')
    const message = isBlind
      ? `An edit made before "${name}" had loaded replaced the saved ${places}. Edit after hydration.`
      : `Two changes to ${places} in "${name}" could not both be kept, so one replaced the other.`
    const error = new BoughError('EDIT_CONFLICT', message, conflicts[0]!.path)
    // What a user replaced without having seen it may be all their work, so that waits for room.
    yield* this.#keepReplacedText(text, error, isBlind)
  }

  /** zustand's plain `persist`, as in a tab from before the app used bough, writes without reading. */
  *#keepOverwrittenText(found: Contents): Task {
    const { name } = this.#context
    const { stored } = this.log
    const status = this.#status
    const hadEdits = status.kind === 'current' && stored.stamps.size > 0
    if (!hadEdits || hasSameContent(stored.state, found.state)) return
    const message = `"${name}" was overwritten by code that does not merge, such as an older tab.`
    yield* this.#keepReplacedText(status.text, new BoughError('EDIT_CONFLICT', message, []), false)
  }

  /** Copies the text that has lost a conflict, and reports the conflict. */
  *#keepReplacedText(text: string, conflict: BoughError, mustBeCopied: boolean): Task {
    const { access, name, reporter } = this.#context
    const key = replacedKeyOf(name)
    try {
      yield* access.write(key, text)
      reporter.report(conflict, key)
    } catch (failure) {
      if (mustBeCopied) throw failure
      reporter.report(conflict)
    }
  }

  /** Without this, a debounced storage that still gives nothing would pass for a sign-out. */
  *#detectLag(replaced: string | null | undefined): Task {
    try {
      const text = yield* this.#context.access.read(this.#context.name)
      if (text === replaced) this.#laggingText = text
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
