// A selector such as `(s) => s.todos.filter(…)` makes a new array each time. Keeping the last one while
// it is equal spares a render. But an object of the store must reach the caller as that very object, so
// it may never be swapped for an equal one, or be copied.
//
// The two are told apart by running the selector a second time on the same state. What is the same
// reference in both runs was not made by the selector, and is left alone with all that is inside it.

import { BoughError } from '@bough/core'
import {
  ARRAY,
  isDate,
  isRegExp,
  isSet,
  keysOf,
  kindOf,
  shareInOrder,
  valuesOf,
} from '@bough/core/internal'

/** Returns `next`, in which each part that the selector made gives way to an equal one of `previous`. */
export function reuseMadeParts(previous: unknown, next: unknown, runAgain: () => unknown): unknown {
  if (!areComparable(previous, next)) return next
  const made = findMadeParts(next, runAgain())
  if (!made.has(next)) return next
  return unlessIncomparable(next, () =>
    shareInOrder(previous, next, { mayReplace: (part) => made.has(part) }),
  )
}

/** A result that is cyclic or too deep cannot be compared, so it is used as it is. */
export function unlessIncomparable(next: unknown, share: () => unknown): unknown {
  try {
    return share()
  } catch (error) {
    if (error instanceof BoughError) return next
    throw error
  }
}

/** Whether two different values are of a sort that can be equal in content. */
function areComparable(previous: unknown, next: unknown): boolean {
  if (typeof next !== 'object' || previous === next) return false
  const kind = kindOf(next)
  if (kind) return kind === kindOf(previous)
  return isSet(next) ? isSet(previous) : isDate(next) || isRegExp(next)
}

/** Each object that the selector made, with the one that it made in its place the second time. */
function findMadeParts(first: unknown, second: unknown): Map<unknown, unknown> {
  const made = new Map<unknown, unknown>()
  // Only an impure selector gives another shape the second time, and then nothing is known.
  if (areComparable(second, first)) made.set(first, second)
  // The loop also takes what is added to `made` while it runs.
  for (const [part, again] of made) {
    const others = partsOf(again)
    partsOf(part).forEach((child, index) => {
      if (areComparable(others[index], child)) made.set(child, others[index])
    })
  }
  return made
}

/** The match of a RegExp has `groups` beside its items, and a subclass of Date may have fields. */
function partsOf(value: unknown): unknown[] {
  const kind = kindOf(value)
  if (kind && kind !== ARRAY) return valuesOf(kind, value, keysOf(kind, value))
  return isSet(value) ? [...value] : Object.values(value ?? [])
}
