// An index names a position, but undo is about the item that was there. When items are added, removed or
// moved, these functions find where that item has gone.
import type { Segment } from '@bough/core'
import {
  ARRAY,
  changesBetween,
  findKeyOf,
  findPartialKeyOf,
  followItems,
  hasSameContent,
  indexFromEnd,
  kindOf,
  toKey,
} from '@bough/core/internal'
import type { MergeRules, NewKeys } from '@bough/merge'
import { findIn } from '../source/place'
import type { RulesAt } from './place-rules'

type Path = readonly Segment[]

/** Whether the last segment of a path is an index or a match in an array of this state. */
export function endsInItem(state: unknown, path: Path): boolean {
  return path.length > 0 && Array.isArray(findIn(state, path.slice(0, -1)))
}

/** The path with each index of an array as a number that counts from the start. */
export function withPlainIndexes(state: unknown, path: Path): Path {
  return path.map((segment, depth) => {
    const fromEnd = indexFromEnd(segment)
    const index = fromEnd ?? (typeof segment === 'string' ? toKey(segment) : segment)
    if (typeof index !== 'number') return segment
    const parent = findIn(state, path.slice(0, depth))
    if (!Array.isArray(parent)) return segment
    return fromEnd ? Math.max(fromEnd + parent.length, 0) : index
  })
}

/** If the path ends in a match, which must have an item in this state: the path with that item's index. */
export function withLastMatchAsIndex(state: unknown, path: Path): Path {
  if (typeof path.at(-1) !== 'object') return path
  const arrayPath = path.slice(0, -1)
  return [...arrayPath, (findIn(state, arrayPath) as unknown[]).indexOf(findIn(state, path))]
}

/** Where the place at `path` of one state is in another, or `undefined` if an item on the way is gone. */
export function followPath(
  path: Path,
  from: unknown,
  to: unknown,
  rulesAt: RulesAt,
  newKeys?: NewKeys,
): Path | undefined {
  const followed = [...path]
  for (const [depth, segment] of path.entries()) {
    if (typeof segment !== 'number' || segment < 0) continue
    const arrayPath = path.slice(0, depth)
    const before = findIn(from, arrayPath)
    const after = findIn(to, followed.slice(0, depth))
    if (kindOf(before) !== ARRAY || kindOf(after) !== ARRAY) continue
    const rules = rulesAt(from, arrayPath)
    const index = followIndex(segment, before as unknown[], after as unknown[], rules, newKeys)
    if (index === undefined) return undefined
    followed[depth] = index
  }
  return followed
}

function followIndex(
  index: number,
  before: readonly unknown[],
  after: readonly unknown[],
  rules: MergeRules,
  newKeys: NewKeys | undefined,
): number | undefined {
  if (index >= before.length) return index
  const item = before[index]
  const given = rules.ofItems
  if (before.length === after.length) {
    // Plain values in an array that keeps its length, such as `[x, y]`, are known by their position.
    if (item === after[index] || !kindOf(item)) return index
    const { keys } = changesBetween(before, after)
    const keyOf = findKeyOf([[item]], given)
    if (keys.length === 1 && hasSameContent(keyOf?.(item), keyOf?.(after[index]))) return index
  }

  // A new item in the same position is an edit of the old one, unless a key tells them apart.
  const keyOf = newKeys && findPartialKeyOf([before, after], given)
  const renamed = keyOf && newKeys.ofItems(keyOf, [before, after], [before, after], rules)
  const { partners } = followItems(
    before,
    after,
    renamed ?? given,
    (at, found) => found?.(before[at]) === undefined,
  )
  return partners.includes(index) ? partners.indexOf(index) : undefined
}
