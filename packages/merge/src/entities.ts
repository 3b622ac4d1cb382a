// Tells objects apart by their keys. Different keys are different items, however alike the rest may be.
import { candidateKeys, hasSameContent, type KeyOf } from '@bough/core/internal'
import type { MergePlace } from './merge-place'
import type { MergeRules } from './merge-rules'
import type { List, Sides } from './sides'

/**
 * The exception: a caller that was told of renames gives the new keys, and can `carry` them into a clash's winner.
 * It knows each place by its `rules`, which come from the `below` of those that it gave for the root.
 */
export interface NewKeys {
  ofKeyAt(rules: MergeRules): (key: unknown) => unknown
  /** Makes `keyOf` give the new keys, in versions of a list of which the base is first and the current is last. */
  ofItems(keyOf: KeyOf, touched: readonly List[], whole: readonly List[], rules: MergeRules): KeyOf
  carry(ours: unknown, theirs: unknown, rules: MergeRules): unknown
}

/** How to read the key of an object, if it has one. Outside a list, a field named `key` is data. */
export function findEntityKey(object: unknown, given: KeyOf | undefined): KeyOf | undefined {
  return candidateKeys(given)
    .slice(0, -1)
    .find((keyOf) => keyOf(object) !== undefined)
}

/** Whether `before` has a key that `after` has not. A draft that gets its first key has not changed it. */
export function hasChangedKey(
  before: unknown,
  after: unknown,
  given: KeyOf | undefined,
  newKey: (key: unknown) => unknown = (key) => key,
): boolean {
  const keyOf = findEntityKey(before, given)
  return keyOf !== undefined && !hasSameContent(newKey(keyOf(before)), newKey(keyOf(after)))
}

/** Whether the two sides hold different entities. */
export function areDifferentEntities(
  { base, ours, theirs }: Sides<unknown>,
  { rules, hasBase, baseIsDefault, newKeys }: MergePlace,
): boolean {
  const newKey = newKeys?.ofKeyAt(rules)
  const differs = (a: unknown, b: unknown) => hasChangedKey(a, b, rules.ofValue, newKey)
  if (baseIsDefault && !differs(base, ours) && !differs(ours, base)) return false
  // One side may have given a draft its first key.
  const isDraft = hasBase && !findEntityKey(base, rules.ofValue)
  const answers = [differs(ours, theirs), differs(theirs, ours)]
  return isDraft ? answers.every(Boolean) : answers.some(Boolean)
}
