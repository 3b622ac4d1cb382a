// Merges three versions of an object, a Map or a custom container, key by key.
import type { Key } from '@bough/core'
import {
  ABSENT,
  changesBetween,
  childAt,
  copyOf,
  emptyLike,
  findPositionKeeper,
  hasKey,
  isObject,
  keysOf,
  OBJECT,
  put,
  removeKeys,
  type Kind,
} from '@bough/core/internal'
import { lineUpExactly } from './line-up'
import { mergeOrder } from './merge-order'
import type { MergePlace } from './merge-place'
import { mapSides, type Sides } from './sides'

export function mergeKeyed(kind: Kind, sides: Sides<unknown>, place: MergePlace): unknown {
  const { base, ours, theirs } = sides
  const { keys, keepsOrder } = changesBetween(base, ours)
  if (!keepsOrder || keys.some(isObject)) return rebuildInOrder(kind, sides, place)
  const keepPosition = findPositionKeeper(base, ours, theirs)
  if (keepPosition) return editTheirs(kind, sides, keys, place, keepPosition)

  const isNew = (key: Key) => hasKey(kind, ours, key) && !hasKey(kind, theirs, key)
  const known = keys.filter((key) => !isNew(key))
  if (known.length === keys.length) return editTheirs(kind, sides, keys, place)

  const last = keysOf(kind, ours)!.slice(known.length - keys.length)
  const onlyAppends =
    last.every((key) => isNew(key) && !hasKey(kind, base, key)) &&
    known.every((key) => hasKey(kind, base, key) && hasKey(kind, ours, key))
  return onlyAppends
    ? editTheirs(kind, sides, [...known, ...last], place)
    : rebuildInOrder(kind, sides, place)
}

/** Where `write` puts each child of `ours` in its right position, no other key needs to be looked at. */
function editTheirs(
  kind: Kind,
  sides: Sides<unknown>,
  keys: readonly Key[],
  place: MergePlace,
  write = (container: unknown, key: Key, value: unknown) => put(kind, container, key, value),
): unknown {
  let result = copyOf(kind, sides.theirs)
  const removed: Key[] = []
  for (const key of keys) {
    const children = mapSides(sides, (container) => childAt(kind, container, key))
    const merged = place.mergeChild(key, children)
    if (Object.is(merged, children.theirs)) continue
    if (merged === ABSENT) removed.push(key)
    else result = write(result, key, merged)
  }
  // Removals come last, in case a custom container closes the gaps that they leave.
  return removeKeys(kind, result, removed)
}

function rebuildInOrder(kind: Kind, sides: Sides<unknown>, place: MergePlace): unknown {
  // The keys are paired as items are, since a Map's key may be a Date that one side holds as a copy.
  const slots = lineUpExactly(mapSides(sides, (container) => keysOf(kind, container)!))
  const { order, hasClash } = mergeOrder(slots)
  if (hasClash && kind !== OBJECT) place.reportConflict()

  let result = emptyLike(kind, sides.theirs)
  for (const slot of order) {
    const key = [slot.theirs, slot.ours, slot.base].find((version) => version !== ABSENT) as Key
    const children = mapSides(slot, (own, version) =>
      own === ABSENT ? ABSENT : childAt(kind, sides[version], own as Key),
    )
    const merged = place.mergeChild(key, children)
    if (merged !== ABSENT) result = put(kind, result, key, merged)
  }
  return result
}
