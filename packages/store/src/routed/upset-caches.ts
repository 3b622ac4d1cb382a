// A memoised function that keeps only its last arguments takes a stand-in for new data. It drops its result,
// and the next real run gets an equal but new one, so every component that uses the function renders again.
// A trace cannot see that coming. It can see it afterwards, and keep stand-ins away from then on.
import type { Key } from '@bough/core'
import { ensure, keysOf, kindOf, valuesOf } from '@bough/core/internal'
import type { Reader } from '../select/reader'
import { MAX_RESULT_DEPTH } from './same-result'
import { isReference } from './stand-in'

const keysByReader = /* @__PURE__ */ new WeakMap<Reader, Set<Key>>()

/** The top-level keys of a store below which a trace has upset a cache. */
export function keysBehindCaches(reader: Reader): Set<Key> {
  return ensure(keysByReader, reader, () => new Set())
}

/** Whether an object that two runs before the stand-ins both gave is missing from the run after them. */
export function hasLostObject(first: unknown, second: unknown, after: unknown, depth = 0): boolean {
  if (first === second) return isReference(first) && after !== first
  return depth < MAX_RESULT_DEPTH && hasLostChild(first, second, after, depth)
}

export function hasLostChild(first: unknown, second: unknown, after: unknown, depth = 0): boolean {
  const [seconds, afters] = [childrenOf(second), childrenOf(after)]
  return childrenOf(first).some((child, at) =>
    hasLostObject(child, seconds[at], afters[at], depth + 1),
  )
}

function childrenOf(value: unknown): unknown[] {
  const kind = kindOf(value)
  return kind ? valuesOf(kind, value, keysOf(kind, value)) : []
}
