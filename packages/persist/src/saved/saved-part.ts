import { BoughError, type Key } from '@bough/core'
import { isDevelopment, isInterchangeable, withinStack } from '@bough/core/internal'
import { Snapshots } from '../in-place/snapshots'
import { describeChangeInPlace } from '../in-place/warning'
import { advised, problem } from '../problem'
import type { Settings } from '../settings'
import { DataFilter } from './data-filter'
import { followKeys } from './keyed'
import { pickSelected, putSelected } from './paths'
import { putBackUnsaved, type Filtered } from './put-back'
import { isCode } from './removed'
import { reuseEqualParts } from './reuse'

/** Goes between a store's whole state, a snapshot of its selected paths, and the data in that. */
export class SavedPart {
  readonly #settings: Settings
  readonly #snapshots: Snapshots
  readonly #filter: DataFilter
  #initialState: unknown
  #initial!: Filtered
  /** The selected paths of the state that was last looked at. */
  #previousPaths: unknown
  /** The snapshot that was last filtered. */
  #previousSnapshot: unknown
  /** Only the first change in place is reported. This is `null` once it has been. */
  #warning: BoughError | null | undefined

  constructor(settings: Settings, initialState: unknown) {
    this.#settings = settings
    this.#snapshots = new Snapshots(settings)
    this.#filter = new DataFilter(settings)
    this.setInitialState(initialState)
  }

  /** The saved part of the initial state. */
  get defaults(): unknown {
    return this.#initial.data
  }

  /** The app may have changed it in place. */
  get initialState(): unknown {
    return this.#initialState
  }

  setInitialState(state: unknown): void {
    const whole = this.snapshotOf(state)
    this.#initialState = state
    this.#initial = { whole, data: guarded(() => this.#filter.filter(whole, undefined)) }
    this.#previousSnapshot = whole
  }

  /** The initial state, with its selected paths as they were at the start. */
  restoreInitialState(): unknown {
    return this.#restore(this.#initialState, undefined, this.#initial.whole, false)
  }

  snapshotOf(state: unknown): unknown {
    const previous = this.#previousPaths
    const paths = this.#select(state)
    this.#previousPaths = paths
    return guarded(() => this.#snapshots.take(paths, previous))
  }

  dataOf(snapshot: unknown): unknown {
    const data = this.clean(snapshot, this.#previousSnapshot)
    this.#previousSnapshot = snapshot
    return data
  }

  /** Takes out of merged data what a migration or a schema put there and cannot be saved. */
  clean(data: unknown, previous: unknown): unknown {
    return guarded(() => this.#filter.filter(data, this.defaults, previous))
  }

  /** Call with data that has come from a storage, through no code of the app's. */
  trust(data: unknown): void {
    this.#filter.trust(data)
  }

  /** Gives `state` with `data` as its saved part. `isReset` says that the entry is missing. */
  put(state: unknown, data: unknown, isReset: boolean): unknown {
    const whole = this.snapshotOf(state)
    const running = { whole, data: this.dataOf(whole) }
    const next = reuseEqualParts(running.data, data, this.#settings)
    const { keyRules } = this.#settings
    const snapshot = putBackUnsaved(next, running, this.#initial, keyRules, this.#filter)
    return this.#restore(state, this.#previousPaths, snapshot, isReset)
  }

  /**
   * Tells whether saved data has changed in place, and makes later snapshots have that change. It yields
   * wherever it can pause.
   */
  *findChangesInPlace(getState: () => unknown): Generator<void, boolean> {
    const check = this.#snapshots.startCheck()
    const compare = () => {
      this.snapshotOf(getState())
      return this.#snapshots.compare(this.#previousPaths, check)
    }
    const steps = compare()
    while (!guarded(() => steps.next()).done) yield
    if (check.changed.size === 0) return false

    // Writes during the pauses have put the changed objects into new containers.
    guarded(() => Array.from(compare()))
    const before = this.dataOf(this.snapshotOf(getState()))
    this.#snapshots.accept(check)
    const after = this.dataOf(this.snapshotOf(getState()))
    if (isInterchangeable(before, after)) return false
    if (this.#warning === undefined) this.#warning = describeChangeInPlace(before, after)
    return true
  }

  /** Whether the default at a path is a group of actions. */
  isCodeAt(path: readonly Key[]): boolean {
    return isCode(followKeys(this.#initial.whole, path))
  }

  takeProblems(): BoughError[] {
    const problems = this.#filter.takeProblems()
    if (!this.#warning) return problems
    problems.push(this.#warning)
    this.#warning = null
    return problems
  }

  #select(state: unknown): unknown {
    return pickSelected(state, this.#settings.selection)
  }

  /** `running` are the selected paths of `state`, if their snapshot is up to date. */
  #restore(state: unknown, running: unknown, snapshot: unknown, isReset: boolean): unknown {
    const initial = this.#select(this.#initialState)
    const paths = guarded(() => this.#snapshots.restore(snapshot, running, initial))
    return putSelected(state, paths, this.#initialState, this.#settings.selection, isReset)
  }
}

/** Runs a walk that calls the app's own functions. */
function guarded<Result>(walk: () => Result): Result {
  try {
    return withinStack(walk)
  } catch (cause) {
    if (cause instanceof BoughError) throw cause
    const advice = isDevelopment() && 'A test in omit, or the "is" of a codec, may have thrown'
    throw problem('NOT_SERIALIZABLE', advised('Cannot tell what to save', advice), cause)
  }
}
