import { BoughError, type Segment, type Transaction } from '@bough/core'
import {
  fail,
  isDevelopment,
  isMatch,
  locateCached,
  printPath,
  runBatch,
  typeName,
} from '@bough/core/internal'

/**
 * Runs one method of a transaction on a slice's value, and gives the new value. The transaction knows
 * nothing of where that value sits, so its errors are given the slice's `path` here.
 */
export function writeInside(
  value: unknown,
  path: readonly Segment[],
  run: (tx: Transaction<unknown>) => void,
): unknown {
  try {
    return runBatch(value, run, locateCached)
  } catch (cause) {
    if (!(cause instanceof BoughError) || path.length === 0) throw cause
    const message = `In ${printPath(path)}: ${cause.message}`
    throw new BoughError(cause.code, message, [...path, ...cause.path], { cause })
  }
}

/** `move` takes an index or a match alone, as short for a path of that one segment. */
export function toMovePath(place: unknown, collection: unknown): Segment[] {
  if (typeof place !== 'number' && !isMatch(place)) return place as Segment[]
  if (Array.isArray(collection)) return [place]
  return fail(
    'NOT_AN_ARRAY',
    [],
    `Cannot move by position in ${typeName(collection)}`,
    isDevelopment() &&
      'Only an array has positions. To move a value to another key, pass two paths',
  )
}
