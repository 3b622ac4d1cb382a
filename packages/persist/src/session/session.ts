// Keeps one store and one entry in step: it decides when the store's edits are saved, and gives the store
// what the entry and those edits add up to.
//
// What must stay true: a session has one entry for life. When that is removed, or the name or the storage
// changes, the store is reset and gets a new session. A closed session never looks at the store again.
import { isDevelopment } from '@bough/core/internal'
import { addTo } from '../base/add-to'
import { isBrowser, isPageHidden, setIdleTimeout } from '../base/page'
import { advised, problem } from '../base/problem'
import { after, isThenable, run, type Task } from '../base/task'
import type { Context } from '../entry/context'
import { Entry, type Written } from '../entry/entry'
import { forgetRescued, hasRescue, UNCONFIRMED } from '../entry/rescued-form'
import type { Past } from '../entry/sign-out-watch'
import type { SavedPart } from '../shape/saved-part'
import { CheckTimer } from './check-timer'
import { EditTracker } from './edit-tracker'
import { showEntry } from './show-entry'

/**
 * - `waiting`: no load has started. Nothing is read or written.
 * - `loading`: the first load is under way. Edits wait for it.
 * - `open`: edits are saved.
 * - `closed`: another session has taken over. Only the edits that were waiting are still saved.
 */
export type Phase = 'waiting' | 'loading' | 'open' | 'closed'

/** What a session needs of its store. */
export interface Host {
  getState(this: void): unknown
  /** A read has come upon data that the store does not show. */
  onNews(): void
  /** A read has found the entry removed. */
  onRemoved(error: unknown): void
  /** Some work on the entry has started or ended. */
  onProgress(): void
}

/** How a load or a save ended. */
export type Outcome = { readonly error: unknown } | undefined

export class Session {
  phase: Phase = 'waiting'
  /** Whether the entry has changed since the store last showed it. */
  hasNews = false
  /** Whether a load or a save has failed, and none has worked since. */
  hasFailed = false
  readonly context: Context
  readonly entry: Entry
  edits: EditTracker
  readonly #host: Host
  readonly #checkTimer: CheckTimer
  /** It runs from the first change within `saveDelay`, so that typing cannot put a save off. */
  #delay: ReturnType<typeof setTimeout> | undefined
  /** The save that is waiting for its turn, which later changes can share. */
  #nextSave: Promise<Outcome> | undefined
  #savesUnderWay = 0
  /** Each stops a listener to the page or to other tabs. */
  #watchers: (() => void)[] | undefined
  #confirmation: ReturnType<typeof setTimeout> | undefined
  #hasRescued = false
  /** What a save that has found the entry removed ends with. */
  #removal: Outcome

  constructor(context: Context, past: Past, host: Host) {
    this.context = context
    this.entry = new Entry(context, past)
    this.edits = new EditTracker(context, this.entry, host.getState)
    this.#host = host
    this.#checkTimer = new CheckTimer(
      () => this.edits.findChangesInPlace(),
      (hasFound) => (hasFound && this.phase === 'open' ? void this.save() : this.#rest()),
    )
  }

  /** Whether a save, or the check that may lead to one, is waiting or under way. */
  get isSaving(): boolean {
    return this.#savesUnderWay > 0 || this.#delay !== undefined || this.#checkTimer.isDue
  }

  fail(error: unknown): Outcome {
    this.hasFailed = true
    this.context.reporter.report(error)
    return { error }
  }

  /** Goes on with other options or other defaults. */
  redefine(savedPart: SavedPart, isBeforeEdits: boolean): void {
    const { context, entry } = this
    if (!isBeforeEdits) this.checkNow()
    context.savedPart = savedPart
    if (entry.status !== 'unread') return
    entry.startFromDefaults()
    if (isBeforeEdits) this.edits = new EditTracker(context, entry, this.#host.getState)
  }

  /** Saves what is waiting, unless the entry is over. */
  close(): Outcome | Promise<Outcome> {
    const saves = this.phase !== 'waiting' && !this.entry.isOver
    if (saves) this.checkNow()
    this.#checkTimer.cancel()
    this.phase = 'closed'
    clearTimeout(this.#confirmation)
    this.#cancelDelay()
    if (saves) return this.save()
    this.#rest()
    return undefined
  }

  /** Takes in the entry for a hydration, and backs it up at once if it is of no use. */
  *load(): Task<Outcome> {
    const { entry } = this
    const { reporter } = this.context
    try {
      yield* this.#read(true)
    } catch (error) {
      return this.fail(error)
    }
    const { fault } = entry
    if (fault || !entry.log.hasUnsaved) this.hasFailed = !!fault
    try {
      if (!entry.isOver) yield* entry.backUpIfDamaged()
    } catch (error) {
      reporter.report(fault)
      reporter.report(error)
    }
    return fault && { error: fault }
  }

  /** A backup waits for a write of this tab's own, or each keystroke in the other tab would make one. */
  *refresh(): Task {
    const { reporter } = this.context
    try {
      if (!(yield* this.#read())) return
      const { fault, log } = this.entry
      if (fault) reporter.report(fault)
      // Another tab may have repaired what this one could not load.
      else if (!log.hasUnsaved) this.hasFailed = false
    } catch (error) {
      reporter.report(error)
    } finally {
      this.#host.onProgress()
    }
  }

  /** The state that the store is to have. Call `saveIfNeeded` once it has it. */
  show(isHydration: boolean): unknown {
    const { context, entry, edits } = this
    this.phase = 'open'
    this.hasNews = false
    const wasChangedInPlace = context.changesInPlace
    const next = showEntry(context, entry, edits, isHydration)
    // A change in place does not wait for `saveDelay`.
    if (context.changesInPlace && !wasChangedInPlace) this.#cancelDelay()
    return next
  }

  /** Writes what a load has shown to be missing from the entry. */
  saveIfNeeded(): void {
    const { entry } = this
    const isDue = entry.needsRepair || (entry.log.hasUnsaved && this.#delay === undefined)
    if (isDue && this.phase === 'open') void this.save()
  }

  /**
   * Another tab may replace a write or a removal, not having seen it, and a later read finds that out. A read
   * of the app's own storage may be costly, so only a sign-out is worth one.
   */
  confirmLater(): void {
    const { context, entry } = this
    if (!entry.log.mayLoseWrites || !isBrowser() || this.phase === 'closed') return
    clearTimeout(this.#confirmation)
    this.#confirmation = setIdleTimeout(() => {
      this.#confirmation = undefined
      if (hasRescue(context) || entry.signOuts.guarded) this.#confirm()
      else this.#rest()
    }, UNCONFIRMED)
  }

  /** Call after each change of the store. */
  noteChange(): void | Promise<void> {
    const { access, page, savedPart } = this.context
    const { saveDelay } = savedPart.settings
    if (this.phase === 'waiting' || access.isAbsent) return
    this.#watchPage()
    this.#checkTimer.schedule()
    if (page.isLeft) return this.#onClosing()
    if (this.phase !== 'open') return
    // A hidden page may be ended without notice, and its timers are held back.
    if (saveDelay > 0 && !isPageHidden()) {
      this.#delay ??= setTimeout(() => void this.save(), saveDelay)
      return
    }
    const outcome = this.save()
    if (isThenable(outcome)) return outcome.then(() => {})
  }

  checkNow(): void {
    this.#checkTimer.cancel()
    this.edits.checkNow()
  }

  save(): Outcome | Promise<Outcome> {
    this.#cancelDelay()
    if (this.#nextSave || this.context.access.isAbsent) return this.#nextSave
    let hasStarted = false
    this.#savesUnderWay++
    const outcome = this.context.access.enqueue(
      this.#write(() => {
        hasStarted = true
        this.#nextSave = undefined
      }),
    )
    if (isThenable(outcome)) {
      this.#watchPage()
      this.#host.onProgress()
      if (!hasStarted) this.#nextSave = outcome
    }
    return outcome
  }

  *#write(onStart: () => void): Task<Outcome> {
    const { access, reporter } = this.context
    const { entry } = this
    onStart()
    try {
      yield* entry.signOuts.finishOwn()
      this.#logEdit()
      if (entry.isOver || !(entry.log.hasUnsaved || entry.needsRepair)) return this.#removal
      // IndexedDB holds a write back behind a read. If the code that made this edit goes on to close
      // the page, the write of `#onClosing` must come first.
      if (access.isAsync) yield Promise.resolve()
      let written: Written
      do {
        yield* this.#read()
        this.#logEdit()
        written = yield* entry.write()
      } while (written === 'overtaken' && !entry.isOver)
      if (entry.isOver) return this.#removal
      if (written === 'repaired') this.hasNews = true
      if (this.hasNews) this.#host.onNews()
      reporter.reset()
      this.hasFailed = false
      this.confirmLater()
      return undefined
    } catch (error) {
      return this.fail(error)
    } finally {
      this.#savesUnderWay--
      this.#rest()
    }
  }

  /** Tells whether the entry has changed. */
  *#read(isHydration = false): Task<boolean> {
    if (this.entry.isOver) return false
    const news = yield* this.entry.read(isHydration)
    if (news === 'changed') this.hasNews = true
    if (news === 'removed') {
      const { name } = this.context
      const advice = isDevelopment() && 'The store is back at its defaults, as after a sign-out'
      this.#removal = {
        error: problem('SIGNED_OUT', advised(`"${name}" has been removed`, advice)),
      }
      if (this.phase === 'closed') return false
      this.#host.onRemoved(this.#removal.error)
    }
    // An empty entry has nothing that the user could have missed.
    if (this.entry.status === 'missing' && this.phase === 'open') this.edits.isBlind = false
    return news === 'changed'
  }

  #confirm(): void {
    if (this.phase !== 'open') return
    void after(this.context.access.enqueue(this.refresh()), () => {
      this.saveIfNeeded()
      if (this.hasNews) this.#host.onNews()
      this.#rest()
    })
  }

  #logEdit(): void {
    if (this.phase !== 'closed') this.edits.logEdit()
  }

  #cancelDelay(): void {
    clearTimeout(this.#delay)
    this.#delay = undefined
  }

  #watchPage(): void {
    const { context, entry } = this
    const { access, page } = context
    const { signOuts } = entry
    if (!entry.origin) signOuts.firstEditedAt ??= Math.max(Date.now(), signOuts.clearedAt + 1)
    const onHidden = () => {
      if (this.#checkTimer.isDue) this.checkNow()
      if (this.phase === 'open') void this.save()
    }
    this.#watchers ??= [
      ...page.watch(onHidden, (warning) => this.#onClosing(warning)),
      // The last write may have undone a sign-out, whose page need not stay to see to that.
      addTo(
        access.announcements.listeners,
        (key) => key === undefined && entry.isSignedOut && this.#confirm(),
      ),
    ]
  }

  #onClosing(warning?: Event): void {
    const { entry } = this
    if (this.#checkTimer.isDue) this.checkNow()
    if (this.phase !== 'loading') {
      void run(this.#hurry())
      void this.save()
    }
    if (warning && !entry.log.hasUnsaved) return
    this.#hasRescued = true
    if (!entry.rescue()) warning?.preventDefault()
  }

  *#hurry(): Task {
    try {
      yield* this.entry.writeWithoutReading()
    } catch (error) {
      this.context.reporter.report(error)
    }
  }

  /** Call when some work has ended. A store that listens to the page is kept alive by it. */
  #rest(): void {
    const { context, entry } = this
    const { log } = entry
    const hasUnsaved = log.hasUnsaved && !entry.isOver
    if (this.#hasRescued && !hasUnsaved && !context.page.isLeft) {
      // The page has stayed after all.
      forgetRescued(context, log.writer)
      this.#hasRescued = false
    }
    if (!this.isSaving && !(hasUnsaved && this.phase !== 'closed')) {
      // To the entry, a switch to another is like a page that is left.
      if (this.phase === 'closed') entry.rescue()
      if (this.phase === 'closed' || this.#confirmation === undefined) {
        this.#watchers?.forEach((stop) => stop())
        this.#watchers = undefined
        entry.signOuts.firstEditedAt = undefined
      }
    }
    this.#host.onProgress()
    for (const error of context.savedPart.trees.problems.splice(0)) context.reporter.report(error)
  }
}
