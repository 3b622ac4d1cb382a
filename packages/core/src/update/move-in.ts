import type { Path } from '../path/path-types'
import type { AnyPath } from '../path/segment'
import { toSegments } from '../path/to-segments'
import { createDraft } from './draft'
import { move } from './move'
import type { Destination } from './update-types'

/**
 * Moves a value within or between containers, as RFC 6902 does: it is removed, and then added at
 * `to`. In an array it is inserted so that it ends up at that index, so `-1` makes it the last.
 *
 * @example
 * moveIn({ todo: ['a', 'b'], done: [] }, 'todo[0]', 'done[0]') // => { todo: ['b'], done: ['a'] }
 */
export function moveIn<T, const From extends AnyPath, const To extends AnyPath>(
  state: T,
  from: Path<T, From, 'write'>,
  to: Destination<T, From, To>,
): T
export function moveIn(state: unknown, from: AnyPath, to: AnyPath): unknown {
  const draft = createDraft(state)
  move(draft, toSegments(from), toSegments(to))
  return draft.root
}
