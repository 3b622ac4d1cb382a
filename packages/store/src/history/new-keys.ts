// Tells the merge which old key stands for which new one, going by the renames that slices have made.
import type { Segment } from '@bough/core'
import {
  candidateKeys,
  changesBetween,
  copyOf,
  createInterner,
  hasSameContent,
  kindOf,
  put,
  write,
  type KeyOf,
} from '@bough/core/internal'
import { hasChangedKey, type MergeRules, type NewKeys } from '@bough/merge'
import { findIn } from '../source/place'
import { pairChildren, unlessTooDeep } from './pair-children'
import { combine, IN_A_LIST, namesOf, scopeOf, type Rename } from './renames'

type Path = readonly Segment[]

export type ItemRenames = Pick<NewKeys, 'ofKeyAt' | 'ofItems'>

/**
 * `later` are the renames between the first version of a list and the last. Where there are three, the second is
 * the oldest, as in an undo, and `own` lead from it to the first. `inState` turns a path in the merged values
 * into one in the state.
 */
export function followRenames(
  later: readonly Rename[],
  own: readonly Rename[] = [],
  inState: (path: Path) => Path = (path) => path,
): ItemRenames | undefined {
  const all = [...own, ...later]
  if (all.length === 0) return undefined
  const intern = createInterner()
  const [sinceFirst, sinceOldest] = [combine(later, intern), combine(all, intern)]
  const keyOfTwins = all.find((rename) => rename.keyOfTwins)?.keyOfTwins

  const ofItems: NewKeys['ofItems'] = (keyOf, touched, whole) => {
    // `keyOf` gives twins no key, and they can be counted only in the whole list.
    const lists = keyOfTwins ? whole : touched
    const names = lists.map((items) => {
      return namesOf(items, (item) => keyOf(item) ?? keyOfTwins?.(item), intern)
    })
    const [first, current] = [new Set(names[0]), new Set(names.at(-1))]
    const newNames = new Map<unknown, unknown>()
    for (const [version, items] of lists.entries()) {
      const isCurrent = version === lists.length - 1
      for (const [at, item] of items.entries()) {
        const name = names[version]![at]
        if (name === undefined || (!isCurrent && newNames.has(item))) continue
        const newName = (version === 0 ? sinceFirst : sinceOldest)(IN_A_LIST, name)
        // If the old name is still here, either another item has taken it, or the rename was in another list.
        const isRenamed = !current.has(name) || (first.has(name) && current.has(newName))
        newNames.set(item, isRenamed && !isCurrent ? newName : name)
      }
    }
    // A list that had both the old key and the new one shows them to be two items.
    const areDistinct = lists.every((items) => {
      const known = items.flatMap((item) => (newNames.has(item) ? [newNames.get(item)] : []))
      return new Set(known).size === known.length
    })
    return areDistinct ? (item) => newNames.get(item) ?? keyOf(item) : keyOf
  }
  return { ofKeyAt: (path) => (key) => sinceOldest(scopeOf(inState(path)), key), ofItems }
}

/** Like `followRenames`, for the merge that takes back a step, which made the `own` renames. */
export function newKeysForUndo(
  later: readonly Rename[],
  own: readonly Rename[],
  inState: (path: Path) => Path,
): NewKeys | undefined {
  const followed = followRenames(later, own, inState)
  if (!followed) return undefined
  const all = [...own, ...later]
  const sinceOldest = followRenames(all)
  const intern = createInterner()
  const byRecorded = combine(
    all.filter((rename) => rename.isRecorded),
    intern,
  )
  const ignored = later.filter((rename) => !rename.isRecorded)
  const ignoredKeys = new Set(
    ignored.flatMap(({ scope, moves }) => moves.flat().map((key) => intern([scope, key]))),
  )

  /** Gives an old version of a value the keys that ignored renames have made in the current one. */
  function carryKeys(old: unknown, current: unknown, rules: MergeRules, path: Path): unknown {
    const kind = kindOf(old)
    if (!kind || kind !== kindOf(current) || old === current) return old
    const scope = scopeOf(inState(path))
    // The items of a list are paired by their keys already.
    const mayBeReplaced = scope !== IN_A_LIST
    if (mayBeReplaced && hasChangedKey(old, current, rules.ofValue, followed!.ofKeyAt(path)))
      return old

    let result = old
    for (const [from, to] of pairChildren(old, current, rules.ofItems, sinceOldest).pairs) {
      if (!kindOf(from.value)) continue
      const below = rules.below(kind, old, from.key, from.value)
      const child = carryKeys(from.value, to.value, below, [...path, from.key])
      if (child === from.value) continue
      result = put(kind, result === old ? copyOf(kind, old) : result, from.key, child)
    }
    return candidateKeys(rules.ofValue).reduce((item, keyOf) => {
      const key = intern(keyOf(old))
      // A key that the step itself has changed is taken back like any other field.
      const isKept =
        [key, keyOf(current)].every((each) => ignoredKeys.has(intern([scope, each]))) &&
        byRecorded(scope, key) === key
      return isKept ? copyKey(item, current, keyOf) : item
    }, result)
  }

  return {
    ...followed,
    carry: (ours, theirs, rules, path) =>
      unlessTooDeep(ours, () => carryKeys(ours, theirs, rules, path)),
  }
}

/** Copies just the fields, at or below a path, that the key is read from. */
function copyKey(item: unknown, from: unknown, keyOf: KeyOf, path: Path = []): unknown {
  const [old, value] = [findIn(item, path), findIn(from, path)]
  const copied = write(item, path, value)
  if (hasSameContent(keyOf(copied), keyOf(item))) return item
  if (!kindOf(old) || kindOf(old) !== kindOf(value)) return copied
  const { keys } = changesBetween(old, value)
  return keys.reduce((result, key) => copyKey(result, from, keyOf, [...path, key]), item)
}
