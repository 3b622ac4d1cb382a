// The steps of a history in their order, and how many of them are done. The others can be redone.
import { isSameList } from '@bough/core/internal'
import { createLocalStore } from '../source/local-store'
import type { Edit } from './edits'
import type { HistoryStep } from './history-types'

export interface UndoStep {
  readonly shown: HistoryStep
  /** Taking these back undoes a step that is done, and redoes one that is not. */
  edits: readonly Edit[]
}

export class Timeline {
  /** The steps that no change can join any more. */
  closed: UndoStep[] = []
  /** How many of the closed steps are done. */
  done = 0
  /**
   * The open step, while it has an effect. It is shown in place of the steps that could be redone. They
   * are dropped only when it is closed, since later writes that join it may cancel it out.
   */
  pending: UndoStep | undefined

  readonly #limit: number
  readonly #announced = createLocalStore<readonly unknown[]>([0, undefined])
  #listed: readonly HistoryStep[] = []

  constructor(limit: number) {
    this.#limit = Math.floor(limit)
  }

  get position(): number {
    return this.pending ? Math.min(this.done + 1, this.#limit) : this.done
  }

  get length(): number {
    return this.pending ? this.position : this.closed.length
  }

  get #newest(): HistoryStep | undefined {
    return (this.pending ?? this.closed.at(-1))?.shown
  }

  /** Is made only when it is read, so that a write costs the same however many steps are kept. */
  get steps(): readonly HistoryStep[] {
    if (this.#listed.at(-1) !== this.#newest) {
      const steps = this.pending ? [...this.closed.slice(0, this.done), this.pending] : this.closed
      this.#listed = steps.slice(-this.#limit).map((step) => step.shown)
    }
    return this.#listed
  }

  closePending(): void {
    if (!this.pending) return
    this.closed.length = this.done
    if (this.closed.push(this.pending) > this.#limit) this.closed.shift()
    this.done = this.closed.length
    this.pending = undefined
  }

  clear(): void {
    this.closed = []
    this.#listed = []
    this.done = 0
    this.pending = undefined
  }

  subscribe(listener: () => void): () => void {
    return this.#announced.subscribe(() => listener())
  }

  /** Calls the listeners if the steps or the position differ from when they were last called. */
  announce(): void {
    const status = [this.position, this.#newest]
    if (!isSameList(status, this.#announced.getState())) this.#announced.setState(status)
  }
}
