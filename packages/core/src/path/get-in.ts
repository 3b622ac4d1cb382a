import { orUndefined } from '../container/read'
import { lookup } from './lookup'
import type { AnyPath } from './segment'
import { toSegments } from './to-segments'

/**
 * Reads the value at a path. The fallback replaces only `undefined`.
 *
 * @example
 * getIn({ user: { tags: ['a', 'b'] } }, 'user.tags[-1]') // => 'b'
 */
export function getIn(state: unknown, path: AnyPath, fallback?: unknown): unknown {
  const value = orUndefined(lookup(state, toSegments(path)))
  return value === undefined ? fallback : value
}
