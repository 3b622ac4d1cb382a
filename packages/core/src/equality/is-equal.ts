import { ARRAY, kindOf } from '../container/kind'
import { hasKey, keysAmong, ownChangedKeys, sizeOf, valueAt, valuesOf } from '../container/read'
import { Trail } from '../traverse/trail'
import type { Walker } from '../traverse/walker'
import { withinStack } from '../traverse/within-stack'
import { equalExtraFields, equalSetsOrLeaves } from './equal-insides'

/**
 * Compares two values deeply, skipping the subtrees they share. Key order does not count. Dates,
 * RegExps and Sets are compared by content, other leaves by identity.
 *
 * @example
 * isEqual({ at: new Date(0), n: NaN }, { n: NaN, at: new Date(0) }) // => true
 */
export function isEqual(a: unknown, b: unknown): boolean {
  return Object.is(a, b) || withinStack(() => equalAt(a, b, 0, new Trail()))
}

/** `isEqual` at the current place of a walk, which counts toward that walk's limits. */
export function isEqualWithin(walker: Walker, a: unknown, b: unknown): boolean {
  return equalAt(a, b, walker.depth, walker.trail)
}

export function equalAt(a: unknown, b: unknown, depth: number, trail: Trail): boolean {
  if (Object.is(a, b)) return true
  if (typeof a !== 'object') return false
  const kind = kindOf(a)
  if (kind !== kindOf(b)) return false
  if (!kind) return equalSetsOrLeaves(a, b, depth, trail, equalAt)

  const changed = ownChangedKeys(kind, a, b)
  const keys = keysAmong(kind, a, changed)
  const otherKeys = keysAmong(kind, b, changed)
  if (sizeOf(a, keys) !== sizeOf(b, otherKeys)) return false
  const values = valuesOf(kind, a, keys)
  const others = valuesOf(kind, b, otherKeys)
  trail.enter(a, depth, values.length)
  for (let index = 0; index < values.length; index++) {
    const key = keys ? keys[index]! : index
    const hasMoved = keys && key !== otherKeys![index]
    if (hasMoved && !hasKey(kind, b, key)) return false
    trail.path[depth] = key
    const other = hasMoved ? valueAt(kind, b, key) : others[index]
    if (!equalAt(values[index], other, depth + 1, trail)) return false
  }
  return kind !== ARRAY || equalExtraFields(a, b, depth, trail, equalAt)
}
