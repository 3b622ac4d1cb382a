// Decides which items of three versions of a list are one and the same. Each item gets a slot, which
// holds its three versions. Keys decide where there are any, and content otherwise. An item without a
// key that was edited matches nothing, so it is paired by its position, as long as its side moved nothing.
import {
  ABSENT,
  ARRAY,
  childAt,
  ensure,
  hasSameContent,
  isObject,
  keysOf,
  kindOf,
  OBJECT,
  pairItems,
  UNPAIRED,
  type KeyOf,
} from '@bough/core/internal'
import type { List, Sides, Version } from './sides'

/** The versions of one item. It is `ABSENT` in those that lack it. */
export type Slot = Record<Version, unknown>

/** How the items of one side descend from those of the base. */
interface Descent {
  /** For each item, its index in the base, or `UNPAIRED`. */
  readonly partners: number[]
  /** For each item of the base that was probably edited: the index of what stands in its position. */
  readonly successors: Map<number, number>
  /** The items of the base that were either removed or edited, with no telling which. */
  readonly unclear: Set<number>
}

/** The slots of three lists, each in its own order, paired by key or content alone. */
export function lineUpExactly(lists: Sides<List>, keyOf?: KeyOf): Sides<Slot[]> {
  const { base, ours, theirs } = lists
  return toSlots(lists, pairItems(base, ours, keyOf), pairItems(base, theirs, keyOf), keyOf)
}

/** The slots of three lists, or `undefined` if both sides changed an item that cannot be followed. */
export function lineUp(lists: Sides<List>, keyOf: KeyOf | undefined): Sides<Slot[]> | undefined {
  const ours = traceDescent(lists.base, lists.ours, keyOf)
  const theirs = traceDescent(lists.base, lists.theirs, keyOf)
  const isContested = (index: number, other: Descent) =>
    other.unclear.has(index) || other.successors.has(index)
  if ([...ours.unclear].some((index) => isContested(index, theirs))) return undefined
  if ([...theirs.unclear].some((index) => isContested(index, ours))) return undefined

  adoptSuccessors(lists.base, lists.ours, ours, theirs)
  adoptSuccessors(lists.base, lists.theirs, theirs, ours)
  return toSlots(lists, ours.partners, theirs.partners, keyOf)
}

/** Whether an item still has any child of the one whose position it holds. */
export function resembles(before: unknown, after: unknown): boolean {
  const kind = kindOf(before)
  if (!kind || kind !== kindOf(after)) return false
  const keys = keysOf(kind, before) ?? [...(before as List).keys()]
  return keys.some((key) => hasSameContent(childAt(kind, before, key), childAt(kind, after, key)))
}

/**
 * A successor that has nothing of the old item is a new item. If the other side has changed that item
 * too, they share a slot all the same, so that only one of the two survives.
 */
function adoptSuccessors(base: List, items: List, descent: Descent, other: Descent): void {
  for (const [baseIndex, index] of descent.successors) {
    if (other.successors.has(baseIndex) || resembles(base[baseIndex], items[index])) {
      descent.partners[index] = baseIndex
    }
  }
}

function traceDescent(base: List, items: List, keyOf: KeyOf | undefined): Descent {
  const partners = pairItems(base, items, keyOf)
  const descent: Descent = { partners, successors: new Map(), unclear: new Set() }
  const paired = new Set(partners)
  const isEditable = (item: unknown) => kindOf(item) !== undefined && keyOf?.(item) === undefined
  for (const [at, item] of items.entries()) {
    if (partners[at] !== UNPAIRED || paired.has(at) || !isEditable(base[at])) continue
    if (isEditable(item) || !isCompletedBy(base[at], item)) continue
    partners[at] = at
    paired.add(at)
    descent.successors.set(at, at)
  }

  const gone = groupByGap(base, (index) => paired.has(index), isEditable)
  const added = groupByGap(items, (index) => partners[index] !== UNPAIRED, isEditable)
  if (gone.size === 0 || added.size === 0) return descent
  const kept = partners.filter((partner) => partner !== UNPAIRED)
  const isReordered = kept.some((partner, at) => at > 0 && partner < kept[at - 1]!)

  // An item that was both edited and moved has left one gap, and turned up in another.
  const strays = [...added].flatMap(([gap, all]) =>
    all.length === gone.get(gap)?.length ? [] : all,
  )
  const isAmongStrays = createMoveTest(strays.map((index) => items[index]))
  const isAmongGone = createMoveTest([...gone.values()].flat().map((index) => base[index]))
  for (const [gap, before] of gone) {
    const after = added.get(gap) ?? []
    const isInStep =
      before.length === after.length &&
      before.every((index, at) => !isAmongGone(base[index], items[after[at]!]))
    for (const [at, index] of before.entries()) {
      const hasLeft = isReordered || isAmongStrays(items[after[at]!], base[index])
      if (isInStep && !hasLeft) descent.successors.set(index, after[at]!)
      else if (hasLeft || after.length > 0) descent.unclear.add(index)
    }
  }
  return descent
}

/** The indexes of the editable items that were not kept, by how many kept items come before them. */
function groupByGap(
  items: List,
  isKept: (index: number) => boolean,
  isEditable: (item: unknown) => boolean,
) {
  const gaps = new Map<number, number[]>()
  for (let index = 0, gap = 0; index < items.length; index++) {
    if (isKept(index)) gap++
    else if (isEditable(items[index])) ensure(gaps, gap, () => []).push(index)
  }
  return gaps
}

/** Whether an item has all that was filled in in a draft, which may thus have got its first key. */
function isCompletedBy(draft: unknown, item: unknown): boolean {
  if (kindOf(draft) !== OBJECT || kindOf(item) !== OBJECT) return false
  const filled = Object.entries(draft as object).filter(([, value]) => (value ?? null) !== null)
  return filled.every(([name, value]) => hasSameContent(value, childAt(OBJECT, item, name)))
}

/**
 * Makes a test of whether `after` has taken on a text that only one of `others` has in that field, such
 * as its name. It is then more likely that item than an edit of `before`.
 */
function createMoveTest(others: List): (before: unknown, after: unknown) => boolean {
  const counts = new Map<string, number>()
  for (const text of others.flatMap(textsOf)) counts.set(text, (counts.get(text) ?? 0) + 1)
  return (before, after) => {
    const own = new Set(textsOf(before))
    return textsOf(after).some((text) => !own.has(text) && counts.get(text) === 1)
  }
}

function textsOf(item: unknown): string[] {
  const kind = kindOf(item)
  if (kind !== OBJECT && kind !== ARRAY) return []
  return Object.entries(item as object).flatMap(([field, value]) =>
    typeof value === 'string' ? `${field}:${value}` : [],
  )
}

function toSlots(
  lists: Sides<List>,
  ourPartners: readonly number[],
  theirPartners: readonly number[],
  keyOf?: KeyOf,
): Sides<Slot[]> {
  const base = Array.from(lists.base, createSlot)
  const ours = ourPartners.map((partner, index) => {
    const slot = base[partner] ?? createSlot(ABSENT)
    slot.ours = lists.ours[index]
    return slot
  })

  // An item that both sides have added gets one slot. Among items with keys, each plain value counts,
  // unless the two sides are equal: that list is the result, and the paths of conflicts must lead into it.
  const countsEach = keyOf && !hasSameContent(lists.ours, lists.theirs)
  const ourAdditions = ours.filter(
    (slot) => slot.base === ABSENT && (!countsEach || isObject(slot.ours)),
  )
  const sameAdditions = pairItems(
    ourAdditions.map((slot) => slot.ours),
    lists.theirs.filter((_, index) => theirPartners[index] === UNPAIRED),
    keyOf,
  )
  let additions = 0
  const theirs = theirPartners.map((partner, index) => {
    const slot = base[partner] ?? ourAdditions[sameAdditions[additions++]!] ?? createSlot(ABSENT)
    slot.theirs = lists.theirs[index]
    return slot
  })
  return { base, ours, theirs }
}

function createSlot(base: unknown): Slot {
  return { base, ours: ABSENT, theirs: ABSENT }
}
