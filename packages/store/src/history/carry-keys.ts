// Where an undo wins a clash, it takes an old value whole: an `atomic` one, or one that was removed or replaced.
// An ignored rename is not the undo's to take back, so the objects in that value get their new keys.
import type { Segment } from '@bough/core'
import {
  ARRAY,
  candidateKeys,
  changesBetween,
  childAt,
  createInterner,
  emptyLike,
  ensure,
  hasSameContent,
  kindOf,
  write,
  type KeyOf,
} from '@bough/core/internal'
import type { NewKeys } from '@bough/merge'
import { findIn } from '../source/place'
import { replaceChildren, unlessTooDeep } from './pair-children'
import type { PlaceRules } from './place-rules'
import { combine, homeOf, keyInName, madeAt, namesOf, type Rename } from './renames'

type Path = readonly Segment[]

/** `renames` are all that were made since the old value. */
export function createCarry(renames: readonly Rename[]): NewKeys['carry'] {
  const byList = new Map<unknown, Map<unknown, Rename[]>>()

  /** What `old` shares with `current` is not looked into. */
  function carry(old: unknown, current: unknown, rules: PlaceRules): unknown {
    const kind = kindOf(old)
    if (!kind || old === current) return old
    const other = kindOf(current) === kind ? current : emptyLike(kind, old)
    const children = changesBetween(old, other)
      .keys.map((key) => ({ key, value: childAt(kind, old, key) }))
      .filter(({ value }) => kindOf(value))
    const carried = children.map(({ key, value }) =>
      carry(value, childAt(kind, other, key), rules.below(kind, old, key, value)),
    )
    const result = replaceChildren(old, children, carried)

    const parent = rules.step?.parent
    const list = kindOf(parent) === ARRAY ? (parent as unknown[]) : [old]
    const find = () => findLastRenames(list, rules.ofValue, madeAt(homeOf(rules), renames).made)
    const renamed = ensure(byList, list, find).get(old) ?? []
    return renamed.reduce((item, rename) => copyKey(item, rename.item, rename.keyOf), result)
  }

  return (ours, theirs, rules: PlaceRules) => unlessTooDeep(ours, () => carry(ours, theirs, rules))
}

/** For the items of a list, the ignored renames that gave them the keys that they last had. */
function findLastRenames(
  items: readonly unknown[],
  given: KeyOf | undefined,
  renames: readonly Rename[],
) {
  const intern = createInterner()
  const ignored = renames.filter((rename) => !rename.isRecorded)
  const byNewKey = new Map(ignored.map((rename) => [intern(rename.keyOf(rename.item)), rename]))
  const byAll = combine(renames, intern)
  const byRecorded = combine(
    renames.filter((rename) => rename.isRecorded),
    intern,
  )
  const found = new Map<unknown, Rename[]>()
  for (const keyOf of ignored.length > 0 ? candidateKeys(given) : []) {
    for (const [at, name] of namesOf(items, keyOf, intern).entries()) {
      const key = intern(keyInName(byAll(name)))
      const rename = byNewKey.get(key)
      if (!rename || intern(keyOf(rename.item)) !== key) continue
      // A key that the step itself has changed is taken back like any other field.
      if (byRecorded(name) === name) ensure(found, items[at], () => []).push(rename)
    }
  }
  return found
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
