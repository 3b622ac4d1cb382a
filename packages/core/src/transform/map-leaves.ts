import { kindOf } from '../container/kind'
import { expectFunction } from '../expect-function'
import type { Key } from '../path/segment'
import { DEEP } from '../pattern/pattern'
import { rewrite } from '../traverse/rewrite'

/**
 * Maps every value that is not a container. Return `REMOVE` to delete one.
 *
 * @example
 * mapLeaves({ a: 1, b: ['x', 2] }, (leaf) => (typeof leaf === 'number' ? leaf + 7 : leaf))
 * // => { a: 8, b: ['x', 9] }
 */
export function mapLeaves(state: unknown, map: (leaf: unknown, path: Key[]) => unknown): unknown {
  expectFunction(map)
  return rewrite(state, [DEEP], {
    leave: (node, depth, trail) => (kindOf(node) ? node : map(node, trail.path.slice(0, depth))),
  })
}
