import {
  ABSENT,
  ARRAY,
  childAt,
  emptyLike,
  fieldOf,
  hasKey,
  indexByField,
  keysOf,
  kindOf,
  put,
  Trail,
  valueAt,
} from '@bough/core'
import { weave } from './weave'

interface FillOptions {
  /** Which of the missing values to take. By default, all. */
  readonly only?: (value: unknown) => boolean
  /** Whether to fill the items of arrays too. */
  readonly items?: boolean
}

/**
 * Gives `target` the keys that only `source` has, at any depth. Unlike in `mergeDeep`, an
 * `undefined` in `target` is a value, and its keys keep their order: both are the user's data.
 */
export function fill(target: unknown, source: unknown, options: FillOptions = {}): unknown {
  return fillAt(target, source, options, 0, new Trail())
}

function fillAt(
  target: unknown,
  source: unknown,
  options: FillOptions,
  depth: number,
  trail: Trail,
): unknown {
  const kind = kindOf(target)
  if (target === source || !kind || kind !== kindOf(source)) return target
  if (kind === ARRAY) {
    if (!options.items) return target
    const items = target as unknown[]
    const twinOf = pairItems(items, source as unknown[])
    trail.enter(target, depth, items.length)
    return items.map((item, index) => {
      trail.path[depth] = index
      return fillAt(item, twinOf(item, index), options, depth + 1, trail)
    })
  }

  // An object that is a Map's key comes back as a copy, so it would always look missing.
  const offered = keysOf(kind, source)!.filter(
    (key) =>
      hasKey(kind, target, key) ||
      (Object(key) !== key && (options.only?.(valueAt(kind, source, key)) ?? true)),
  )
  const keys = weave(keysOf(kind, target)!, offered)
  trail.enter(target, depth, keys.length)
  let result = emptyLike(kind, target)
  for (const key of keys) {
    trail.path[depth] = key
    const own = childAt(kind, target, key)
    const other = childAt(kind, source, key)
    const child = own === ABSENT ? other : fillAt(own, other, options, depth + 1, trail)
    result = put(kind, result, key, child)
  }
  return result
}

/** Finds an item's counterpart by its id, or else by its position if the lengths agree. */
function pairItems(items: unknown[], others: unknown[]): (item: unknown, index: number) => unknown {
  let positions: Map<unknown, number> | undefined
  return (item, index) => {
    const id = fieldOf(item, 'id')
    const isInPlace = items.length === others.length
    if (id === undefined || (isInPlace && id === fieldOf(others[index], 'id'))) {
      return isInPlace ? others[index] : undefined
    }
    return others[(positions ??= indexByField(others, 'id')).get(id) ?? -1]
  }
}
