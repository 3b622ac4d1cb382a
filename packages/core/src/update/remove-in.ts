import type { Path } from '../path/path-types'
import type { AnyPath } from '../path/segment'
import { toSegments } from '../path/to-segments'
import { REMOVE } from './remove-marker'
import { write } from './write'

/**
 * Deletes the key or array item at a path. Removing what is absent returns `state` itself.
 *
 * @example
 * removeIn({ tags: ['a', 'b', 'c'] }, 'tags[1]') // => { tags: ['a', 'c'] }
 */
export function removeIn<T, const P extends AnyPath>(state: T, path: Path<T, P, 'write'>): T
export function removeIn(state: unknown, path: AnyPath): unknown {
  return write(state, toSegments(path), REMOVE)
}
