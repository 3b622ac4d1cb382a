// Says which child of one version of a container is which child of another, for the code that goes through
// what a change has touched. The children that both versions share are left out, and never looked into.
import type { Key } from '@bough/core'
import {
  ABSENT,
  ARRAY,
  changesBetween,
  childAt,
  copyOf,
  findPartialKeyOf,
  followItems,
  isStackOverflow,
  kindOf,
  put,
  removeKeys,
  UNPAIRED,
} from '@bough/core/internal'
import type { MergeRules, NewKeys } from '@bough/merge'

type List = readonly unknown[]

export interface Child {
  readonly key: Key
  /** `ABSENT` in the version that lacks the child. Its key is then that of the other version. */
  readonly value: unknown
}

export interface PairedChildren {
  readonly pairs: readonly (readonly [Child, Child])[]
  /** True only if every child that both have is where it was. */
  readonly keepsOrder: boolean
}

/** The two containers are of one kind. An item without a key is known by its `contentOf`, or else its position. */
export function pairChildren(
  first: unknown,
  second: unknown,
  rules: MergeRules,
  newKeys: NewKeys | undefined,
  contentOf: (item: Child, version: 0 | 1) => unknown = (item) => item.value,
): PairedChildren {
  const kind = kindOf(first)!
  const childrenAt = (key: Key): [Child, Child] => [
    { key, value: childAt(kind, first, key) },
    { key, value: childAt(kind, second, key) },
  ]
  if (kind !== ARRAY) {
    const { keys, keepsOrder } = changesBetween(first, second)
    return { pairs: keys.map(childrenAt), keepsOrder }
  }

  const lists = [first, second] as [List, List]
  const changed = lists[0].length === lists[1].length && changesBetween(first, second).keys
  const inPlace = changed ? changed.map(childrenAt) : undefined
  // Plain values in an array that keeps its length, such as `[x, y]`, are known by their position.
  if (inPlace?.flat().every(({ value }) => !kindOf(value)))
    return { pairs: inPlace, keepsOrder: true }

  const touched = lists.map((items, version) => {
    const keys = changed || indexesBetweenSharedEnds(items, lists[1 - version]!)
    return keys.map((key) => childrenAt(key)[version]!)
  })
  const held = touched.map((items) => new Set(items.map(({ value }) => value)))
  const [before, after] = touched.map((items, version) => {
    return items.filter(({ value }) => !held[1 - version]!.has(value))
  }) as [Child[], Child[]]

  const values = [before, after].map((items) => items.map(({ value }) => value))
  const ownKey = findPartialKeyOf(values, rules.ofItems)
  const keyOf = ownKey && newKeys ? newKeys.ofItems(ownKey, values, lists, rules) : ownKey
  const hasNoKey = ({ value }: Child) => keyOf?.(value) === undefined
  // The fast path for one edited row of a grid, whose content need not be read.
  const isOneEdit =
    before.length === 1 && after.length === 1 && [...before, ...after].every(hasNoKey)
  const comparable = (items: Child[], version: 0 | 1) =>
    items.map((item) => (hasNoKey(item) ? contentOf(item, version) : item.value))
  const isEdit = (at: number) => hasNoKey(before[at]!)
  const { partners } = isOneEdit
    ? { partners: [0] }
    : followItems(comparable(before, 0), comparable(after, 1), keyOf, isEdit)

  const kept = new Set(partners)
  const pairs = [
    ...before.flatMap((item, at) => (kept.has(at) ? [] : [[item, missing(item)] as const])),
    ...after.map((item, at) => {
      return [partners[at] === UNPAIRED ? missing(item) : before[partners[at]!]!, item] as const
    }),
  ]
  const hasMoved = before.length !== inPlace?.length || pairs.length !== before.length
  return { pairs, keepsOrder: !hasMoved && pairs.every(([from, to]) => from.key === to.key) }
}

/** After one insertion or removal, that is at most one index. */
function indexesBetweenSharedEnds(items: List, others: List): number[] {
  const shift = others.length - items.length
  let [start, end] = [0, items.length]
  while (start < Math.min(end, others.length) && items[start] === others[start]) start++
  while (Math.min(end, end + shift) > start && items[end - 1] === others[end - 1 + shift]) end--
  return Array.from({ length: end - start }, (_, at) => start + at)
}

function missing({ key }: Child): Child {
  return { key, value: ABSENT }
}

/** A child that is `ABSENT` is added, and one whose result is `ABSENT` is removed. */
export function replaceChildren(
  container: unknown,
  children: readonly Child[],
  results: unknown[],
): unknown {
  if (children.every(({ value }, at) => Object.is(value, results[at]))) return container
  const kind = kindOf(container)!
  let copy = copyOf(kind, container)
  const removed: Key[] = []
  const inserted: Child[] = []
  for (const [at, { key, value: old }] of children.entries()) {
    const value = results[at]
    if (Object.is(value, old)) continue
    if (value === ABSENT) removed.push(key)
    else if (old === ABSENT && kind === ARRAY) inserted.push({ key, value })
    else copy = put(kind, copy, key, value)
  }
  if (kind === ARRAY) (removed as number[]).sort((a, b) => a - b)
  copy = removeKeys(kind, copy, removed)
  for (const { key, value } of inserted) (copy as unknown[]).splice(key as number, 0, value)
  return copy
}

/** No data may make a write or an undo throw, so what is cyclic or too deep to go through gives `fallback`. */
export function unlessTooDeep(fallback: unknown, run: () => unknown): unknown {
  try {
    return run()
  } catch (error) {
    if (isStackOverflow(error)) return fallback
    throw error
  }
}
