import { ensure } from '../base/ensure'
import { isSet } from '../container/built-ins'
import { kindOf } from '../container/kind'
import { keysOf, valuesOf } from '../container/read'
import { bytesOf, isBinary, leafText } from './leaves'
import { hasSameContent, isObject } from './same-content'

/** Up to this many values are compared directly. That skips what they share, whereas a hash reads it all. */
const FEW = 8
/** A hash looks no deeper than this, so that it needs little stack. */
const HASHED_LEVELS = 200
const HASHED_BYTES = 256

/**
 * Makes a function that gives, for any value, the first one with the same content that it was given.
 * Its results can be the keys of a Map, which then finds values by content.
 */
export function createInterner(): (value: unknown) => unknown {
  const first: object[] = []
  const byHash = new Map<number, object[]>()
  const hashes = new Map<unknown, number>()
  const candidatesFor = (value: object) =>
    first.length < FEW ? first : ensure(byHash, hashOf(value, hashes, 0), () => [])

  return (value) => {
    if (!hasContent(value)) return value
    const candidates = candidatesFor(value)
    const known = candidates.find((candidate) => hasSameContent(candidate, value))
    if (known) return known
    candidates.push(value)
    if (candidates === first && first.length === FEW) {
      for (const each of first) candidatesFor(each).push(each)
    }
    return value
  }
}

/** A number that is the same for values with the same content, and seldom for others. */
function hashOf(value: unknown, hashes: Map<unknown, number>, depth: number): number {
  if (!hasContent(value)) return ensure(hashes, value, () => hashes.size + 1)
  if (depth > HASHED_LEVELS) return 0
  if (hashes.has(value)) return hashes.get(value)!
  // This is what a cycle finds.
  hashes.set(value, 0)

  const container = kindOf(value) ? value : partsOf(value)
  const kind = kindOf(container)!
  const keys = keysOf(kind, container)
  // A sum, because the order of an object's fields does not count.
  let sum = 1
  valuesOf(kind, container, keys).forEach((child, index) => {
    const label = keys ? hashOf(keys[index], hashes, depth + 1) : index
    sum = (sum + mix(label, hashOf(child, hashes, depth + 1))) | 0
  })
  hashes.set(value, sum)
  return sum
}

function partsOf(leaf: object): unknown[] {
  if (isSet(leaf)) return [...leaf]
  if (!isBinary(leaf)) return [leafText(leaf)]
  return [leaf.byteLength, bytesOf(leaf).subarray(0, HASHED_BYTES).join()]
}

/** Multiplying by large odd numbers spreads each bit of the two over the whole result. */
function mix(a: number, b: number): number {
  const spread = Math.imul(Math.imul(a + 1, 0x9e37_79b1) ^ b, 0x85eb_ca6b)
  return Math.imul(spread ^ (spread >>> 15), 0xc2b2_ae35)
}

/** Whether a value is compared by its content, and not by its identity. */
function hasContent(value: unknown): value is object {
  if (!isObject(value)) return false
  return Boolean(kindOf(value)) || isSet(value) || isBinary(value) || leafText(value) !== undefined
}
