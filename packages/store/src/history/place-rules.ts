// The rules of `by` and `atomic` go down the state with every walk, the merge's included. Here they also keep
// the way that they came, so whoever holds the rules of a list knows which list it is.
import type { Key, Segment } from '@bough/core'
import {
  ARRAY,
  candidateKeys,
  childAt,
  kindOf,
  listedKey,
  locateCached,
  type Kind,
} from '@bough/core/internal'
import { compileMergeRules, type MergeRules } from '@bough/merge'

type Path = readonly Segment[]

export interface PlaceRules extends MergeRules {
  /** The last step on the way here. The root has none. */
  readonly step: Step | undefined
  below(kind: Kind, parent: unknown, key: Key, value: unknown): PlaceRules
}

interface Step {
  readonly from: PlaceRules
  readonly parent: unknown
  readonly key: Key
  readonly value: unknown
}

export type RulesAt = (state: unknown, path: Path) => PlaceRules

/** `sourcePath` is where the patterns of the options start. */
export function compileRulesAt(sourcePath: Path, by?: unknown, atomic?: unknown): RulesAt {
  const ofSource = compileMergeRules(by, atomic)

  function place(given: MergeRules, depth: number, step?: Step): PlaceRules {
    const own = depth === sourcePath.length ? ofSource : given
    const from: PlaceRules = {
      ofItems: own.ofItems,
      ofValue: own.ofValue,
      isAtomic: own.isAtomic,
      step,
      below: (kind, parent, key, value) =>
        place(own.below(kind, parent, key, value), depth + 1, { from, parent, key, value }),
    }
    return from
  }
  // The source may itself lie in an array. A field or function holds for that one too.
  const root = place(compileMergeRules(typeof by === 'object' ? undefined : by), 0)

  return (state, path) => {
    let [rules, node] = [root, state]
    for (const segment of path) {
      // A parent that is missing would be made as an object.
      const parent = kindOf(node) ? node : {}
      const kind = kindOf(parent)!
      const key = locateCached(kind, parent, segment)
      if (key === undefined) return place(compileMergeRules(), Infinity)
      node = childAt(kind, parent, key)
      rules = rules.below(kind, parent, listedKey(kind, parent, key), node)
    }
    return rules
  }
}

/** The key of the object at a place, if it has one. */
export function keyAt({ ofValue, step }: PlaceRules): unknown {
  const keys = candidateKeys(ofValue).map((keyOf) => keyOf(step?.value))
  return keys.find((key) => key !== undefined)
}

/**
 * Names a place in a way that holds while the items around it move. Each leg starts at the item with the key
 * `owner`, or at the root, and goes to the list that has the next leg's item.
 */
export type Address = readonly { readonly owner?: unknown; readonly way: string }[]

export function addressOf(rules: PlaceRules): Address {
  const { step } = rules
  if (!step) return [{ way: '' }]
  const outer = addressOf(step.from)
  const owner = kindOf(step.parent) === ARRAY ? keyAt(rules) : undefined
  if (owner !== undefined) return [...outer, { owner, way: '' }]
  const last = outer.at(-1)!
  return [...outer.slice(0, -1), { ...last, way: `${last.way}.${String(step.key)}` }]
}
