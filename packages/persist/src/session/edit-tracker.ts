// Turns the changes of a store into edits for an entry's log: those that its writes have made, and those
// that were made in place.
import type { BoughError } from '@bough/core'
import type { Context } from '../entry/context'
import type { Entry } from '../entry/entry'
import { describeChangeInPlace } from '../shape/change-in-place'
import { isSameText, type Cut, type Piece, type Tree } from '../tree/tree'

export class EditTracker {
  /** Whether the store has yet to show the entry, so that an edit may replace data that the user has not seen. */
  isBlind = true
  /** A value in the state that cannot be saved. Only a check can tell that it has gone. */
  problem: BoughError | undefined
  readonly getState: () => unknown
  readonly #context: Context
  readonly #entry: Entry
  /** The state that `#tree` was made from. */
  #state: unknown
  #tree: Tree
  /** What the next edit starts from. It is `#tree`, unless that holds changes that wait for an edit. */
  #base: Tree

  /** The store is taken to have started from its defaults. */
  constructor(context: Context, entry: Entry, getState: () => unknown) {
    this.#context = context
    this.#entry = entry
    this.getState = getState
    this.#tree = this.#base = context.savedPart.defaults
  }

  /** The tree of the store's state, as of the last call. */
  get tree(): Tree {
    return this.#tree
  }

  /** Whether the store has changed since the last call. */
  get isBehind(): boolean {
    return this.getState() !== this.#state
  }

  /** Gives the log what the store has changed since the last call. */
  logEdit(): void {
    const state = this.getState()
    if (state === this.#state) return
    const before = this.#tree
    this.#tree = this.#context.savedPart.treeOf(state, before)
    this.#state = state
    this.problem ??= this.#tree.problem
    if (!isSameText(before, this.#tree)) this.logDifference()
  }

  /** Logs how the store differs from what the next edit would start from. */
  logDifference(): void {
    const { savedPart, derived } = this.#context
    const { isBlind } = this
    const after = this.#tree
    let before = this.#base
    this.#base = after
    if (isBlind && derived.size > 0) {
      const versions = savedPart.trees.read([after, before])
      let aligned = versions[1].source
      for (const places of derived) aligned = places.align(aligned, versions[0].source)
      before = savedPart.trees.ofData(aligned, versions, false)
    }
    if (!isSameText(before, after)) this.#entry.log.add({ before, after, isBlind })
  }

  /**
   * Takes a state for no edit. Its tree is made from `like`. With a `base`, what differs from that is
   * saved with the next edit.
   */
  accept(state: unknown, like: Tree, base?: Tree): void {
    this.#tree = this.#context.savedPart.treeOf(state, like)
    this.#state = state
    this.#base = base ?? this.#tree
  }

  /** Takes what the store has changed since the last call for no edit. */
  ignoreChanges(): void {
    const state = this.getState()
    if (state !== this.#state) this.accept(state, this.#tree)
  }

  /** Logs what was changed in place, apart from the parts in `skipped`, and tells whether there was any. */
  *findChangesInPlace(skipped?: Iterable<Cut | Piece>): Generator<void, boolean> {
    const { savedPart } = this.#context
    const { trees } = savedPart
    try {
      this.logEdit()
      const { intact, hasCycles, problem } = yield* trees.check(this.#tree, skipped)
      this.problem = problem
      if (!intact) return false

      this.logEdit()
      const before = this.#tree
      this.#tree = savedPart.treeOf(this.#state, before, intact)
      if (isSameText(before, this.#tree)) return false
      this.logDifference()
      if (!hasCycles && !this.#context.changesInPlace) this.#noteChangeInPlace(before)
    } catch (error) {
      trees.problems.push((this.problem = error as BoughError))
    }
    return true
  }

  /** The same without a pause. */
  checkNow(skipped?: Iterable<Cut | Piece>): boolean {
    const check = this.findChangesInPlace(skipped)
    let progress = check.next()
    while (!progress.done) progress = check.next()
    return progress.value
  }

  #noteChangeInPlace(before: Tree): void {
    const { trees } = this.#context.savedPart
    const [is, was] = trees.read([this.#tree, before])
    const error = trees.comparingAsStored(() => describeChangeInPlace(was.source, is.source))
    if (!error) return
    this.#context.changesInPlace = true
    trees.problems.push(error)
  }
}
