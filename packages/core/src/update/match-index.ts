import { firstNotBelow } from '../first-not-below'
import { fieldOf, findMatch } from '../path/lookup'
import type { Key, Match } from '../path/segment'

/** Building an index costs several scans, so a few matches are cheaper without one. */
const SCANS_BEFORE_INDEX = 8

/**
 * Speeds up repeated matches in one array. It stays valid while items are only removed, or changed
 * outside the indexed field.
 */
export interface MatchIndex {
  readonly field: Key
  scans: number
  /** Where each value of the field was first seen. */
  firstSeen?: Map<unknown, number>
  /** Where each remaining item was at that time. Splice it along with the array. */
  origins?: number[]
}

export function findIndexed(index: MatchIndex, items: unknown[], match: Match): number | undefined {
  if (index.scans++ < SCANS_BEFORE_INDEX) return findMatch(items, match, 0)
  const firstSeen = (index.firstSeen ??= indexByField(items, index.field))
  const origins = (index.origins ??= [...items.keys()])
  const origin = firstSeen.get(match[index.field as string])
  if (origin === undefined) return undefined
  const from = firstNotBelow(origins.length, (at) => origins[at]! < origin)
  return findMatch(items, match, from)
}

/** The position of the first item with each value of a field. */
export function indexByField(items: readonly unknown[], field: Key): Map<unknown, number> {
  const positions = new Map<unknown, number>()
  for (let index = items.length; index--;) positions.set(fieldOf(items[index], field), index)
  return positions
}
