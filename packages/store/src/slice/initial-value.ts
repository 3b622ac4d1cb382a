// A path through an index names whichever item is there at present. The initial value of a field in that
// item is found through the item's key, because the item may have started at another index, or at none.
//
// `followItems` would go through both lists after each keystroke, for each field on the screen. So this
// looks one key up in an index of the initial list, and takes an item without a key by its position.
import type { Segment } from '@bough/core'
import {
  ABSENT,
  ensure,
  findPartialKeyOf,
  followSegment,
  locateCached,
  toKey,
  type KeyOf,
} from '@bough/core/internal'
import { findIn, type Place } from '../source/place'
import { startingState } from '../source/store-assumptions'

interface KeyedItems {
  readonly keyOf: KeyOf | undefined
  readonly byKey: ReadonlyMap<unknown, unknown>
}

/** Each field of a form asks in every render, so an initial array is indexed once. */
const keyedItems = /* @__PURE__ */ new WeakMap<object, KeyedItems>()

/** The value that a place started with, or `ABSENT`. */
export function findInitial(place: Place): unknown {
  return findIn(findInitialParent(place), place.path.slice(-1))
}

/** The value that the parent of a place started with, or `ABSENT`. The root stands for its own parent. */
export function findInitialParent({ store, path }: Place): unknown {
  let initial = startingState(store)
  let current = store.getState()
  for (const [depth, segment] of path.slice(0, -1).entries()) {
    const index = typeof segment === 'string' ? toKey(segment) : segment
    initial =
      typeof index === 'number' && Array.isArray(initial) && Array.isArray(current)
        ? findInitialItem(initial, current, index, path[depth + 1]!)
        : followSegment(initial, segment, locateCached)
    current = followSegment(current, segment, locateCached)
  }
  return initial
}

function findInitialItem(
  initial: unknown[],
  current: unknown[],
  index: number,
  field: Segment,
): unknown {
  const inPlace = followSegment(initial, index)
  if (initial === current) return inPlace
  const { keyOf, byKey } = ensure(keyedItems, initial, () => indexItems(initial))
  const key = keyOf?.(current.at(index))
  // A key that is an object may be a fresh copy, which the index would not find.
  if (!keyOf || key === undefined || typeof key === 'object') return inPlace
  if (byKey.has(key)) return byKey.get(key)

  // The item is new, unless the field is the key itself and has been edited.
  const isKeyField = typeof field === 'string' && keyOf({ [field]: key }) === key
  const wasEdited = isKeyField && !current.some((item) => keyOf(item) === keyOf(inPlace))
  return wasEdited ? inPlace : ABSENT
}

function indexItems(items: readonly unknown[]): KeyedItems {
  const keyOf = findPartialKeyOf([items])
  return { keyOf, byKey: new Map(keyOf && Array.from(items, (item) => [keyOf(item), item])) }
}
