import type { Segment } from '@bough/core'
import {
  ABSENT,
  fail,
  indexFromEnd,
  isDevelopment,
  keysOf,
  kindOf,
  OBJECT,
  toKey,
} from '@bough/core/internal'
import { dropsWrites, findIn, type Place } from '../source/place'
import { startingState } from '../source/store-assumptions'
import { commit } from './commit'
import { findInitial, findInitialParent, indexOfItems } from './initial-value'
import { announceReset } from './reset-watchers'
import { isItem, visit } from './seen-items'

/** Goes back to the store's initial value at a place, or deletes an optional field that had none. */
export function reset(place: Place): void {
  if (!dropsWrites(place)) {
    if (wouldLoseItem(place)) {
      fail(
        'NOT_FOUND',
        place.path,
        'Cannot reset an item that has no initial value',
        isDevelopment() &&
          'It was loaded or added later. To delete it, call `remove()`. To cancel edits, edit a copy in `useLocalSlice`',
      )
    }
    writeInitial(place)
  }
  announceReset(place)
}

/** Like `reset`, but it leaves the value alone where that throws, and where its parent is gone. */
export function resetField(place: Place): void {
  const { store, path } = place
  const hasParent = path.length === 0 || kindOf(findIn(store.getState(), path.slice(0, -1)))
  if (hasParent && !dropsWrites(place) && !wouldLoseItem(place)) writeInitial(place)
  announceReset(place)
}

/** Whether the value at a place is, or is in, something that the store did not start with. */
function wouldLoseItem(place: Place): boolean {
  const { store, path } = place
  const parent = findIn(store.getState(), path.slice(0, -1))
  const value = findIn(parent, path.slice(-1))
  if (path.length === 0 || value === ABSENT) return false
  const initialParent = findInitialParent(place)
  const initial = findInitial(place)
  if (initial !== ABSENT) {
    if (!Array.isArray(initialParent) || !Array.isArray(parent)) return false
    // An index may have started with another item than the one that is there now.
    const { isNew, positionOf } = indexOfItems(initialParent)
    const wasPushedAside = kindOf(initial) !== undefined && parent.includes(initial)
    return isNew(value) || (wasPushedAside && positionOf(value) < 0)
  }
  if (!kindOf(initialParent) || isItem(parent, value)) return true
  // An object that starts empty and gains objects is a record of items, whether or not they have keys.
  return kindOf(value) === OBJECT && keysOf(OBJECT, initialParent)!.length === 0
}

function writeInitial(place: Place): void {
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
  // A field must not bring back an item that was removed before this slice was made.
  visit(place, 0, startingState(store))
  commit(place, 'reset', initialValue)
}

/**
 * If an array's initial item was removed or moved, another has taken its index, and must not be
 * overwritten. This gives the array with the initial item put back in front of that one. It gives
 * `undefined` where a plain write is right.
 */
function putBack(initial: unknown, current: unknown, segment: Segment): unknown[] | undefined {
  if (!Array.isArray(initial) || !Array.isArray(current)) return undefined
  const fromEnd = indexFromEnd(segment)
  if (fromEnd)
    return putBack([...initial].reverse(), [...current].reverse(), -1 - fromEnd)?.reverse()
  const index = typeof segment === 'string' ? toKey(segment) : segment
  if (typeof index !== 'number') return undefined

  const { positionOf } = indexOfItems(initial)
  const partners = current.map((each, at) => (Object.is(each, initial[at]) ? at : positionOf(each)))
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
