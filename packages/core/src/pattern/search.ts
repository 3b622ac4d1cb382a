import type { Key } from '../base/segment'
import { kindOf, OBJECT } from '../container/kind'
import { keysOf, sizeOf, valueAt, withSymbols, type Fields } from '../container/read'
import { Trail } from '../traverse/trail'
import { withinStack } from '../traverse/within-stack'
import { advance, startCursor, wildcardCursor, type Cursor } from './cursor'
import type { Entry, Step } from './pattern'
import { onlyKeyIn, shortcutsOf } from './shortcuts'

/**
 * Lists the places that `rewrite` would visit. Having nothing to copy, it takes half the time.
 */
export function search(root: unknown, steps: readonly Step[]): Entry[] {
  // V8 changes how it stores an empty list when the first object goes in. It then discards the compiled
  // loop, and sometimes never optimises it again. So each list starts with a placeholder.
  const entries: Entry[] = [{ path: [], value: root }]
  const trail = new Trail()
  trail.path[0] = ''
  trail.nodes[0] = root
  withinStack(() => searchNode(root, 0, startCursor([steps]), trail, entries))
  return entries.slice(1)
}

function searchNode(node: unknown, depth: number, cursor: Cursor, trail: Trail, entries: Entry[]) {
  if (cursor.matched >= 0) entries.push({ path: trail.path.slice(0, depth), value: node })
  const kind = cursor.isOpen ? kindOf(node) : undefined
  if (!kind) return

  const { leafKey } = shortcutsOf(cursor)
  let keys: Key[] | undefined
  if (kind === OBJECT && leafKey !== undefined) {
    // The fast path for a pattern like `**.id` passes over every leaf that is under another key. As a
    // function of its own it would add a stack frame to each level, and 2,000 levels would not fit.
    const object = node as Fields
    const cursorOfOthers = wildcardCursor(cursor)
    let size = 0
    trail.enter(object, depth, 0)
    // V8 compiles a loop of exactly this form to read fields by position, with no list of keys.
    for (const key in object) {
      if (!Object.prototype.hasOwnProperty.call(object, key)) continue
      size++
      const child = object[key]
      const isLeaf = typeof child !== 'object' || child === null
      if (isLeaf && key !== leafKey) continue
      trail.path[depth] = key
      const below = key === leafKey ? advance(cursor, kind, object, key, child) : cursorOfOthers
      searchNode(child, depth + 1, below, trail, entries)
    }
    trail.visited += size
    // `for…in` leaves out symbol keys, so those go through the general loop below.
    keys = withSymbols([], object)
    if (keys.length === 0) return
  } else {
    keys = onlyKeyIn(kind, node, cursor) ?? keysOf(kind, node)
  }

  const size = sizeOf(node, keys)
  trail.enter(node, depth, size)
  for (let index = 0; index < size; index++) {
    const key = keys ? keys[index]! : index
    const child = valueAt(kind, node, key)
    trail.path[depth] = key
    searchNode(child, depth + 1, advance(cursor, kind, node, key, child), trail, entries)
  }
}
