// Compares what a walk does not go into by itself: the members of a Set, the fields of a leaf, and the
// named fields of an array. The walk passes its own comparison as `equal`.
import { extraFieldsOf } from '../container/array-fields'
import { isSet } from '../container/built-ins'
import type { Trail } from '../traverse/trail'
import { equalLeaves } from './leaves'

export type Equal = (a: unknown, b: unknown, depth: number, trail: Trail) => boolean

/** Compares two values that are no containers. The order of a Set does not count. */
export function equalSetsOrLeaves(
  a: unknown,
  b: unknown,
  depth: number,
  trail: Trail,
  equal: Equal,
): boolean {
  if (!isSet(a)) return equalLeaves(a, b, (ours, theirs) => equal(ours, theirs, depth, trail))
  if (!isSet(b) || a.size !== b.size) return false

  trail.enter(a, depth, a.size)
  trail.path[depth] = 0
  // Each member that only `a` has needs an equal partner among those that only `b` has. This is done
  // without callbacks, so that a level of nested Sets costs one stack frame.
  const ours = surplus(a, b)
  const theirs = surplus(b, a)
  while (ours.length > 0) {
    const member = ours.pop()
    const compare: typeof equalSetsOrLeaves = isSet(member) ? equalSetsOrLeaves : equal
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
