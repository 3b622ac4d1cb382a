// Decides which old object a new one is compared with when equal parts are shared. A wrong guess costs
// only some sharing, so this looks at one item at a time and need not know that ids are distinct.
// `followItems`, which serves where the answer has to be right, would read the id of every item and hash
// those that have none, also in the many lists of a refetched response in which nothing has moved.
import { ensure } from '../base/ensure'
import type { Fields } from '../container/read'
import { indexByKey } from '../path/index-by-key'
import { fieldOf } from '../path/match'
import { USUAL_KEY_FIELDS, type KeyOf } from './item-key'

/** Where a value's id comes from: the key that was given for it, or the name of a usual field. */
type IdSource = KeyOf | string

function idSourceOf(value: unknown, given: KeyOf | undefined): IdSource | undefined {
  if (given?.(value) !== undefined) return given
  for (const field of USUAL_KEY_FIELDS) {
    const id = (value as Fields)[field]
    if (typeof id === 'string' || typeof id === 'number') return field
  }
  return undefined
}

function idOf(value: unknown, source: IdSource): unknown {
  return typeof source === 'string' ? fieldOf(value, source) : source(value)
}

export function haveDifferentIds(old: unknown, next: unknown, given: KeyOf | undefined): boolean {
  const source = idSourceOf(next, given)
  if (source === undefined) return false
  const oldId = idOf(old, source)
  // An id that is an object, such as a Date, may be a fresh copy of an equal one.
  return oldId !== undefined && typeof oldId !== 'object' && !Object.is(oldId, idOf(next, source))
}

/** Gives the old item that a new one, at an index of its list, is compared with. */
export type FindItem = (item: object, index: number) => unknown

/** Finds the old item that has the same id as a new one, or else the one at its position. */
export function findById(items: readonly unknown[], given: KeyOf | undefined): FindItem {
  let positionsBySource: Map<IdSource, Map<unknown, number>> | undefined
  return (item, index) => {
    const inPlace = items[index]
    // Most items have an `id` and are where they were, and a plain read is enough to see that.
    const { id: plainId } = item as Fields
    const isUsualId = typeof plainId === 'string' || typeof plainId === 'number'
    if (!given && isUsualId && plainId === (inPlace as Fields | undefined)?.id) return inPlace
    const source = idSourceOf(item, given)
    if (source === undefined) return inPlace
    const id = idOf(item, source)
    if (Object.is(id, idOf(inPlace, source))) return inPlace

    positionsBySource ??= new Map()
    const positions = ensure(positionsBySource, source, () =>
      indexByKey(items, (each) => idOf(each, source)),
    )
    return items[positions.get(id) ?? index]
  }
}
