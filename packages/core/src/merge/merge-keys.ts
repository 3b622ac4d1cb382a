// How a merge pairs the items of two arrays under `{ by }`.
import { isKey } from '../base/segment'
import { compileBy, type By } from '../identity/by'
import { createInterner } from '../equality/intern'
import { findKeyOf } from '../identity/item-key'
import { copyOf } from '../container/copy'
import { kindOf, OBJECT } from '../container/kind'
import { put } from '../container/put'
import type { Trail } from '../traverse/trail'
import type { StrategyAt } from './merge-arrays'

export function compileMergeKey(by: By): StrategyAt {
  if (isKey(by)) return () => ({ by })
  const rules = compileBy(by)
  return (items, depth, { nodes, path }) => {
    let here = rules
    for (let at = 0; at < depth; at++) {
      const child = at + 1 < depth ? nodes[at + 1] : items
      here = here.below(kindOf(nodes[at])!, nodes[at], path[at]!, child)
    }
    // An array that no pattern names is merged by the usual field that its first item has.
    const keyOf = here.ofItems ?? findKeyOf([[items[0]]])
    const intern = createInterner()
    return { by: (item) => intern(keyOf?.(item)) }
  }
}

/**
 * Whether the current leaf is part of the key that paired its item. That is not data to combine, or a merge that
 * sums would double it. A function does not say what it reads, so it is shown the item without the leaf.
 */
export function isPartOfKey(depth: number, trail: Trail, strategyAt: StrategyAt): boolean {
  const { nodes, path } = trail
  let itemDepth = depth
  while (itemDepth > 0 && !Array.isArray(nodes[itemDepth - 1])) itemDepth--
  if (itemDepth === 0 || itemDepth === depth) return false
  const strategy = strategyAt(nodes[itemDepth - 1] as unknown[], itemDepth - 1, trail)
  if (typeof strategy === 'string') return false
  const { by } = strategy
  if (typeof by !== 'function') return itemDepth === depth - 1 && by === path[itemDepth]

  let without: unknown
  for (let at = depth - 1; at >= itemDepth; at--) {
    const kind = kindOf(nodes[at])!
    // An object is shadowed, since a copy for each leaf would take time in the square of its width.
    without =
      kind === OBJECT
        ? Object.create(nodes[at] as object, { [path[at]!]: { value: without } })
        : put(kind, copyOf(kind, nodes[at]), path[at]!, without)
  }
  return !Object.is(by(nodes[itemDepth]), by(without))
}
