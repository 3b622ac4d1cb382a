import { copyOf } from '../container/copy'
import { kindOf } from '../container/kind'
import { put } from '../container/put'
import { childAt, hasKey, keysOf, valuesOf } from '../container/read'
import { fieldOf } from '../path/lookup'
import type { Key } from '../path/segment'
import { Trail } from '../traverse/trail'
import { indexByField } from '../path/index-by-field'
import { withinStack } from '../traverse/within-stack'
import { equalLeaves } from './equal-leaves'

/**
 * Options of `reconcile`.
 *
 * @example
 * const options: ReconcileOptions = { by: 'id' }
 */
export interface ReconcileOptions {
  /** The field that identifies array items, so that one that has moved is reused too. */
  readonly by?: Key | undefined
}

/**
 * Returns a value equal to `next` that reuses every equal subtree of `previous`.
 *
 * @example
 * const previous = { user: { name: 'a' }, count: 1 }
 * reconcile(previous, { user: { name: 'a' }, count: 2 }).user === previous.user // => true
 */
export function reconcile<T>(previous: unknown, next: T, options?: ReconcileOptions): T
export function reconcile(previous: unknown, next: unknown, options?: ReconcileOptions): unknown {
  return previous === next || typeof next !== 'object'
    ? next
    : withinStack(() => share(previous, next, 0, new Trail(), options?.by))
}

/** With `isOrdered`, objects and Maps whose keys come in another order count as different. */
export function share(
  previous: unknown,
  next: unknown,
  depth: number,
  trail: Trail,
  by?: Key,
  isOrdered?: boolean,
): unknown {
  const kind = kindOf(next)
  if (previous === next || kind !== kindOf(previous)) return next
  if (!kind) return equalLeaves(previous, next, depth, trail, isShared) ? previous : next

  const keys = keysOf(kind, next)
  const values = valuesOf(kind, next, keys)
  const previousKeys = keysOf(kind, previous)
  const previousValues = valuesOf(kind, previous, previousKeys)
  trail.enter(next, depth, values.length)

  let isSame = values.length === previousValues.length
  // Keys and their reused values in turn. `next` is copied only once it is known to differ.
  let reused: unknown[] | undefined
  let positions: Map<unknown, number> | undefined
  for (let index = 0; index < values.length; index++) {
    const key = keys ? keys[index]! : index
    const value = values[index]
    let old = previousValues[index]
    if (keys && key !== previousKeys![index]) {
      old = childAt(kind, previous, key)
      isSame &&= !isOrdered && hasKey(kind, previous, key)
    }
    let shared = value
    if (typeof value === 'object' && value !== old) {
      let twin = old
      const id = keys || by === undefined ? undefined : fieldOf(value, by)
      if (id !== undefined && !Object.is(id, fieldOf(old, by!))) {
        twin = previousValues[(positions ??= indexByField(previousValues, by!)).get(id) ?? index]
      }
      trail.path[depth] = key
      shared = share(twin, value, depth + 1, trail, by, isOrdered)
      if (shared !== value) (reused ??= []).push(key, shared)
    }
    isSame &&= Object.is(shared, old)
  }

  if (isSame) return previous
  if (!reused) return next
  let result = copyOf(kind, next)
  for (let at = 0; at < reused.length; at += 2) {
    result = put(kind, result, reused[at] as Key, reused[at + 1])
  }
  return result
}

function isShared(previous: unknown, next: unknown, depth: number, trail: Trail): boolean {
  return share(previous, next, depth, trail) === previous
}
