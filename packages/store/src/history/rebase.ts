import {
  ARRAY,
  childAt,
  copyOf,
  fieldOf,
  keysOf,
  kindOf,
  MAX_DEPTH,
  putOrRemove,
} from '@bough/core'

/**
 * Makes the change from `from` to `to` in `current`, and keeps whatever else has changed there.
 * Where the two changes cannot be told apart, `to` wins. Any of the three may be `ABSENT`.
 */
export function rebase(current: unknown, from: unknown, to: unknown, depth = 0): unknown {
  if (Object.is(from, to)) return current
  const kind = kindOf(current)
  if (current === from || !kind || kind !== kindOf(from) || kind !== kindOf(to)) return to
  if (depth >= MAX_DEPTH) return to
  if (kind === ARRAY && !areAligned(current as unknown[], from as unknown[], to as unknown[]))
    return to

  const keys =
    kind === ARRAY
      ? (to as unknown[]).keys()
      : new Set([...keysOf(kind, to)!, ...keysOf(kind, from)!])
  let result = current
  let isTarget =
    kind === ARRAY || keysOf(kind, current)!.every((key) => (keys as Set<unknown>).has(key))
  for (const key of keys) {
    const child = childAt(kind, current, key)
    const target = childAt(kind, to, key)
    const next = rebase(child, childAt(kind, from, key), target, depth + 1)
    isTarget &&= Object.is(next, target)
    if (Object.is(next, child)) continue
    result = putOrRemove(kind, result === current ? copyOf(kind, current) : result, key, next)
  }
  // `to` itself also has the keys in their old order.
  return isTarget ? to : result
}

/** Whether each index stands for the same item in all three arrays. */
function areAligned(current: unknown[], from: unknown[], to: unknown[]): boolean {
  if (current.length !== from.length || to.length !== from.length) return false
  const objects = new Set(from.filter((item): boolean => typeof item === 'object'))
  const isInPlace = (item: unknown, index: number) =>
    item === from[index] ||
    (!objects.has(item) && fieldOf(item, 'id') === fieldOf(from[index], 'id'))
  return current.every(isInPlace) && to.every(isInPlace)
}
