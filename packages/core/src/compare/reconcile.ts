import { copyOf } from '../container/copy'
import { kindOf } from '../container/kind'
import { put } from '../container/put'
import { hasKey, keysOf, sizeOf, valueAt } from '../container/read'
import { fieldOf } from '../path/lookup'
import type { Key } from '../path/segment'
import { Trail } from '../traverse/trail'
import { indexByField } from '../update/match-index'
import { equalAt } from './is-equal'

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
    : share(previous, next, 0, new Trail(), options?.by)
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
  if (!kind) return equalAt(previous, next, depth, trail) ? previous : next

  const keys = keysOf(kind, next)
  const size = sizeOf(next, keys)
  const previousKeys = keysOf(kind, previous)
  const previousSize = sizeOf(previous, previousKeys)
  trail.enter(next, depth, size)

  let isSame = size === previousSize
  // Keys and their reused values in turn. `next` is copied only once it is known to differ.
  let reused: unknown[] | undefined
  let positions: Map<unknown, number> | undefined
  for (let index = 0; index < size; index++) {
    const key = keys ? keys[index]! : index
    const value = valueAt(kind, next, key)
    const isInBoth = keys
      ? key === previousKeys![index] || hasKey(kind, previous, key)
      : index < previousSize
    const old = isInBoth ? valueAt(kind, previous, key) : undefined
    let shared = value
    if (typeof value === 'object' && value !== old) {
      let twin = old
      const id = keys || by === undefined ? undefined : fieldOf(value, by)
      if (id !== undefined && !Object.is(id, fieldOf(old, by!))) {
        const position = (positions ??= indexByField(previous as unknown[], by!)).get(id)
        if (position !== undefined) twin = (previous as unknown[])[position]
      }
      trail.path[depth] = key
      shared = share(twin, value, depth + 1, trail, by, isOrdered)
      if (shared !== value) (reused ??= []).push(key, shared)
    }
    isSame &&= isInBoth && Object.is(shared, old)
    if (isOrdered && keys) isSame &&= key === previousKeys![index]
  }

  if (isSame) return previous
  if (!reused) return next
  let result = copyOf(kind, next)
  for (let at = 0; at < reused.length; at += 2) {
    result = put(kind, result, reused[at] as Key, reused[at + 1])
  }
  return result
}
