import {
  ARRAY,
  findIndexed,
  locate,
  survivingIndexes,
  type Key,
  type Locate,
  type MatchIndex,
} from '@bough/core'

// State in a store is never changed in place, so an array's index lasts as long as the array.
const indexesByArray = /* @__PURE__ */ new WeakMap<object, MatchIndex[]>()

/** Locates as core does, but many matches on one array share an index. */
export const locateCached: Locate = (kind, container, segment) => {
  if (kind !== ARRAY || typeof segment !== 'object') return locate(kind, container, segment)
  const items = container as unknown[]
  if (!indexesByArray.has(items)) indexesByArray.set(items, [])
  return findIndexed(indexesByArray.get(items)!, items, segment)
}

/** Hands an array's indexes on to its copy, in which only the item at `key` differs. */
export function inheritIndexes(before: unknown[], after: unknown[], key: Key): void {
  const indexes = indexesByArray.get(before)
  const index = key as number
  if (indexes) indexesByArray.set(after, survivingIndexes(indexes, before[index], after[index]))
}
