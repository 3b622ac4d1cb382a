// Merges three versions of a tree place by place. It goes down only where both sides differ from the
// base. Containers of one kind are merged child by child (`merge-keyed.ts`, `merge-lists.ts`). Anything
// else is a clash, which `ours` wins whole.
import type { Key } from '@bough/core'
import {
  ABSENT,
  ARRAY,
  createComparer,
  emptyLike,
  hasSameContent,
  isSet,
  isStackOverflow,
  kindOf,
  MAX_DEPTH,
  MAX_NODES,
  OBJECT,
} from '@bough/core/internal'
import { areDifferentEntities } from './entities'
import { resembles } from './line-up'
import { mergeKeyed } from './merge-keyed'
import { mergeArrays, mergeSets } from './merge-lists'
import type { MergeOptions, MergePlace, Pairing } from './merge-place'
import type { MergeRules } from './merge-rules'
import type { Sides } from './sides'
import { areDifferentMembers } from './unions'

export interface Merged {
  /** The merged value, or `ABSENT`. */
  readonly value: unknown
  /**
   * The paths at which data of `theirs` was dropped, each with the smallest value of `theirs` that holds
   * all of that. An overruled removal drops none.
   */
  readonly conflicts: { readonly path: Key[]; readonly lost: unknown }[]
}

interface Merge extends MergeOptions {
  readonly conflicts: Merged['conflicts']
  /** The path of the value that is being merged. */
  readonly path: Key[]
  /** The containers of `ours` on that path. */
  readonly ancestors: Set<unknown>
  readonly isInterchangeable: (a: unknown, b: unknown) => boolean
  mergedContainers: number
}

export function mergePlaces(
  sides: Sides<unknown>,
  options: MergeOptions,
  pairing?: Pairing,
): Merged {
  const merge: Merge = {
    ...options,
    conflicts: [],
    path: [],
    ancestors: new Set(),
    isInterchangeable: createComparer({ countsFieldOrder: true }),
    mergedContainers: 0,
  }
  return { value: mergeValues(sides, options.rules, merge, pairing), conflicts: merge.conflicts }
}

function mergeValues(
  sides: Sides<unknown>,
  rules: MergeRules,
  merge: Merge,
  pairing: Pairing | undefined,
): unknown {
  const { base, ours, theirs } = sides
  const isSame = merge.isInterchangeable
  if (isSame(base, ours)) return theirs
  if (isSame(base, theirs)) return ours

  const areEqual = isSame(ours, theirs)
  // Equal changes are looked into as well, since two arrays may have got the same value by chance.
  const isTakenWhole = rules.isAtomic || (areEqual && !kindOf(base))
  const merged = isTakenWhole ? undefined : mergeWithinLimits(sides, rules, merge, pairing)
  if (merged === undefined) return chooseSide(sides, rules, merge)
  if (areEqual || isSame(merged, ours)) return ours
  return isSame(merged, theirs) ? theirs : merged
}

function chooseSide({ base, ours, theirs }: Sides<unknown>, rules: MergeRules, merge: Merge) {
  if (hasSameContent(base, ours)) return theirs
  const losesData =
    theirs !== ABSENT && !hasSameContent(theirs, base) && !hasSameContent(theirs, ours)
  if (losesData) merge.conflicts.push({ path: [...merge.path], lost: theirs })
  return merge.newKeys ? merge.newKeys.carry(ours, theirs, rules) : ours
}

/** Like `mergeContainers`, but it also gives `undefined` for data that is cyclic, too deep or too large. */
function mergeWithinLimits(
  sides: Sides<unknown>,
  rules: MergeRules,
  merge: Merge,
  pairing: Pairing | undefined,
): unknown {
  const { ancestors, conflicts, path } = merge
  const depth = path.length
  const conflictCount = conflicts.length
  if (depth >= MAX_DEPTH || ancestors.has(sides.ours) || ++merge.mergedContainers > MAX_NODES) {
    return undefined
  }
  ancestors.add(sides.ours)
  try {
    return mergeContainers(sides, rules, merge, pairing)
  } catch (error) {
    if (!isStackOverflow(error)) throw error
    path.length = depth
    conflicts.length = conflictCount
    return undefined
  } finally {
    ancestors.delete(sides.ours)
  }
}

/** Merges child by child, or gives `undefined` if that is not possible or not safe. */
function mergeContainers(
  sides: Sides<unknown>,
  rules: MergeRules,
  merge: Merge,
  pairing: Pairing | undefined,
): unknown {
  const { ours, theirs } = sides
  if (isSet(ours) && isSet(theirs)) {
    const base = isSet(sides.base) ? sides.base : new Set()
    return mergeSets({ base, ours, theirs }, placeAt(sides, rules, merge))
  }

  const kind = kindOf(ours)
  if (!kind || kind !== kindOf(theirs)) return undefined
  const hasBase = kindOf(sides.base) === kind
  const base = hasBase ? sides.base : emptyLike(kind, ours)
  const versions = { base, ours, theirs }
  const mayBeReplaced = pairing === 'position' && hasBase && !merge.baseIsDefault
  if (mayBeReplaced && !(resembles(base, ours) && resembles(base, theirs))) return undefined
  const place = placeAt(sides, rules, merge)
  if (kind === ARRAY) return mergeArrays(versions as Sides<unknown[]>, place)

  if (kind === OBJECT && (merge.path.length > 0 || merge.rootIsValue)) {
    if (pairing !== 'key' && areDifferentEntities(versions, place)) return undefined
    if (areDifferentMembers(versions, merge.baseIsDefault)) return undefined
  }
  return mergeKeyed(kind, versions, place)
}

function placeAt(sides: Sides<unknown>, rules: MergeRules, merge: Merge): MergePlace {
  // To a pattern, the members of a Set are the items of an array.
  const parent = isSet(sides.ours) ? [] : sides.ours
  const kind = kindOf(parent)!
  return {
    ...merge,
    rules,
    hasBase: kindOf(sides.base) === kind,
    mergeChild(key, children, pairing) {
      if (Object.is(children.base, children.ours)) return children.theirs
      merge.path.push(key)
      const below = rules.below(kind, parent, key, children.ours)
      const merged = mergeValues(children, below, merge, pairing)
      merge.path.pop()
      return merged
    },
    reportConflict: () => void merge.conflicts.push({ path: [...merge.path], lost: sides.theirs }),
  }
}
