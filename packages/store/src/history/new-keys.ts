// Tells the merge which old key stands for which new one, going by the renames that slices have made.
import { createInterner, ensure, type KeyOf } from '@bough/core/internal'
import type { NewKeys } from '@bough/merge'
import { createCarry } from './carry-keys'
import { addressOf, type PlaceRules } from './place-rules'
import { combine, IN_A_LIST, madeAt, namesOf, scopeOf, type Rename } from './renames'

type Lists = readonly (readonly unknown[])[]

/**
 * `later` are the renames between the first version of a list and the last. Where there are three, the second is
 * the oldest, as in an undo, and `own` lead from it to the first.
 */
export function followRenames(
  later: readonly Rename[],
  own: readonly Rename[] = [],
): NewKeys | undefined {
  const all = [...own, ...later]
  if (all.length === 0) return undefined
  const intern = createInterner()
  const byScope = new Map<unknown, (key: unknown) => unknown>()
  const inScope = (scope: unknown) => all.filter((rename) => rename.scope === scope)
  const isLater = new Set(later)

  /** Gives what some of the renames make of a name in a version of a list. */
  function followBy(renames: readonly Rename[]) {
    const sinceOldest = combine(renames, intern)
    const sinceFirst = combine(
      renames.filter((rename) => isLater.has(rename)),
      intern,
    )
    return (name: unknown, version: number) => (version === 0 ? sinceFirst : sinceOldest)(name)
  }

  function ofItems(keyOf: KeyOf, touched: Lists, whole: Lists, rules: PlaceRules): KeyOf {
    const madeHere = new Set(madeAt(addressOf(rules), all).made)
    const here = followBy([...madeHere])
    let elsewhere: typeof here | undefined
    // `keyOf` gives twins no key, and they can be counted only in the whole list.
    const keyOfTwins = all.find((rename) => rename.moves.length > 1)?.keyOf
    const lists = keyOfTwins ? whole : touched
    const names = lists.map((items) => {
      return namesOf(items, (item) => keyOf(item) ?? keyOfTwins?.(item), intern)
    })
    const [first, current] = [new Set(names[0]), new Set(names.at(-1))]

    function newName(name: unknown, version: number): unknown {
      const renamed = here(name, version)
      // If the old name is still here, it is another item's only if this one is here too.
      if (current.has(name)) return first.has(name) && current.has(renamed) ? renamed : name
      if (current.has(renamed)) return renamed
      // The item has left, and may have been renamed in the list that it went to.
      elsewhere ??= followBy(inScope(IN_A_LIST).filter((rename) => !madeHere.has(rename)))
      const moved = elsewhere(renamed, version)
      // It may even be back, but where lists count their items, they have the same keys by chance.
      const isTaken = first.has(moved) || (current.has(moved) && typeof name === 'number')
      return isTaken ? renamed : moved
    }

    const newNames = new Map<unknown, unknown>()
    for (const [version, items] of lists.entries()) {
      const isCurrent = version === lists.length - 1
      for (const [at, item] of items.entries()) {
        const name = names[version]![at]
        if (name === undefined || (!isCurrent && newNames.has(item))) continue
        newNames.set(item, isCurrent ? name : newName(name, version))
      }
    }
    // A list that had both the old key and the new one shows them to be two items.
    const areDistinct = lists.every((items) => {
      const known = items.flatMap((item) => (newNames.has(item) ? [newNames.get(item)] : []))
      return new Set(known).size === known.length
    })
    return areDistinct ? (item) => newNames.get(item) ?? keyOf(item) : keyOf
  }

  function ofKeyAt(rules: PlaceRules) {
    const scope = scopeOf(rules)
    return ensure(byScope, scope, () => combine(inScope(scope), intern))
  }

  return { ofKeyAt, ofItems, carry: createCarry(all) }
}
