// Merges arrays of plain values, such as `[x, y]`, a game board or a series of measurements. Two equal values
// are not the same item there, and the data seldom says what a side did: `[0, 0]` becomes `[0]` by losing
// either. So each side's change is read in each plausible way, and the merge holds only if all give one result.
import { ABSENT, ensure, hasSameContent } from '@bough/core/internal'
import type { List, Sides } from './sides'
import { findSplices, type Splice } from './splices'

/** A side that has inserted or removed more values than this is not read, and clashes. */
const MOST_SPLICES = 256

/** One account of what a side did. */
type Reading = readonly Splice[]

export interface Sequence {
  readonly values: unknown[]
  /** The indexes of `values` that both sides have set, each with its three versions, still to be merged. */
  readonly contested: Map<number, Sides<unknown>>
}

export function onlyAppends(base: List, items: List): boolean {
  return hasSameContent(items.slice(0, base.length), base)
}

/** Gives `undefined` where the two changes collide, or may do so. */
export function mergeSequences({ base, ours, theirs }: Sides<List>): Sequence | undefined {
  const append = (first: List, second: List) => ({
    values: first.concat(second.slice(base.length)),
    contested: new Map(),
  })
  if (onlyAppends(base, ours)) return append(theirs, ours)
  if (onlyAppends(base, theirs)) return append(ours, theirs)

  const theirReadings = findReadings(base, theirs)
  const [first, ...others] = findReadings(base, ours).flatMap((ourReading) =>
    theirReadings.map((theirReading) => combine(base, ourReading, theirReading)),
  )
  return others.every((other) => hasSameContent(other, first)) ? first : undefined
}

/**
 * Values were set where they are, and perhaps appended, unless fewer edits explain the change. The readings
 * with those edits as late and as early as they can be are the two extremes, and stand for all between them.
 */
function findReadings(base: List, items: List): Reading[] {
  const inPlace = items.flatMap((item, at): Splice | [] => {
    if (at >= base.length) return { at: base.length, removed: 0, added: [item] }
    return hasSameContent(base[at], item) ? [] : { at, removed: 1, added: [item] }
  })
  const readings = items.length === base.length ? [inPlace] : []
  const late = findSplices(base, items, hasSameContent, MOST_SPLICES)
  if (!late) return readings
  if (items.length >= base.length && inPlace.length === late.length) return [inPlace]

  const early = findSplices([...base].reverse(), [...items].reverse(), hasSameContent, late.length)!
    .map((splice) => ({ ...splice, at: base.length - splice.at - splice.removed }))
    .reverse()
  return [...readings, late, early]
}

function combine(base: List, ourReading: Reading, theirReading: Reading): Sequence | undefined {
  const splices = [...theirReading, ...ourReading]
  const written = new Set(splices.flatMap(({ added }) => added))
  const byIndex = new Map<number, Splice[]>()
  for (const splice of splices) ensure(byIndex, splice.at, () => []).push(splice)
  const values: unknown[] = []
  const contested = new Map<number, Sides<unknown>>()

  for (let at = 0; at <= base.length; at++) {
    // What each side has in the place of this value, with ours first.
    const changes: unknown[] = []
    for (const { removed, added } of byIndex.get(at) ?? []) {
      if (removed) changes.unshift(added.length > 0 ? added[0] : ABSENT)
      else values.push(...added)
    }
    const [value, rival] = [...changes, base[at]]
    if (changes.length === 2 && (value === ABSENT || !hasSameContent(value, rival))) {
      // A value that is written elsewhere may have moved there, away from the other side's change.
      if (written.has(base[at]) || (value === ABSENT) !== (rival === ABSENT)) return undefined
      const versions = { base: base[at], ours: value, theirs: rival }
      if (value !== ABSENT) contested.set(values.length, versions)
    }
    if (value !== ABSENT && at < base.length) values.push(value)
  }
  return { values, contested }
}
