// Keeps one store and one entry in step. A session turns the store's changes into edits for the entry's
// log, and gives the store what the entry and those edits add up to.
//
// What must stay true: a session has one name and one storage for life. When either changes, or the
// entry is cleared, a new session takes over, and it is handed only a `Start`.
import type { Key } from '@bough/core'
import { ABSENT, isDevelopment, isInterchangeable, OBJECT } from '@bough/core/internal'
import { Entry, type Context, type News, type OwnRemoval, type Written } from './entry'
import { CheckTimer } from './in-place/check-timer'
import type { Reading } from './load'
import { isPageHidden } from './page'
import { advised, problem } from './problem'
import { SaveTimer } from './save-timer'
import { copyProperty, copyWithAccessors } from './saved/accessors'
import { keyedChild } from './saved/keyed'
import { applyWithoutLeftovers } from './saved/leftovers'
import type { Removal } from './storage-access'
import { isThenable, run, type Task } from './task'

/**
 * - `waiting`: no hydration has started. Nothing is read or written.
 * - `loading`: the first hydration is under way. Edits wait for it.
 * - `open`: edits are saved.
 * - `closed`: another session has taken over. Only a write that was already waiting is finished.
 */
export type Phase = 'waiting' | 'loading' | 'open' | 'closed'

/** What the store's state stems from, which decides what a change to it means. */
export type View =
  /** The entry has not been shown yet, so an edit may replace data that the user has not seen. */
  | { readonly kind: 'defaults' }
  | { readonly kind: 'entry' }
  /** This store has cleared the entry. As in zustand, its next change saves all of its state. */
  | { readonly kind: 'cleared' }
  /** Data that must stay out of the entry. `own` is the saved part as it would be without that data. */
  | { readonly kind: 'removed entry' | 'other entry'; readonly own: unknown }

export interface Start {
  readonly phase: Phase
  readonly view: View['kind']
  readonly state: unknown
  readonly removal?: OwnRemoval
}

/** How a save ended. */
type Outcome = { readonly error: unknown } | undefined

export class Session {
  readonly context: Context
  readonly #entry: Entry
  readonly #timer: SaveTimer
  readonly #checkTimer: CheckTimer
  readonly #onNews: () => void
  /** The latest `clearStorage()` before this session. */
  readonly #removal: Removal | undefined
  #phase: Phase
  #view: View
  /** The store's whole state, as last seen. */
  #state: unknown
  /** A snapshot of the state up to which the log has the store's edits. */
  #logged: unknown
  /** The save that is waiting for its turn, which later changes can share. */
  #nextSave: Promise<Outcome> | undefined
  #savesUnderWay = 0
  #hasNews = false
  /** Whether another tab's write is being put in the store. */
  #isShowing = false
  #loadError: unknown

  /** `onNews` is called when a save has come upon data that the store does not show. */
  constructor(context: Context, { phase, view, state, removal }: Start, onNews: () => void) {
    const { access, name, savedPart, settings } = context
    this.context = context
    this.#entry = new Entry(context, removal)
    const actions = { save: () => void this.#save(), hurry: () => void run(this.#hurry()) }
    this.#timer = new SaveTimer(settings.saveDelay, actions)
    this.#checkTimer = new CheckTimer(() => this.#findChangesInPlace(), actions)
    this.#onNews = onNews
    this.#removal = access.lastRemovalOf(name)
    this.#phase = phase
    const hasLeftovers = view === 'removed entry' || view === 'other entry'
    this.#view = hasLeftovers ? { kind: view, own: savedPart.defaults } : { kind: view }
    this.#state = state
    this.#logged = savedPart.snapshotOf(state)
  }

  get phase(): Phase {
    return this.#phase
  }

  /** Whether the entry has changed since the store last showed it. */
  get hasNews(): boolean {
    return this.#hasNews
  }

  /** Whether the store still shows an entry that has been removed. */
  get holdsRemovedData(): boolean {
    return this.#view.kind === 'removed entry'
  }

  /** Why the latest hydration could not load the entry, if it could not. */
  get loadError(): unknown {
    return this.#loadError
  }

  get hasReadAllAnnounced(): boolean {
    return this.#entry.hasReadAllAnnounced
  }

  get isCleared(): boolean {
    return this.context.access.lastRemovalOf(this.context.name) !== this.#removal
  }

  /** Saves what is waiting, unless the entry was cleared, and says where the session left off. */
  close(): Start & { readonly originId: string | undefined } {
    const end = { phase: this.#phase, view: this.#view.kind, state: this.#state }
    // A change in place may have come after `clearStorage()`, and is then for the next session to find.
    if (this.isCleared) this.#checkTimer.cancel()
    else this.#checkTimer.checkNow()
    if (this.#phase === 'open') void this.#save()
    this.#phase = 'closed'
    return { ...end, originId: this.#entry.log.stored.origin?.id }
  }

  startLoading(): void {
    if (this.#phase === 'waiting') this.#phase = 'loading'
    if (this.#view.kind !== 'cleared') return
    // Clearing and then loading is a sign-out. From here on, a change must not save all of the state.
    this.#attempt(() => this.#logEdit())
    if (this.#view.kind !== 'cleared') return
    this.#noteNews('removed')
    this.#checkTimer.checkNow()
    this.#dropUnlogged()
  }

  /** Takes in the entry for a hydration, and backs it up at once if it is of no use. */
  *load(reading: Reading, writeCountBefore: number): Task {
    const { reporter } = this.context
    try {
      this.#noteNews(yield* this.#entry.load(reading, writeCountBefore))
      this.#loadError = this.#entry.fault
      yield* this.#entry.backUpIfDamaged()
    } catch (error) {
      this.#loadError = reading.kind === 'failed' ? error : this.#entry.fault
      if (this.#entry.fault) reporter.report(this.#entry.fault)
      reporter.report(error)
    }
  }

  /** Takes in what other tabs have written. */
  refresh(): void | Promise<void> {
    return this.context.access.enqueue(this.#refresh())
  }

  /**
   * The state that the store is to have: the entry, and the edits that are not saved yet. Call
   * `saveIfNeeded` next. `isChecked` says that no write has come since the last check for changes in place.
   */
  show(state: unknown, isChecked = false): unknown {
    const { savedPart, reporter } = this.context
    const entry = this.#entry
    this.#phase = 'open'
    this.#state = state
    try {
      // A change in place does not wait for `saveDelay`.
      if (!isChecked && this.#checkTimer.checkNow()) this.#timer.cancel()
      this.#logEdit()
      const next = savedPart.put(state, entry.log.propose().state, entry.status === 'missing')
      this.#state = next
      this.#logged = savedPart.snapshotOf(next)
      // Whatever has yet to be filtered is filtered now, and not at the first keystroke.
      savedPart.dataOf(this.#logged)
      this.#hasNews = false
      const wasShown = this.#view.kind === 'entry' || entry.status !== 'unread'
      this.#view = { kind: wasShown ? 'entry' : 'defaults' }
      return next
    } catch (error) {
      this.#loadError ??= error
      reporter.report(error)
      return state
    }
  }

  /**
   * Puts another tab's write in the store. What listeners write in reaction is no edit: each tab would
   * react to the other's reaction, for ever.
   */
  showRemoteChange(state: unknown, replaceState: (next: unknown) => void): void {
    const next = this.context.reporter.defer(() => this.show(state, !this.#checkTimer.isDue))
    this.#isShowing = true
    try {
      if (next !== state) replaceState(next)
    } finally {
      this.#isShowing = false
      this.#dropUnlogged()
      this.saveIfNeeded()
    }
  }

  /** Writes what a hydration or another tab's write has shown to be missing from the entry. */
  saveIfNeeded(): void {
    const entry = this.#entry
    const isDue = entry.needsRepair || (entry.log.hasUnsaved && !this.#timer.isRunning)
    if (isDue && !this.context.access.isAbsent) void this.#save()
  }

  /** Takes top-level keys of `state` for no edit, where they are defaults or the entry has them. */
  acceptOuterKeys(state: object, keys: readonly Key[]): void {
    const { savedPart } = this.context
    const known = [savedPart.defaults, this.#entry.log.stored.state]
    const logged = copyWithAccessors(OBJECT, this.#logged)
    const snapshot = savedPart.snapshotOf(state) as object
    for (const key of keys) {
      const isKnown = known.some((data) => keyedChild(data, key) !== ABSENT)
      if (isKnown && Object.hasOwn(snapshot, key)) copyProperty(logged, snapshot, key)
    }
    this.#logged = logged
    this.#entry.addDefaults(savedPart.dataOf(logged))
  }

  /** Call after each change of the store. */
  noteChange(state: unknown): void | Promise<void> {
    this.#state = state
    if (this.#isShowing || this.context.access.isAbsent) return
    if (this.#phase !== 'open') {
      // A reset and what follows it must be told apart, so they cannot be left to add up.
      if (this.#view.kind === 'other entry') this.#attempt(() => this.#logEdit())
      return
    }
    // A hidden page may be ended without notice, and its timers are held back.
    if (isPageHidden()) this.#checkTimer.checkNow()
    else this.#checkTimer.schedule()
    if (this.#timer.postpone()) return
    const outcome = this.#save()
    if (isThenable(outcome)) return outcome.then(() => {})
  }

  async saveNow(state: unknown): Promise<void> {
    const { access, name } = this.context
    this.#state = state
    if (access.isAbsent) return
    this.#checkTimer.checkNow()
    if (this.#phase === 'waiting' && this.#hasWork()) {
      const advice = isDevelopment() && 'Await store.persist.rehydrate() first'
      throw problem('STORAGE_FAILED', advised(`Cannot save "${name}" before it has loaded`, advice))
    }
    const removal = access.enqueue(access.retryFailedRemoval(name))
    // With a synchronous storage, all is saved by the time that this function returns.
    if (isThenable(removal)) await removal
    const outcome = await this.#save()
    if (outcome) throw outcome.error
  }

  #save(): Outcome | Promise<Outcome> {
    this.#timer.cancel()
    if (this.#nextSave) return this.#nextSave
    let hasStarted = false
    this.#savesUnderWay++
    const outcome = this.context.access.enqueue(
      this.#write(() => {
        hasStarted = true
        this.#nextSave = undefined
      }),
    )
    if (isThenable(outcome)) {
      this.#timer.watchPage()
      if (!hasStarted) this.#nextSave = outcome
    }
    return outcome
  }

  *#write(onStart: () => void): Task<Outcome> {
    const { access, reporter, savedPart } = this.context
    const entry = this.#entry
    onStart()
    try {
      if (this.isCleared || !this.#hasWork()) return undefined
      // IndexedDB holds a write back behind a read. If the code that made this edit goes on to close
      // the page, the write of `#hurry` must come first.
      if (access.isAsync) yield Promise.resolve()
      let written: Written
      do {
        this.#noteNews(yield* entry.read())
        this.#logEdit()
        written = yield* entry.write()
      } while (written === 'overtaken' && !this.isCleared)
      if (written === 'repaired') this.#noteNews('changed')
      if (this.#hasNews) this.#onNews()
      reporter.reset()
      return undefined
    } catch (error) {
      // In the log, it can be told from later edits if the entry is removed meanwhile.
      this.#attempt(() => this.#logEdit())
      reporter.report(error)
      return { error }
    } finally {
      if (--this.#savesUnderWay === 0) this.#timer.rest()
      for (const error of savedPart.takeProblems()) reporter.report(error)
    }
  }

  /** A backup waits for a write of this tab's own, or each keystroke in the other tab would make one. */
  *#refresh(): Task {
    const { reporter } = this.context
    try {
      const news = yield* this.#entry.read()
      this.#noteNews(news)
      // An edit from before a sign-out must not make the entry anew.
      if (news === 'removed') {
        this.#checkTimer.checkNow()
        this.#dropUnlogged()
      }
      if (news !== 'none' && this.#entry.fault) reporter.report(this.#entry.fault)
    } catch (error) {
      reporter.report(error)
    }
  }

  *#hurry(): Task {
    if (!this.context.access.isAsync || this.isCleared) return
    try {
      this.#logEdit()
      yield* this.#entry.writeWithoutReading()
    } catch (error) {
      this.context.reporter.report(error)
    }
  }

  #noteNews(news: News): void {
    if (news !== 'none') this.#hasNews = true
    if (news !== 'removed') return
    this.#view = { kind: 'removed entry', own: this.context.savedPart.defaults }
  }

  #hasWork(): boolean {
    if (this.#entry.needsWrite) return true
    const { savedPart } = this.context
    const snapshot = savedPart.snapshotOf(this.#state)
    return !isInterchangeable(savedPart.dataOf(this.#logged), savedPart.dataOf(snapshot))
  }

  /** Tells whether the saved part of the state has changed in place. The next save then has that edit. */
  *#findChangesInPlace(): Generator<void, boolean> {
    const { savedPart, reporter } = this.context
    try {
      return yield* savedPart.findChangesInPlace(() => this.#state)
    } catch (error) {
      reporter.report(error)
      return false
    }
  }

  /** Takes what the store has changed since the last `#logEdit` for no edit. */
  #dropUnlogged(): void {
    this.#attempt(() => (this.#logged = this.context.savedPart.snapshotOf(this.#state)))
  }

  /** Gives the log what the store has changed since the last call. */
  #logEdit(): void {
    const { savedPart, derived, settings } = this.context
    const view = this.#view
    const snapshot = savedPart.snapshotOf(this.#state)
    let before = savedPart.dataOf(this.#logged)
    let after = savedPart.dataOf(snapshot)
    this.#logged = snapshot
    if (isInterchangeable(before, after)) return

    const isBlind = view.kind === 'defaults' || view.kind === 'other entry'
    if (isBlind) before = derived.align(before, after)
    if (view.kind === 'cleared') {
      before = savedPart.defaults
      this.#view = { kind: 'entry' }
    } else if ('own' in view) {
      after = applyWithoutLeftovers(view.own, { before, after }, !isBlind, settings)
      before = view.own
      this.#view = { ...view, own: after }
    }
    if (!isInterchangeable(before, after)) this.#entry.log.add({ before, after }, isBlind)
  }

  #attempt(work: () => void): void {
    try {
      work()
    } catch (error) {
      this.context.reporter.report(error)
    }
  }
}
