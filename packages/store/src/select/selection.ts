import { ABSENT, isSameList } from '@bough/core/internal'
import { readInitial } from '../source/place'
import type { Reader } from './reader'
import { reuseMadeParts } from './reuse-made-parts'

export type Selector = (...values: unknown[]) => unknown
export type IsEqual = (previous: unknown, next: unknown) => boolean

/** The version of a selection that has not read the current values yet. */
const NEVER = -1

/** One selector on some places. It runs again only when the value at one of them has changed. */
export class Selection {
  readonly reader: Reader
  readonly selector: Selector
  readonly isEqual: IsEqual | undefined
  /** The last result, or `ABSENT` if there is none. */
  result: unknown
  /** The version of the reader's values from which `result` was selected. */
  version: number = NEVER
  #initial: { readonly values: readonly unknown[]; readonly result: unknown } | undefined

  /** `previous` is an earlier result, perhaps of another selector, whose equal parts can be kept, or `ABSENT`. */
  constructor(reader: Reader, selector: Selector, isEqual: IsEqual | undefined, previous: unknown) {
    this.reader = reader
    this.selector = selector
    this.result = previous
    this.isEqual = isEqual
  }

  /** The result for the current values of all places, so that it never mixes old and new ones. */
  get(): unknown {
    const version = this.reader.refresh()
    if (version !== this.version) {
      this.result = this.select(this.reader.values)
      this.version = version
    }
    return this.result
  }

  /** The result that a server renders, and that hydration therefore starts from. */
  getInitial(): unknown {
    const values = this.reader.places.map(readInitial)
    if (!this.#initial || !isSameList(this.#initial.values, values)) {
      this.#initial = { values, result: this.select(values) }
      if (this.version === NEVER) this.result = this.#initial.result
    }
    return this.#initial.result
  }

  /** Runs the selector, and compares with the last result. `isEqual` keeps that whole or not at all. */
  select(values: readonly unknown[]): unknown {
    const { result: previous, isEqual } = this
    const next = this.run(values)
    if (previous === ABSENT) return next
    if (isEqual) return isEqual(previous, next) ? previous : next
    return typeof next === 'object' && next !== previous ? this.reuse(previous, next, values) : next
  }

  protected run(values: readonly unknown[]): unknown {
    const { selector } = this
    return values.length === 1 ? selector(values[0]) : selector(...values)
  }

  protected reuse(previous: unknown, next: unknown, values: readonly unknown[]): unknown {
    return reuseMadeParts(previous, next, () => this.run(values))
  }
}
