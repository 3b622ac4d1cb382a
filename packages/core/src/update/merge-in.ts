import { mergeAt } from '../merge/merge-value'
import type { AnyPath } from '../path/segment'
import { toSegments } from '../path/to-segments'

/**
 * Merges a patch deeply into the value at a path, by the rules of `mergeDeep`.
 *
 * @example
 * mergeIn({ user: { name: 'a', age: 1 } }, 'user', { age: 2 }) // => { user: { name: 'a', age: 2 } }
 */
export function mergeIn(state: unknown, path: AnyPath, patch: unknown): unknown {
  return mergeAt(state, toSegments(path), patch)
}
