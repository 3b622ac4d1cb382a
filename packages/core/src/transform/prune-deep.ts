import { expectFunction } from '../expect-function'
import type { Key } from '../path/segment'
import { ANY, DEEP } from '../pattern/pattern'
import { rewrite } from '../traverse/rewrite'
import { REMOVE } from '../update/remove-marker'

/**
 * Deletes the values that pass a test, by default `undefined`, at every depth. It works from the
 * bottom up, so the test sees a container after it was pruned. The root always stays.
 *
 * @example
 * pruneDeep({ a: undefined, b: { c: 0, d: null } }) // => { b: { c: 0, d: null } }
 */
export function pruneDeep(
  state: unknown,
  predicate?: (value: unknown, path: Key[]) => unknown,
): unknown {
  if (predicate !== undefined) expectFunction(predicate)
  return rewrite(state, [ANY, DEEP], {
    leave(value, depth, trail) {
      const drop = predicate ? predicate(value, trail.path.slice(0, depth)) : value === undefined
      return drop ? REMOVE : value
    },
  })
}
