import { ensure } from '../base/ensure'
import { ABSENT } from '../base/remove-marker'
import type { Key, Segment } from '../base/segment'
import { kindOf } from '../container/kind'
import { followSegment, locate, lookup } from '../path/lookup'
import { listedKey } from '../pattern/cursor'

/** Some places in a value: all of it, or a subtree for each of some keys. */
export interface PathTree {
  isWhole: boolean
  readonly children: Map<Key, PathTree>
}

export function buildPathTree(paths: readonly (readonly Key[])[]): PathTree {
  const createTree = (): PathTree => ({ isWhole: false, children: new Map() })
  const root = createTree()
  for (const path of paths) {
    path.reduce((tree, key) => ensure(tree.children, key, createTree), root).isWhole = true
  }
  return root
}

/** Gathers the paths that are present. One that leads into a leaf selects that leaf whole. */
export function pathTreeOf(state: unknown, paths: readonly (readonly Segment[])[]): PathTree {
  const present = paths.filter((path) => lookup(state, path) !== ABSENT)
  return buildPathTree(present.map((path) => keysAlong(state, path)))
}

function keysAlong(state: unknown, path: readonly Segment[]): Key[] {
  const keys: Key[] = []
  let node = state
  for (const segment of path) {
    const kind = kindOf(node)
    if (!kind) break
    const key = listedKey(kind, node, locate(kind, node, segment)!)
    keys.push(key)
    node = followSegment(node, key)
  }
  return keys
}
