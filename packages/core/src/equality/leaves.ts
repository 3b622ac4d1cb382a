import { typeName } from '../base/bough-error'
import { extraFieldsOf } from '../container/array-fields'
import { isDate, isRegExp, isSet } from '../container/built-ins'
import type { Trail } from '../traverse/trail'

export type Equal = (a: unknown, b: unknown, depth: number, trail: Trail) => boolean

/** Compares Dates, RegExps and Sets by content. `equal` compares the containers inside them. */
export function equalLeaves(
  a: unknown,
  b: unknown,
  depth: number,
  trail: Trail,
  equal: Equal,
): boolean {
  if (isDate(a)) return isDate(b) && equalDates(a, b, depth, trail, equal)
  if (isRegExp(a)) return isRegExp(b) && String(a) === String(b)
  if (!isSet(a) || !isSet(b) || a.size !== b.size) return false

  trail.enter(a, depth, a.size)
  trail.path[depth] = 0
  // Each member that only `a` has needs an equal partner among those that only `b` has. This is done
  // without callbacks, so that a level of nested Sets costs one stack frame.
  const ours = surplus(a, b)
  const theirs = surplus(b, a)
  while (ours.length > 0) {
    const member = ours.pop()
    const compare: typeof equalLeaves = isSet(member) ? equalLeaves : equal
    let partner = theirs.length - 1
    for (; partner >= 0; partner--) {
      trail.enter(a, depth, 1)
      if (compare(member, theirs[partner], depth + 1, trail, equal)) break
    }
    if (partner < 0) return false
    theirs.splice(partner, 1)
  }
  return true
}

function surplus(set: Set<unknown>, other: Set<unknown>): unknown[] {
  return [...set].filter((member) => !other.has(member))
}

/** A subclass of Date may hold more than the time, such as a time zone. */
function equalDates(a: Date, b: Date, depth: number, trail: Trail, equal: Equal): boolean {
  if (!Object.is(a.getTime(), b.getTime())) return false
  if (typeName(a) === 'Date' && typeName(b) === 'Date') return true
  return (
    a.constructor === b.constructor && equal(Object.entries(a), Object.entries(b), depth, trail)
  )
}

/** Compares the named fields that two arrays have beside their items. */
export function equalExtraFields(
  a: unknown,
  b: unknown,
  depth: number,
  trail: Trail,
  equal: Equal,
): boolean {
  const ours = extraFieldsOf(a as unknown[])
  const theirs = extraFieldsOf(b as unknown[])
  return ours && theirs ? equal(ours, theirs, depth, trail) : ours === theirs
}
