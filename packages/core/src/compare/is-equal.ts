import { kindOf } from '../container/kind'
import { hasKey, keysOf, sizeOf, valueAt } from '../container/read'
import { Trail } from '../traverse/trail'

/**
 * Compares two values deeply, skipping the subtrees they share. Key order does not count. Dates,
 * RegExps and Sets are compared by content, other leaves by identity.
 *
 * @example
 * isEqual({ at: new Date(0), n: NaN }, { n: NaN, at: new Date(0) }) // => true
 */
export function isEqual(a: unknown, b: unknown): boolean {
  return Object.is(a, b) || equalAt(a, b, 0, new Trail())
}

export function equalAt(a: unknown, b: unknown, depth: number, trail: Trail): boolean {
  if (Object.is(a, b)) return true
  if (typeof a !== 'object') return false
  const kind = kindOf(a)
  if (kind !== kindOf(b)) return false
  if (!kind) return equalLeaves(a, b, depth, trail)

  const keys = keysOf(kind, a)
  const size = sizeOf(a, keys)
  if (size !== sizeOf(b, keysOf(kind, b))) return false
  trail.enter(a, depth, size)
  for (let index = 0; index < size; index++) {
    const key = keys ? keys[index]! : index
    if (keys && !hasKey(kind, b, key)) return false
    trail.path[depth] = key
    if (!equalAt(valueAt(kind, a, key), valueAt(kind, b, key), depth + 1, trail)) return false
  }
  return true
}

function equalLeaves(a: unknown, b: unknown, depth: number, trail: Trail): boolean {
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
    if (!equalAt(ours.at(-1), theirs[at], depth + 1, trail)) continue
    ours.pop()
    theirs.splice(at, 1)
    at = theirs.length
  }
  return true
}

function surplus(set: Set<unknown>, other: Set<unknown>): unknown[] {
  return [...set].filter((member) => !other.has(member))
}
