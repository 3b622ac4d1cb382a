// Merges trees in which items have gone from one array to another. The versions of each such traveller are
// merged by themselves. It then stays only in the side whose move holds, where the merge by place takes it
// for an addition.
//
// `ours` decides where an item goes if it has moved it. If an item is lost that way, because each of two
// nodes went into the other, or because its new parent is deleted, all items go where `ours` has them.
import { ABSENT, copyOf, isStackOverflow, kindOf, put, removeKeys } from '@bough/core/internal'
import { findLooseItems, type Spot } from './loose-items'
import type { MergeOptions } from './merge-place'
import { mergePlaces, type Merged } from './merge-values'
import { listSides, mapSides, type Sides } from './sides'
import { findTravellers, type Traveller } from './travellers'

/** Gives `undefined` if there are no travellers. */
export function mergeWithMoves(sides: Sides<unknown>, options: MergeOptions): Merged | undefined {
  const loose = findLooseItems(sides, options)
  const travellers = findTravellers(loose, options)
  if (travellers.length === 0) return undefined

  function homeOf({ base, ours, theirs }: Traveller): Spot {
    const isMovedByOurs = base ? ours.list !== base.list : !options.isReplay
    return isMovedByOurs ? ours.spot : theirs.spot
  }

  try {
    const merged = relocate(loose.roots, travellers, homeOf, options)
    const { base, value } = merged
    const kept = findLooseItems({ base, ours: value, theirs: base }, options, loose.intern).byKey
    if (travellers.every(({ key }) => kept.get(key)?.ours.length)) return merged
    return relocate(loose.roots, travellers, ({ ours }) => ours.spot, options)
  } catch (error) {
    if (!isStackOverflow(error)) throw error
    return { value: sides.ours, conflicts: [{ path: [], lost: sides.theirs }] }
  }
}

/** `homeOf` gives the one spot that a traveller keeps. The result also has the base without the travellers. */
function relocate(
  roots: Sides<Spot>,
  travellers: readonly Traveller[],
  homeOf: (traveller: Traveller) => Spot,
  options: MergeOptions,
): Merged & { readonly base: unknown } {
  const conflicts: Merged['conflicts'] = []
  const entered = new Set<Traveller>()
  const travellerAt = new Map<Spot | undefined, Traveller>()
  for (const traveller of travellers) {
    for (const item of listSides(traveller)) travellerAt.set(item?.spot, traveller)
  }

  function mergedItem(traveller: Traveller): unknown {
    const { base, ours, theirs } = traveller
    // An item that would end up inside itself is left out there, and will be missed.
    if (entered.has(traveller)) return ABSENT
    entered.add(traveller)
    const home = homeOf(traveller)
    const versions = mapSides(traveller, (item) => (item ? rewritten(item.spot) : ABSENT))
    const atHome = { ...options, rules: home.rules, rootIsValue: true }
    const merged = mergePlaces(versions, atHome, 'key')
    for (const { path, lost } of merged.conflicts) {
      conflicts.push({ path: [...home.path, ...path], lost })
    }
    if (home !== theirs.spot && theirs.list !== base?.list && theirs.list !== ours.list) {
      conflicts.push({ path: theirs.spot.path.slice(0, -1), lost: theirs.spot.value })
    }
    return merged.value
  }

  function rewritten(spot: Spot): unknown {
    const kind = kindOf(spot.value)!
    const lifted: number[] = []
    let result = spot.value
    for (const [key, child] of spot.children) {
      const traveller = travellerAt.get(child)
      const isLifted = traveller && homeOf(traveller) !== child
      const value = isLifted ? ABSENT : traveller ? mergedItem(traveller) : rewritten(child)
      if (Object.is(value, child.value)) continue
      if (value === ABSENT) lifted.push(key as number)
      result = put(kind, result === spot.value ? copyOf(kind, result) : result, key, value)
    }
    lifted.sort((a, b) => a - b)
    return lifted.length > 0 ? removeKeys(kind, result, lifted) : result
  }

  const versions = mapSides(roots, rewritten)
  const merged = mergePlaces(versions, options)
  return { ...merged, conflicts: [...merged.conflicts, ...conflicts], base: versions.base }
}
