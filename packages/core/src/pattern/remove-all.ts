import { rewrite } from '../traverse/rewrite'
import { REMOVE } from '../update/remove-marker'
import type { AnyPattern } from './pattern'
import { toSteps } from './to-steps'

/**
 * Deletes every place that a pattern matches. Arrays close their gaps.
 *
 * @example
 * removeAll({ todos: [{ done: true }, { done: false }] }, ['todos', { done: true }])
 * // => { todos: [{ done: false }] }
 */
export function removeAll(state: unknown, pattern: AnyPattern): unknown {
  return rewrite(state, toSteps(pattern), { enter: () => REMOVE })
}
