import { findPartialKeyOf, type KeyOf } from './item-key'
import { pairItems, UNPAIRED } from './pair-items'

type List = readonly unknown[]

/** Whether the new item at an index is an edit of the one that was there. Neither has a partner. */
type IsEdit = (index: number, keyOf: KeyOf | undefined, partners: readonly number[]) => boolean

export interface FollowedItems {
  /** For each item of the later list, its index in the earlier one, or `UNPAIRED`. */
  readonly partners: readonly number[]
  readonly keyOf: KeyOf | undefined
}

/**
 * Follows the items of a list into another version of it: by identity, by key, and by content. An edited
 * item without a key matches nothing, so only its position is left to go by. That is a guess, and what a
 * wrong one costs depends on the caller, who therefore decides it.
 */
export function followItems(
  before: List,
  after: List,
  given: KeyOf | undefined,
  isEdit: IsEdit,
): FollowedItems {
  const keyOf = findPartialKeyOf([before, after], given)
  const exact = pairItems(before, after, keyOf)
  const kept = new Set(exact)
  const partners = exact.map((partner, index) => {
    const hasTakenPlace = partner === UNPAIRED && index < before.length && !kept.has(index)
    return hasTakenPlace && isEdit(index, keyOf, exact) ? index : partner
  })
  return { partners, keyOf }
}
