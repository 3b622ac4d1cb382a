import { ABSENT, REMOVE } from '../base/remove-marker'
import type { Key } from '../base/segment'
import type { By } from '../identity/by'
import { equalAt } from '../equality/is-equal'
import type { KeyOf } from '../identity/item-key'
import { keepExtraFields } from '../container/array-fields'
import { copyArray } from '../container/copy'
import { ARRAY } from '../container/kind'
import { removeKeys } from '../container/rebuild'
import { indexByKey } from '../path/index-by-key'
import { fieldOf } from '../path/match'
import type { Trail } from '../traverse/trail'
import { mergerOf, mergeValue, replace, type Combine } from './merge-value'

/**
 * How two arrays merge: the patch replaces, is appended, merges by position, or merges by each item's key.
 *
 * @example
 * const strategy: ArrayStrategy = { by: 'id' }
 */
export type ArrayStrategy = 'replace' | 'concat' | 'index' | { readonly by: By }

/** The strategy for one array of a patch. Its `by` is a field or a function, and no longer a record. */
export type StrategyAt = (
  patch: unknown[],
  depth: number,
  trail: Trail,
) => Extract<ArrayStrategy, string> | { readonly by: Key | KeyOf }

/** Merges arrays by their strategy. It is one function, so that a level costs one stack frame. */
export function mergingArrays(strategyAt: StrategyAt, combineOthers: Combine): Combine {
  return function combine(current, patch, depth, trail): unknown {
    if (!Array.isArray(patch)) return combineOthers(current, patch, depth, trail)
    const strategy = strategyAt(patch, depth, trail)
    if (strategy === 'replace') return replace(current, patch, depth, trail)
    // Items are patches even with nothing to merge into, so their markers must still go.
    const base: unknown[] = Array.isArray(current) ? current : []
    if (strategy === 'concat') {
      if (base !== current) return patch
      return patch.length > 0 ? keepExtraFields(base, base.concat(patch)) : base
    }

    trail.enter(patch, depth, patch.length)
    const findSlot =
      strategy === 'index' ? undefined : slotFinder(base, strategy.by, depth, trail, combine)
    let result = base
    const removed: number[] = []
    for (let index = 0; index < patch.length; index++) {
      const item: unknown = patch[index]
      const slot = findSlot ? findSlot(item, result.length) : Math.min(index, result.length)
      if (slot < 0) continue
      trail.path[depth] = slot
      const old = slot < result.length ? result[slot] : ABSENT
      // Past the end, a skipped item still has to hold the place of those after it.
      const holdsPlace = !findSlot && item === undefined && old === ABSENT
      const next = holdsPlace ? item : mergerOf(item, combine)(old, item, depth + 1, trail, combine)
      if (Object.is(next, old)) continue
      if (result === base) result = copyArray(base)
      if (next === REMOVE) removed.push(slot)
      else result[slot] = next
    }
    if (removed.length > 0) removeKeys(ARRAY, result, removed)
    return base === current ? result : replace(patch, result, depth, trail)
  }
}

/**
 * Gives each patch item its slot: that of the item with its id, or else the end. An item without
 * an id gets -1 if the base has an equal one, so that merging again adds nothing.
 */
function slotFinder(
  base: readonly unknown[],
  by: Key | KeyOf,
  depth: number,
  trail: Trail,
  combine: Combine,
) {
  const keyOf = typeof by === 'function' ? by : (item: unknown) => fieldOf(item, by)
  const slots = indexByKey(base, keyOf)
  const primitives = new Map<unknown, number>()
  const objects: unknown[] = []
  for (const item of slots.has(undefined) ? base : []) {
    if (typeof item !== 'object') primitives.set(item, (primitives.get(item) ?? 0) + 1)
    else if (keyOf(item) === undefined) objects.push(item)
  }

  return (item: unknown, end: number): number => {
    const id = keyOf(item)
    if (id !== undefined) {
      if (!slots.has(id)) slots.set(id, end)
      return slots.get(id)!
    }
    if (typeof item !== 'object') {
      const unpaired = primitives.get(item) ?? 0
      primitives.set(item, unpaired - 1)
      return unpaired > 0 ? -1 : end
    }
    if (objects.length === 0) return end
    // An earlier merge added it without its `undefined` and `REMOVE`.
    const forms = [item, mergeValue(ABSENT, item, depth + 1, trail, combine)]
    if (forms[1] === item) forms.pop()
    const counterpart = objects.findIndex((other) =>
      forms.some((form) => equalAt(form, other, depth + 1, trail)),
    )
    if (counterpart < 0) return end
    objects.splice(counterpart, 1)
    return -1
  }
}
