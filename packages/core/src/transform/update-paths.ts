import type { Key } from '../base/segment'
import { DEEP } from '../pattern/pattern'
import { rewrite, SKIP } from '../pattern/rewrite'
import { pathTreeOf } from './path-tree'

/** Updates the value at each path once, children before their parents. */
export function updatePaths(
  state: unknown,
  paths: readonly (readonly Key[])[],
  updater: (value: unknown, path: Key[]) => unknown,
): unknown {
  // The subtree at each depth of the traversal.
  const subtrees = [pathTreeOf(state, paths)]
  return rewrite(state, [DEEP], {
    enter(_, depth, { path }) {
      const subtree = depth ? subtrees[depth - 1]!.children.get(path[depth - 1]!) : subtrees[0]
      return subtree ? (subtrees[depth] = subtree) : SKIP
    },
    leave: (value, depth, { path }) =>
      subtrees[depth]!.isWhole ? updater(value, path.slice(0, depth)) : value,
  })
}
