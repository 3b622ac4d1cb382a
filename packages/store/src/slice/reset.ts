import type { Segment } from '@bough/core'
import { ABSENT, followItems, kindOf, toKey } from '@bough/core/internal'
import { commit } from './commit'
import { findInitial, findInitialParent } from './initial-value'
import { dropsWrites, findIn, type Place } from '../source/place'
import { announceReset } from './reset-watchers'

/** Goes back to the store's initial value at a place, or deletes the place if it had none. */
export function reset(place: Place): void {
  writeInitial(place)
  announceReset(place)
}

/** Like `reset`, but it leaves the value alone where a write would leave half a parent, as in a new row. */
export function resetField(place: Place): void {
  const { store, path } = place
  const parent = findIn(store.getState(), path.slice(0, -1))
  if (path.length === 0 || (kindOf(parent) && kindOf(findInitialParent(place)))) writeInitial(place)
  announceReset(place)
}

function writeInitial(place: Place): void {
  if (dropsWrites(place)) return
  const { store, path } = place
  const initialValue = findInitial(place)
  if (initialValue !== ABSENT && path.length > 0) {
    const parentPath = path.slice(0, -1)
    const items = putBack(
      findInitialParent(place),
      findIn(store.getState(), parentPath),
      path.at(-1)!,
    )
    if (items) return commit({ store, path: parentPath }, 'reset', items)
  }
  commit(place, 'reset', initialValue)
}

/**
 * If an array's initial item was removed or moved, another has taken its index, and must not be
 * overwritten. This gives the array with the initial item put back in front of that one. It gives
 * `undefined` where a plain write is right.
 */
function putBack(initial: unknown, current: unknown, segment: Segment): unknown[] | undefined {
  const index = typeof segment === 'string' ? toKey(segment) : segment
  if (!Array.isArray(initial) || !Array.isArray(current) || typeof index !== 'number')
    return undefined
  if (index < 0)
    return putBack([...initial].reverse(), [...current].reverse(), -1 - index)?.reverse()

  const { partners } = followItems(initial, current, undefined, () => false)
  const item: unknown = initial[index]
  if (partners[index] === index) return undefined
  // An equal number or string elsewhere in the array need not be this item.
  const isObject = typeof item === 'object' && item !== null
  const movedTo = isObject ? partners.indexOf(index) : -1
  const isShorter = current.length < initial.length
  // A removal is told from an edit by whether the items after it have moved up.
  const follower = partners.findIndex((partner, at) => at >= index && partner > index)
  // If no item tells, and an object is missing, inserting it loses nothing.
  const hasMovedUp = follower < 0 ? isObject && isShorter : partners[follower]! > follower
  const wasRemoved = hasMovedUp && (isObject || isShorter)
  if (movedTo < 0 && !wasRemoved) return undefined

  const items = current.filter((_, position) => position !== movedTo)
  items.splice(index, 0, item)
  return items
}
