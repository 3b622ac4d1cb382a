import type { Trail } from '../traverse/trail'

type Equal = (a: unknown, b: unknown, depth: number, trail: Trail) => boolean

/** Compares Dates, RegExps and Sets by content. `equal` decides on the members of a Set. */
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
  const unpaired = new Set<unknown>([...b].filter((member) => !a.has(member)))
  members: for (const member of a) {
    if (b.has(member)) continue
    if (typeof member !== 'object') return false
    for (const other of unpaired) {
      trail.enter(a, depth, 1)
      if (equal(member, other, depth + 1, trail) && unpaired.delete(other)) continue members
    }
    return false
  }
  return true
}
