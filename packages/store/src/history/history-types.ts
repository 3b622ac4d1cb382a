import type { AnyPath, By } from '@bough/core'
import type { EachPath, EachPattern, LoosePattern } from '@bough/core/internal'

export type Patterns = readonly LoosePattern[]

/**
 * Options of `createHistory`.
 *
 * @example
 * const options: HistoryOptions = { limit: 50, mergeWithin: 500 }
 */
export interface HistoryOptions<
  T = unknown,
  Paths extends readonly AnyPath[] = readonly AnyPath[],
  Omitted extends Patterns = Patterns,
> {
  /** The parts of the source to record. By default, all of it. */
  readonly paths?: EachPath<T, Paths> | undefined
  /**
   * Patterns for what is not recorded, such as `'nodes.*.selected'`. A change there is no step, and undo
   * leaves it alone. They start at the source.
   */
  readonly omit?: EachPattern<NoInfer<T>, Omitted> | undefined
  /** How many steps are kept. The default is 100. */
  readonly limit?: number | undefined
  /** A change within this many milliseconds of the last one joins its step, if it is to the same place. */
  readonly mergeWithin?: number | undefined
  /**
   * What tells array items apart, when undo has to get past a change that was not recorded. Patterns
   * start at the source. The default is the first of `id`, `_id`, `uuid` and `key` that fits.
   */
  readonly by?: By | undefined
  /**
   * Patterns for values that undo restores whole and never merges inside, such as `'shapes.*.points'`.
   * They start at the source.
   */
  readonly atomic?: readonly LoosePattern[] | undefined
}

/** A function that has done all its writing when it returns. Await first, and then wrap the write. */
type Synchronous<Result> = () => Result extends PromiseLike<unknown> ? never : Result

/**
 * What one undo takes back, as a list of steps shows it.
 *
 * @example
 * const names = history.steps.map((step: HistoryStep) => step.label ?? 'Edit')
 */
export interface HistoryStep {
  /** When its first change was made, as `Date.now()` gives it. */
  readonly time: number
  /** What was given to the `group` or `begin` in which it started. The outermost label counts. */
  readonly label: string | undefined
}

/**
 * Undo and redo for one slice. Its methods can be passed around unbound.
 *
 * @example
 * const history: History = createHistory(sliceOf(store, 'document'))
 */
export interface History {
  /** Whether `undo` has a step to take back. */
  readonly canUndo: boolean
  /** Whether `redo` has a step to make again. */
  readonly canRedo: boolean
  /** All steps, oldest first, with those that were undone. It is the same array until they change. */
  readonly steps: readonly HistoryStep[]
  /** How many of the steps are done. The others can be redone. */
  readonly position: number
  /** Takes back the last step, if there is one. */
  readonly undo: () => void
  /** Makes the last undone step again, if there is one. */
  readonly redo: () => void
  /** Undoes or redoes, in one write, until this many steps are done. */
  readonly go: (position: number) => void
  /** Forgets all steps. */
  readonly clear: () => void
  /** Records all that `run` writes, before it returns, as one step. */
  readonly group: <Result>(run: Synchronous<Result>, label?: string) => Result
  /** Starts a step that lasts until `end`, as for a drag. Pairs may nest. */
  readonly begin: ((label: string | undefined) => void) & (() => void)
  /** Ends the step that `begin` started. */
  readonly end: () => void
  /** Ends the latest open `begin`, takes back what was recorded since, and leaves no step for it. */
  readonly cancel: () => void
  /** Does not record what `run` writes before it returns. Undo then leaves those changes be. */
  readonly ignore: <Result>(run: Synchronous<Result>) => Result
  /** Calls the listener when `steps` or `position` changes. Returns the unsubscribe function. */
  readonly subscribe: (listener: () => void) => () => void
  /** Stops recording and forgets all steps. */
  readonly dispose: () => void
}
