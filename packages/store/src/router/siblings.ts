// The children of one trie node, arranged so that a changed key leads straight to those it may concern.
//
// What must stay true: `affectedBy` covers every way in which a segment can refer to a key. It may be
// the key, its other spelling as text or number, a count from the end, an array's `length` or named
// field, or a match that fits the item which was there or is there.

import type { Key, Segment } from '@bough/core'
import {
  changesBetween,
  ensure,
  followSegment,
  inheritIndexes,
  isMap,
  isSameList,
  isSameMatch,
  kindOf,
  knownChanges,
  OBJECT,
  probesOf,
  toKey,
  valuesKey,
  type Match,
  type Probe,
} from '@bough/core/internal'

/** The matches that test the same fields, by the values that they want there. */
interface MatchGroup<Child> {
  readonly probes: readonly Probe[]
  readonly byValues: Map<unknown, Child[]>
}

/** Comparing this many items of two arrays takes about as long as visiting one child. */
const ITEMS_PER_VISIT = 32

/** It is not worth comparing two records to spare fewer visits than this. */
const FEWEST_VISITS_SPARED = 32

export class Siblings<Child extends { readonly segment: Segment }> {
  readonly #bySegment = new Map<Segment, Child>()
  #matchGroups: MatchGroup<Child>[] | undefined
  /** The children whose segment is a negative number. */
  #fromEnd: Set<Child> | undefined
  /** How many segments would be a named field if the container were an array. */
  #nameCount = 0
  /** How many keys the record had when it was last compared. */
  #recordSize = 0

  constructor(first: Child) {
    this.add(first)
  }

  get size(): number {
    return this.#bySegment.size
  }

  all(): Iterable<Child> {
    return this.#bySegment.values()
  }

  /** Equal matches share one child. */
  get(segment: Segment): Child | undefined {
    if (typeof segment !== 'object') return this.#bySegment.get(segment)
    const group = this.#groupOf(probesOf(segment))
    const candidates = group?.byValues.get(valuesKey(segment, group.probes))
    return candidates?.find((child) => isSameMatch(child.segment as Match, segment))
  }

  add(child: Child): void {
    const { segment } = child
    this.#bySegment.set(segment, child)
    if (typeof segment === 'object') {
      this.#addMatch(segment, child)
    } else if (typeof segment === 'number' && segment < 0) {
      this.#fromEnd ??= new Set()
      this.#fromEnd.add(child)
    } else if (isName(segment)) {
      this.#nameCount++
    }
  }

  delete(child: Child): void {
    const { segment } = child
    this.#bySegment.delete(segment)
    if (typeof segment === 'object') this.#deleteMatch(segment, child)
    else if (!this.#fromEnd?.delete(child) && isName(segment)) this.#nameCount--
  }

  /** The children that may read something else in `next` than in `previous`. Some may come twice. */
  affectedBy(previous: unknown, next: unknown): Iterable<Child> {
    const keys = this.#changedKeys(previous, next)
    // A copy that differs in nothing may follow a change in place, as in `rows.sort()` and `[...rows]`.
    if (!keys || keys.length === 0) return this.all()
    inheritIndexes(previous, next, keys)
    const isArray = Array.isArray(next)
    // The changed keys of an array are indexes only.
    if (keys.length > this.size || (isArray && this.#nameCount > 0)) return this.all()

    const found = this.#fromEnd ? [...this.#fromEnd] : []
    for (const key of keys) {
      this.#collectAt(key, found)
      // The segments 1 and '1' name the same key.
      if (typeof key === 'string') this.#collectAt(Number(key), found)
      if (typeof key === 'number') this.#collectAt(String(key), found)
      if (isArray && this.#matchGroups) {
        this.#collectMatches(followSegment(previous, key), found)
        this.#collectMatches(followSegment(next, key), found)
      }
    }
    return found
  }

  /** The keys that differ, unless finding them would take longer than visiting every child. */
  #changedKeys(previous: unknown, next: unknown): readonly Key[] | undefined {
    // Items may have been moved in place, as in `[...rows.sort(), row]`, which no comparison would show.
    if (Array.isArray(previous) && Array.isArray(next) && previous.length !== next.length)
      return undefined
    const known = knownChanges(previous, next)
    if (known) return known.keys
    if (kindOf(previous) !== kindOf(next) || !this.#isWorthComparing(next)) return undefined
    const { keys, size = 0 } = changesBetween(previous, next)
    this.#recordSize = size
    return keys
  }

  #isWorthComparing(container: unknown): boolean {
    if (Array.isArray(container)) {
      // Without the changed keys, a match has to search the array.
      return this.#matchGroups !== undefined || container.length < this.size * ITEMS_PER_VISIT
    }
    if (this.size < FEWEST_VISITS_SPARED) return false
    // Many components may each watch their own key of a small record, as in `selected[id]`.
    if (kindOf(container) === OBJECT) return this.#recordSize < this.size / 2
    return isMap(container) && container.size < this.size / 2
  }

  #collectAt(segment: Key, found: Child[]): void {
    const child = this.#bySegment.get(segment)
    if (child) found.push(child)
  }

  #collectMatches(item: unknown, found: Child[]): void {
    for (const { probes, byValues } of this.#matchGroups!) {
      for (const child of byValues.get(valuesKey(item, probes)) ?? []) found.push(child)
    }
  }

  #groupOf(probes: readonly Probe[]): MatchGroup<Child> | undefined {
    return this.#matchGroups?.find((group) => isSameList(group.probes, probes, isSameList))
  }

  #addMatch(match: Match, child: Child): void {
    const probes = probesOf(match)
    let group = this.#groupOf(probes)
    if (!group) {
      group = { probes, byValues: new Map() }
      this.#matchGroups = [...(this.#matchGroups ?? []), group]
    }
    ensure(group.byValues, valuesKey(match, probes), () => []).push(child)
  }

  #deleteMatch(match: Match, child: Child): void {
    const group = this.#groupOf(probesOf(match))
    if (!group) return
    const key = valuesKey(match, group.probes)
    const others = group.byValues.get(key)?.filter((other) => other !== child)
    if (others?.length) group.byValues.set(key, others)
    else group.byValues.delete(key)
    if (group.byValues.size > 0) return
    const otherGroups = this.#matchGroups!.filter((other) => other !== group)
    this.#matchGroups = otherGroups.length > 0 ? otherGroups : undefined
  }
}

function isName(key: Key): boolean {
  if (typeof key !== 'string') return typeof key === 'symbol'
  return key !== 'length' && typeof toKey(key) !== 'number'
}
