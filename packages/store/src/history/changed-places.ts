// Names the places that a write has changed, since `mergeWithin` joins only changes to the same ones.
import { ARRAY, changesBetween, hasSameContent, kindOf, printPath } from '@bough/core/internal'
import type { NewKeys } from '@bough/merge'
import type { Edit } from './edits'
import { pairChildren } from './pair-children'
import type { RulesAt } from './place-rules'

/** A bulk edit is named as a whole, since naming each of its places would cost far more than making it. */
const MOST_CHILDREN = 1000

/**
 * A place is a field, or a collection whose items were added, removed or moved. The numbers of one object are
 * one place, because a drag sets `x`, or `y`, or both.
 */
export function findChangedPlaces(
  edits: readonly Edit[],
  state: unknown,
  rulesAt: RulesAt,
  renames: NewKeys | undefined,
): string[] {
  const places: string[] = []
  const entered = new Set<unknown>()
  const pending = edits.map(({ path, before, after }) => ({ path, before, after }))
  // The loop also takes what is added to `pending` while it runs.
  for (const { path, before, after } of pending) {
    const kind = kindOf(after)
    if (!kind || kind !== kindOf(before) || entered.has(after)) {
      if (typeof before === 'number' || typeof after === 'number') {
        places.push(`numbers in ${printPath(path.slice(0, -1))}`)
      } else if (!hasSameContent(before, after)) places.push(printPath(path))
      continue
    }
    entered.add(after)
    const isResized = kind === ARRAY && (before as unknown[]).length !== (after as unknown[]).length
    if (isResized || changesBetween(before, after).keys.length > MOST_CHILDREN) {
      places.push(isResized ? printPath(path) : `much of ${printPath(path)}`)
      continue
    }
    const { pairs, keepsOrder } = pairChildren(before, after, rulesAt(state, path), renames)
    if (kind === ARRAY && !keepsOrder) places.push(printPath(path))
    else
      for (const [from, to] of pairs)
        pending.push({ path: [...path, to.key], before: from.value, after: to.value })
  }
  return places
}
