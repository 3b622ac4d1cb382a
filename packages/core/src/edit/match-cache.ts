import { ensure } from '../base/ensure'
import type { Key } from '../base/segment'
import { ARRAY } from '../container/kind'
import { followSegment, locate, type Locate } from '../path/lookup'
import { findIndexed, survivingIndexes, type MatchIndex } from './match-index'

// State in a store is never changed in place, so an array's index lasts as long as the array.
const indexesByArray = /* @__PURE__ */ new WeakMap<object, MatchIndex[]>()

/** Finds a segment's key as `locate` does, but looks matches up in an index that is kept for each array. */
export const locateCached: Locate = (kind, container, segment) => {
  if (kind !== ARRAY || typeof segment !== 'object') return locate(kind, container, segment)
  const items = container as unknown[]
  const indexes = ensure(indexesByArray, items, () => [])
  return findIndexed(indexes, items, segment)
}

/** Hands an array's indexes on to its copy, in which only the items at `keys` differ. */
export function inheritIndexes(before: unknown, after: unknown, keys: readonly Key[]): void {
  let indexes = indexesByArray.get(before as object)
  if (!indexes || (before as unknown[]).length !== (after as unknown[]).length) return
  for (const key of keys) {
    if (indexes.length === 0) return
    indexes = survivingIndexes(indexes, followSegment(before, key), followSegment(after, key))
  }
  indexesByArray.set(after as object, indexes)
}
