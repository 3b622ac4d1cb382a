import { isEqual } from '@bough/core'
import {
  childAt,
  isDate,
  isRegExp,
  isSameList,
  isSet,
  keysOf,
  kindOf,
  sizeOf,
} from '@bough/core/internal'
import { standInBehind } from './stand-in'

/** A result that a selector builds deeper than this is probably cyclic. */
export const MAX_RESULT_DEPTH = 32

/**
 * Whether two runs gave the same result, taking a stand-in for its object. It marks the stand-ins that
 * it meets as returned. A closure or instance that the selector made may hide one, so it never counts.
 */
export function isSameResult(traced: unknown, real: unknown, depth = 0): boolean {
  if (Object.is(traced, real)) return true
  const standIn = standInBehind(traced)
  if (standIn) {
    standIn.isReturned = true
    return standIn.real === real
  }
  if (depth === MAX_RESULT_DEPTH) return false
  if (isSet(traced)) return isSet(real) && isSameResult([...traced], [...real], depth + 1)
  const kind = kindOf(traced)
  if (!kind) return (isDate(traced) || isRegExp(traced)) && isEqual(traced, real)
  if (kind !== kindOf(real)) return false

  const keys = keysOf(kind, traced)
  const realKeys = keysOf(kind, real)
  const size = sizeOf(traced, keys)
  if (size !== sizeOf(real, realKeys) || (keys && !isSameList(keys, realKeys!))) return false
  for (let index = 0; index < size; index++) {
    const key = keys ? keys[index]! : index
    if (!isSameResult(childAt(kind, traced, key), childAt(kind, real, key), depth + 1)) return false
  }
  return true
}
