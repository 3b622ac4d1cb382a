import type { Key, Segment } from '@bough/core'
import {
  ARRAY,
  changesBetween,
  fail,
  fieldOf,
  hasKey,
  isDevelopment,
  isSameList,
  keysOf,
  kindOf,
  typeName,
  valueAt,
} from '@bough/core/internal'

/**
 * Makes a function that lists a collection's keys, or the `by` field of its items. It returns the same
 * array for as long as that is right, and after an edit it looks only at the items that changed.
 */
export function createKeyLister(
  by: Key | undefined,
  path: readonly Segment[],
): (collection: unknown) => readonly unknown[] {
  let lastCollection: unknown
  let keys: readonly unknown[] = []
  return (collection) => {
    const isSameLength = !Array.isArray(collection) || collection.length === keys.length
    if (!isSameLength || !keepsKeys(lastCollection, collection, by)) {
      const listed = listKeys(collection, by, path)
      if (!isSameList(keys, listed)) keys = listed
    }
    lastCollection = collection
    return keys
  }
}

/** True if the changes between two versions show that no item was added, removed or moved. */
function keepsKeys(before: unknown, after: unknown, by: Key | undefined): boolean {
  const kind = kindOf(after)
  if (!kind || kind !== kindOf(before)) return false
  if (before === after || (kind === ARRAY && by === undefined)) return true

  const idIn = (collection: unknown, key: Key) => fieldOf(valueAt(kind, collection, key), by!)
  const keepsKey = (key: Key) =>
    hasKey(kind, before, key) &&
    hasKey(kind, after, key) &&
    (by === undefined || Object.is(idIn(before, key), idIn(after, key)))
  const { keys, keepsOrder } = changesBetween(before, after)
  // A copy that differs in nothing may follow a change in place, as in `rows.sort()` and `[...rows]`.
  return keys.length > 0 && keepsOrder && keys.every(keepsKey)
}

function listKeys(collection: unknown, by: Key | undefined, path: readonly Segment[]): unknown[] {
  if (collection === undefined || collection === null) return []
  const kind = kindOf(collection)
  if (!kind) {
    fail(
      'NOT_A_CONTAINER',
      path,
      `Cannot list the keys of ${typeName(collection)}`,
      isDevelopment() &&
        'The path probably leads to a single value or a class instance. Give `useKeys` the path of an array, a plain object or a Map',
    )
  }
  // `keysOf` lists nothing for an array, whose keys are its indexes.
  const keys = keysOf(kind, collection) ?? [...(collection as unknown[]).keys()]
  if (by === undefined) return keys
  return keys.map((key) => fieldOf(valueAt(kind, collection, key), by))
}
