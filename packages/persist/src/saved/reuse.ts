import {
  childAt,
  createInterner,
  emptyLike,
  followItems,
  hasKey,
  isEntityMap,
  isInterchangeable,
  keysOf,
  put,
  shareInOrderWith,
  UNPAIRED,
  type KeyOf,
  type Kind,
} from '@bough/core/internal'
import type { Settings } from '../settings'
import { isObjectKey } from './keyed'
import { comparingAsStored } from './merge-saved'

type List = readonly unknown[]

/**
 * Gives data that equals `next` and is made of the objects of `previous` wherever they are equal, also
 * where they have moved. Unlike `reconcile`, it follows items without a key, and knows the copies that a
 * storage makes of binary data, the app's classes and a Map's object keys.
 */
export function reuseEqualParts(previous: unknown, next: unknown, settings: Settings): unknown {
  return comparingAsStored(settings.encoder, () =>
    shareInOrderWith(previous, next, {
      rules: settings.keyRules,
      isSameLeaf: isInterchangeable,
      mayReplace: (child, old) => !fillsEmptyTable(child, old),
      adoptKeys,
      createFinder(oldItems, given, items) {
        const partners = findCounterparts(oldItems, items, given)
        return (_, index) => oldItems[partners[index]!]
      },
    }),
  )
}

/** For each item of `next`, the index in `previous` of the item that it is a version of. */
export function findCounterparts(
  previous: List,
  next: List,
  given: KeyOf | undefined,
): readonly number[] {
  if (previous.length === 0) return Array.from(next, () => UNPAIRED)
  // An edited item without a key can be followed only while no item has come, gone or moved.
  let keepsPositions: boolean | undefined
  return followItems(previous, next, given, (index, keyOf, partners) => {
    keepsPositions ??=
      previous.length === next.length &&
      partners.every((partner, at) => partner === UNPAIRED || partner === at)
    return keepsPositions && (keyOf?.(previous[index]) ?? keyOf?.(next[index])) === undefined
  }).partners
}

/** A table that is loaded over an empty default has nothing to share, and is slow to go through. */
function fillsEmptyTable(child: object, old: unknown): boolean {
  return isEntityMap(old) && old.size === 0 && isEntityMap(child) && child.size > 0
}

/** `next`, with the object keys of `previous` in place of their copies. */
function adoptKeys(kind: Kind, previous: unknown, next: unknown): unknown {
  const keys = isEntityMap(next) ? [] : keysOf(kind, next)!
  if (!keys.some(isObjectKey)) return next
  const intern = createInterner()
  keysOf(kind, previous)!.forEach(intern)
  let result = emptyLike(kind, next)
  for (const key of keys) {
    const known = hasKey(kind, previous, key) ? key : (intern(key) as typeof key)
    // Two keys may be equal, and each must keep its entry.
    const isTaken = hasKey(kind, result, known) || hasKey(kind, next, known)
    result = put(kind, result, isTaken ? key : known, childAt(kind, next, key))
  }
  return result
}
