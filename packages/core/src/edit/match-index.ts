// Finds an item by a match such as `{ id: 7 }` without scanning its array from the start.
//
// Positions shift at every splice, so the index stores ranks instead: numbers that rise along the
// array, where an inserted item gets one between those of its neighbours. The index gives a position
// at or before the matching item, never after it. The search scans forward from there, so a stale or
// shared entry costs time but never gives a wrong answer.
import { firstNotBelow } from '../base/first-not-below'
import { isSameList } from '../base/is-same-list'
import type { Match } from '../base/segment'
import { findMatch, probesOf, valuesKey, type Probe } from '../path/match'

/** Building an index costs several scans, so a few matches are cheaper without one. */
const SCANS_BEFORE_INDEX = 8

/** Speeds up repeated matches on the same fields in one array. */
export interface MatchIndex {
  readonly probes: readonly Probe[]
  scans: number
  /** The rank of each item. It is missing until the index has been built. */
  ranks?: number[]
  /** The lowest rank that an item with these values has had. */
  readonly firstRanks: Map<unknown, number>
}

/** Finds a match through the array's list of indexes, and adds to that list as needed. */
export function findIndexed(
  indexes: MatchIndex[],
  items: unknown[],
  match: Match,
): number | undefined {
  const index = indexFor(indexes, probesOf(match))
  if (index.scans++ < SCANS_BEFORE_INDEX) return findMatch(items, match, 0)

  index.ranks ??= Array.from(items, (item, position) => assignRank(index, item, position))
  const { ranks } = index
  const firstRank = index.firstRanks.get(valuesKey(match, index.probes)) ?? Infinity
  const start = firstNotBelow(ranks.length, (position) => ranks[position]! < firstRank)
  return findMatch(items, match, start)
}

function indexFor(indexes: MatchIndex[], probes: readonly Probe[]): MatchIndex {
  const known = indexes.find((index) => isSameList(index.probes, probes, isSameList))
  if (known) return known
  const index = { probes, scans: 0, firstRanks: new Map() }
  indexes.push(index)
  return index
}

/** Follows a splice of the array. */
export function spliceIndex(
  index: MatchIndex,
  position: number,
  count: number,
  inserted: readonly unknown[],
): void {
  const { ranks } = index
  if (!ranks) return
  const before = ranks[position - 1] ?? (ranks[position] ?? 0) - 2
  const after = ranks[position] ?? before + 2
  const insertedRanks = inserted.map((item) => assignRank(index, item, (before + after) / 2))
  ranks.splice(position, count, ...insertedRanks)
}

/** The indexes that stay valid when one item takes the place of another. */
export function survivingIndexes(
  indexes: readonly MatchIndex[],
  before: unknown,
  after: unknown,
): MatchIndex[] {
  return indexes.filter(
    ({ probes }) => before && valuesKey(before, probes) === valuesKey(after, probes),
  )
}

function assignRank({ probes, firstRanks }: MatchIndex, item: unknown, rank: number): number {
  const key = valuesKey(item, probes)
  if (rank < (firstRanks.get(key) ?? Infinity)) firstRanks.set(key, rank)
  return rank
}
