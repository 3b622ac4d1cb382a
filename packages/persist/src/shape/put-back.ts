// Makes the changes between two versions of the saved data in the store's own objects. Where the data has
// not changed, the store's object stays. Where it has, its copy keeps the functions, getters and other
// values that are not saved.
import type { Key } from '@bough/core'
import {
  ABSENT,
  ARRAY,
  changesBetween,
  childAt,
  createInterner,
  emptyLike,
  followItems,
  findKeyOf,
  hasKey,
  isInterchangeable,
  isMap,
  isSameList,
  isSet,
  keepExtraFields,
  keysOf,
  kindOf,
  OBJECT,
  put,
  putOrRemove,
  UNPAIRED,
  type KeyRules,
  type Kind,
} from '@bough/core/internal'
import { hasChangedKey, insertMissing } from '@bough/merge'
import { copyProperty, copyWithAccessors, dataAt, isAccessor } from '../base/accessors'
import { isObjectKey } from '../base/keyed'
import { pathOf, placeBelow, type Place } from '../tree/place'

type List = readonly unknown[]

/** One place in the store, whose value is the live one. */
export interface Running {
  readonly place: Place
  /** What is saved of that value. */
  readonly saved: unknown
}

export interface Helpers {
  isSaved(place: Place): boolean
  /** The place in the initial state, which stands in where the store has nothing, or another entity. */
  initialAt(path: readonly Key[]): Running | undefined
}

export function putBack(
  next: unknown,
  running: Running,
  rules: KeyRules,
  helpers: Helpers,
): unknown {
  const { place, saved } = running
  const live = place.value
  if (Object.is(next, saved)) return live
  if (isSet(next) && isSet(saved) && isSet(live) && live.constructor === Set) {
    const members = [...live]
    const items = putBackItems(
      [...next],
      { place: { ...place, value: members }, saved: [...saved] },
      rules,
      helpers,
    )
    return items === members ? live : new Set(items)
  }

  const kind = kindOf(next)
  const fits = (source: Running) =>
    kindOf(source.place.value) === kind && kindOf(source.saved) === kind
  if (!(kind && fits(running)) && isInterchangeable(next, saved)) return live
  if (!kind) return next
  // Any new key counts here: what is not saved, such as a token, may be all that sets two users apart.
  const isReplaced = kind === OBJECT && place.depth > 0 && hasChangedKey(saved, next, rules.ofValue)
  const source = fits(running) && !isReplaced ? running : helpers.initialAt(pathOf(place))
  if (!source || !fits(source)) return next
  if (kind === ARRAY) return putBackItems(next as List, source, rules, helpers)
  return putBackKeys(kind, next, source, rules, helpers)
}

function putBackKeys(
  kind: Kind,
  loaded: unknown,
  running: Running,
  rules: KeyRules,
  helpers: Helpers,
): unknown {
  const { place } = running
  const live = place.value
  // A table that is loaded over an empty default has nothing to keep, and is slow to go through.
  if (isEmpty(kind, live)) return isEmpty(kind, loaded) ? live : loaded
  const [saved, next] = [running.saved, loaded].map((data) => withKeysOf(live, data))
  const { keys, keepsOrder } = changesBetween(saved, next)
  let result = live
  for (const key of keys) {
    const before = childAt(kind, saved, key)
    if (before === ABSENT && hasKey(kind, live, key)) continue
    const [own, after] = [dataAt(live, key), childAt(kind, next, key)]
    const below = { place: placeBelow(place, key, own), saved: before }
    const child =
      after === ABSENT
        ? ABSENT
        : putBack(after, below, rules.below(kind, next, key, after), helpers)
    if (Object.is(child, own) || isAccessor(live, key)) continue
    result = putOrRemove(kind, result === live ? copyWithAccessors(kind, live) : result, key, child)
  }
  if (keepsOrder && keys.every((key) => hasKey(kind, saved, key))) return result

  const present = keysOf(kind, result)!
  const order = insertMissing(
    keysOf(kind, next)!.filter((key) => hasKey(kind, result, key)),
    present,
  )
  if (isSameList(order, present)) return result
  let ordered = emptyLike(kind, result)
  for (const key of order) {
    if (kind === OBJECT) copyProperty(ordered, result, key)
    else ordered = put(kind, ordered, key, childAt(kind, result, key))
  }
  return ordered
}

function putBackItems(next: List, running: Running, rules: KeyRules, helpers: Helpers): List {
  const { place } = running
  const [live, saved] = [place.value as List, running.saved as List]
  if (live.length === 0) return next.length === 0 ? live : keepExtraFields(live, next as unknown[])
  const kept: number[] = []
  const leftOut: number[] = []
  for (let index = 0; index < live.length; index++) {
    const item = live[index]
    const isKept =
      live.length === saved.length ||
      item === saved[kept.length] ||
      helpers.isSaved(placeBelow(place, index, item))
    ;(isKept ? kept : leftOut).push(index)
  }

  // An item that `omit` has come to match may still be saved by another tab. This tab shows its own.
  const keyOf = leftOut.length > 0 ? findKeyOf([live, next], rules.ofItems) : undefined
  const heldKeys = new Set(leftOut.map((index) => keyOf?.(live[index])))
  const partners = findCounterparts(saved, next, rules)
  const items: unknown[] = []
  next.forEach((item, at) => {
    if (keyOf && heldKeys.has(keyOf(item))) return
    const partner = partners[at]!
    const index = kept[partner]
    if (index === undefined) items.push(item)
    else if (item === saved[partner]) items.push(live[index])
    else {
      const below = { place: placeBelow(place, index, live[index]), saved: saved[partner] }
      items.push(putBack(item, below, rules.below(ARRAY, next, at, item), helpers))
    }
  })
  for (const index of leftOut) items.splice(index, 0, live[index])
  return isSameList(items, live) ? live : keepExtraFields(live, items)
}

/** For each item of `next`, the index in `previous` of the item that it is a version of. */
export function findCounterparts(previous: List, next: List, rules: KeyRules): readonly number[] {
  // An edited item without a key can be followed only while no item has come, gone or moved.
  let keepsPositions: boolean | undefined
  return followItems(previous, next, rules.ofItems, (index, keyOf, partners) => {
    keepsPositions ??=
      previous.length === next.length &&
      partners.every((partner, at) => partner === UNPAIRED || partner === at)
    return keepsPositions && (keyOf?.(previous[index]) ?? keyOf?.(next[index])) === undefined
  }).partners
}

/** A Map's object keys come back from a storage as copies. This gives `data` with the store's own. */
function withKeysOf(live: unknown, data: unknown): unknown {
  if (!isMap(data) || ![...data.keys()].some(isObjectKey)) return data
  const own = live as Map<unknown, unknown>
  const intern = createInterner()
  for (const key of own.keys()) intern(key)
  const result = new Map()
  for (const [key, value] of data) {
    const known = own.has(key) ? key : intern(key)
    // Two keys may be equal, and each must keep its entry.
    result.set(result.has(known) || data.has(known) ? key : known, value)
  }
  return result
}

function isEmpty(kind: Kind, container: unknown): boolean {
  if (typeof kind === 'number') return keysOf(kind, container)!.length === 0
  const [first = ABSENT] = kind.keys(container)
  return first === ABSENT
}
