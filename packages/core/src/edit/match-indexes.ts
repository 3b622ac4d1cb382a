import { ensure } from '../base/ensure'
import type { Key } from '../base/segment'
import { ARRAY, type Kind } from '../container/kind'
import { childAt } from '../container/read'
import { locate, type Locate } from '../path/lookup'
import { probesOf } from '../path/match'
import { chunked } from './chunked-array'
import { findIndexed, spliceIndex, survivingIndexes, type MatchIndex } from './match-index'

/** These fields can change without a write that names them: by a number key, or by a splice. */
const UNINDEXABLE = /^-?\d|^length$/

/** The match indexes of arrays that are changed in place. It must be told of every edit. */
export class MatchIndexes {
  readonly #byArray = new Map<unknown, MatchIndex[]>()
  readonly #fields = new Set<Key>()

  get isInUse(): boolean {
    return this.#byArray.size > 0
  }

  readonly locate: Locate = (kind, container, segment) => {
    if (kind !== ARRAY || typeof segment !== 'object') return locate(kind, container, segment)
    for (const probe of probesOf(segment)) {
      for (const field of probe) {
        if (UNINDEXABLE.test(String(field))) return locate(kind, container, segment)
        this.#fields.add(field)
      }
    }
    const indexes = ensure(this.#byArray, container, () => [])
    return findIndexed(indexes, container as unknown[], segment)
  }

  /** Call before a child is set, and `attach` what it returns to the container that results. */
  takeBeforeSet(
    kind: Kind,
    container: unknown,
    key: Key,
    value: unknown,
  ): MatchIndex[] | undefined {
    // An item that is changed in place does not pass through its array, so all indexes must go.
    if (this.#fields.has(key)) this.#byArray.clear()
    const indexes = this.#take(container)
    return indexes && survivingIndexes(indexes, childAt(kind, container, key), value)
  }

  /** Call before an array is spliced, and `attach` what it returns to the array that results. */
  takeBeforeSplice(
    array: unknown,
    position: number,
    count: number,
    inserted: readonly unknown[],
    shouldChunk: boolean,
  ): MatchIndex[] | undefined {
    const indexes = this.#take(array)
    for (const index of indexes ?? []) {
      if (shouldChunk && index.ranks) index.ranks = chunked(index.ranks)
      spliceIndex(index, position, count, inserted)
    }
    return indexes
  }

  attach(container: unknown, indexes: MatchIndex[] | undefined): void {
    if (indexes) this.#byArray.set(container, indexes)
  }

  #take(container: unknown): MatchIndex[] | undefined {
    const indexes = this.#byArray.get(container)
    if (indexes) this.#byArray.delete(container)
    return indexes
  }
}
