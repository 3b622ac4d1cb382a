import { kindOf } from '../container/kind'
import { ABSENT } from '../container/read'
import { locate, lookup, step } from '../path/lookup'
import type { Key, Segment } from '../path/segment'
import { listedKey } from '../pattern/cursor'

/** Some places in a value: all of it, or a selection for each of some keys. */
export interface Selection {
  isWhole: boolean
  readonly children: Map<Key, Selection>
}

/** Gathers the paths that are present. One that leads into a leaf selects that leaf whole. */
export function selectionOf(state: unknown, paths: readonly (readonly Segment[])[]): Selection {
  const root: Selection = { isWhole: false, children: new Map() }
  for (const path of paths) {
    if (lookup(state, path) === ABSENT) continue
    let selection = root
    let node = state
    for (const segment of path) {
      const kind = kindOf(node)
      if (!kind) break
      const key = listedKey(kind, node, locate(kind, node, segment)!)
      const { children } = selection
      selection = children.get(key) ?? { isWhole: false, children: new Map() }
      children.set(key, selection)
      node = step(node, key)
    }
    selection.isWhole = true
  }
  return root
}
