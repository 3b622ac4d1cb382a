import type { Key } from '@bough/core'
import { expectFunction, updatePaths } from '@bough/core/internal'
import { query } from './query'

/**
 * Updates every place that a JSONPath query selects, once each, children before their parents. The
 * query sees only the original state. Return `REMOVE` to delete a place.
 *
 * @example
 * updateQuery({ todos: [{ done: true }, { done: false }] }, '$.todos[?@.done == true]', () => REMOVE)
 * // => { todos: [{ done: false }] }
 */
export function updateQuery<T>(
  state: T,
  jsonPath: string,
  updater: (value: unknown, path: Key[]) => unknown,
): T
export function updateQuery(
  state: unknown,
  jsonPath: string,
  updater: (value: unknown, path: Key[]) => unknown,
): unknown {
  expectFunction(updater)
  const paths = query(state, jsonPath).map((entry) => entry.path)
  return updatePaths(state, paths, updater)
}
