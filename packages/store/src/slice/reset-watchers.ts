// A reset may leave the state as it was, and then the store tells nobody. A form field still has
// to hear of it, to forget what was typed.

import type { Segment } from '@bough/core'
import {
  ARRAY,
  ensure,
  followSegment,
  isSameSegment,
  kindOf,
  locateCached,
  OBJECT,
} from '@bough/core/internal'
import type { Place } from '../source/place'
import { storeIdentity } from '../source/store-assumptions'

/** Is told of every reset in its store. */
type Watcher = (reset: Place) => void

const watchersByStore = /* @__PURE__ */ new WeakMap<object, Set<Watcher>>()

/** Calls back when a place is reset, itself or with a parent. Returns the function that stops it. */
export function watchResets(place: Place, onReset: () => void): () => void {
  const watchers = ensure(watchersByStore, storeIdentity(place.store), () => new Set<Watcher>())
  const watcher: Watcher = (reset) => {
    if (encloses(reset, place)) onReset()
  }
  watchers.add(watcher)
  return () => void watchers.delete(watcher)
}

/** Tells those who watch this place, or one inside it, that it has been reset. */
export function announceReset(place: Place): void {
  for (const watcher of watchersByStore.get(storeIdentity(place.store)) ?? []) watcher(place)
}

function encloses(outer: Place, inner: Place): boolean {
  if (outer.path.length > inner.path.length) return false
  let node = outer.store.getState()
  for (const [depth, segment] of outer.path.entries()) {
    if (!leadToOneChild(node, segment, inner.path[depth]!)) return false
    node = followSegment(node, segment, locateCached)
  }
  return true
}

/** Segments that differ may mean the same: `0`, `-1` and `{ id: 7 }` can all be one item. */
function leadToOneChild(node: unknown, a: Segment, b: Segment): boolean {
  if (isSameSegment(a, b)) return true
  const kind = kindOf(node)
  if (!kind) return false
  const keyOf = (segment: Segment) => {
    const key = locateCached(kind, node, segment)
    // An object or an array does not tell 7 from '7', but a Map does.
    return typeof key === 'number' && (kind === OBJECT || kind === ARRAY) ? String(key) : key
  }
  const key = keyOf(a)
  return key !== undefined && key === keyOf(b)
}
