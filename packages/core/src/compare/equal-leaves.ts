import type { Trail } from '../traverse/trail'

type Equal = (a: unknown, b: unknown, depth: number, trail: Trail) => boolean

/** Compares Dates, RegExps and Sets by content. `equal` compares the containers in a Set. */
export function equalLeaves(
  a: unknown,
  b: unknown,
  depth: number,
  trail: Trail,
  equal: Equal,
): boolean {
  if (a instanceof Date) return b instanceof Date && Object.is(+a, +b)
  if (a instanceof RegExp) return b instanceof RegExp && String(a) === String(b)
  if (!(a instanceof Set && b instanceof Set) || a.size !== b.size) return false

  trail.enter(a, depth, a.size)
  trail.path[depth] = 0
  // One plain loop keeps this frame small, as there is one on the stack for each level of Sets.
  const ours = surplus(a, b)
  const theirs = surplus(b, a)
  for (let at = theirs.length; ours.length > 0;) {
    if (at-- === 0) return false
    trail.enter(a, depth, 1)
    const compare: typeof equalLeaves = ours.at(-1) instanceof Set ? equalLeaves : equal
    if (!compare(ours.at(-1), theirs[at], depth + 1, trail, equal)) continue
    ours.pop()
    theirs.splice(at, 1)
    at = theirs.length
  }
  return true
}

function surplus(set: Set<unknown>, other: Set<unknown>): unknown[] {
  return [...set].filter((member) => !other.has(member))
}
