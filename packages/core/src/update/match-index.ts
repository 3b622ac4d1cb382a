import { firstNotBelow } from '../first-not-below'
import { fieldOf, findMatch } from '../path/lookup'
import type { Key, Match } from '../path/segment'

/** Building an index costs several scans, so a few matches are cheaper without one. */
const SCANS_BEFORE_INDEX = 8

/** One level of Maps for each field, down to the position of the first item with those values. */
type Positions = Map<unknown, unknown>

/**
 * Speeds up repeated matches on the same fields in one array. It stays valid while items are only
 * removed, or changed outside those fields.
 */
export interface MatchIndex {
  readonly fields: readonly Key[]
  scans: number
  positions?: Positions
  /** Where each remaining item was when the index was built. Splice it along with the array. */
  origins?: number[]
}

/** Finds a match through the array's list of indexes, and adds to that list as needed. */
export function findIndexed(
  indexes: MatchIndex[],
  items: unknown[],
  match: Match,
): number | undefined {
  const fields: Key[] = Object.keys(match)
  let index = indexes.find(
    (known) =>
      known.fields.length === fields.length &&
      known.fields.every((field, at) => field === fields[at]),
  )
  if (!index) indexes.push((index = { fields, scans: 0 }))
  if (index.scans++ < SCANS_BEFORE_INDEX || fields.length === 0) return findMatch(items, match, 0)

  const origins = (index.origins ??= [...items.keys()])
  const origin = fields.reduce<unknown>(
    (level, field) => (level as Positions | undefined)?.get(match[field as string]),
    (index.positions ??= indexByField(items, ...fields)),
  ) as number | undefined
  if (origin === undefined) return undefined
  // If that item has been removed, the scan goes on to its duplicates.
  const from = firstNotBelow(origins.length, (at) => origins[at]! < origin)
  return findMatch(items, match, from)
}

/** The indexes that stay valid when one item takes the place of another. */
export function survivingIndexes(
  indexes: readonly MatchIndex[],
  before: unknown,
  after: unknown,
): MatchIndex[] {
  return indexes.filter(({ fields }) =>
    fields.every((field) => before && fieldOf(before, field) === fieldOf(after, field)),
  )
}

/** The position of the first item with each value of a field. Each further field adds a level. */
export function indexByField(items: readonly unknown[], field: Key): Map<unknown, number>
export function indexByField(items: readonly unknown[], ...fields: Key[]): Positions
export function indexByField(items: readonly unknown[], ...fields: Key[]): Positions {
  const last = fields.pop()!
  const positions: Positions = new Map()
  for (let index = items.length; index--;) {
    let level = positions
    for (const field of fields) {
      const value = fieldOf(items[index], field)
      if (!level.has(value)) level.set(value, new Map())
      level = level.get(value) as Positions
    }
    level.set(fieldOf(items[index], last), index)
  }
  return positions
}
