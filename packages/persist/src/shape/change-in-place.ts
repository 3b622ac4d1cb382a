import { BoughError, type Key } from '@bough/core'
import {
  ARRAY,
  changesBetween,
  childAt,
  isDevelopment,
  isInterchangeable,
  kindOf,
  printPath,
} from '@bough/core/internal'
import { advised, toErrorPath } from '../base/problem'

/** The error for a change in place, given the saved part before and after it, unless the two are equal. */
export function describeChangeInPlace(before: unknown, after: unknown): BoughError | undefined {
  if (isInterchangeable(before, after)) return undefined
  const path = toErrorPath(findDifference(before, after))
  const found = `The value at ${printPath(path) || 'the root'} was changed in place`
  const advice =
    isDevelopment() &&
    "It was saved late, and from now on syncTabs leaves this store's objects alone. Write a changed copy, which hooks and undo can see too"
  return new BoughError('CHANGED_IN_PLACE', advised(found, advice), path)
}

function findDifference(before: unknown, after: unknown): Key[] {
  const kind = kindOf(after)
  if (!kind || kind !== kindOf(before)) return []
  const differs = (key: Key) =>
    !isInterchangeable(childAt(kind, before, key), childAt(kind, after, key))
  const { keys } = changesBetween(before, after)
  const key = keys.find(differs)
  // Items have come, gone or moved, so an index would not name one of them.
  const hasShifted =
    kind === ARRAY &&
    ((before as unknown[]).length !== (after as unknown[]).length ||
      (before as unknown[]).includes(childAt(kind, after, key ?? 0)))
  if (key === undefined || hasShifted) return []
  return [key, ...findDifference(childAt(kind, before, key), childAt(kind, after, key))]
}
