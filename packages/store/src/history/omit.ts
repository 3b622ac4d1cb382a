// The option `omit` comes down to one operation: give a state the omitted values of another. Done to the state
// before a write, it leaves only the changes that are to be recorded. Done to the result of an undo, it keeps
// what is omitted as it is, whatever the merge took whole.
//
// An omitted value belongs to the item that holds it. It follows that item to another index or list, and goes
// and comes back with it.
import { DEEP, type Segment } from '@bough/core'
import {
  ABSENT,
  ARRAY,
  childAt,
  compilePatterns,
  createInterner,
  fail,
  isDevelopment,
  isSameList,
  keysOf,
  kindOf,
  toSteps,
  type Matcher,
} from '@bough/core/internal'
import { hasChangedKey, type NewKeys } from '@bough/merge'
import { pairChildren, replaceChildren, unlessTooDeep, type Child } from './pair-children'
import { keyAt, type PlaceRules, type RulesAt } from './place-rules'

type Path = readonly Segment[]

/** A value in one state, with what the patterns say of its place. */
interface Spot {
  readonly value: unknown
  readonly rules: PlaceRules
  readonly omitted: Matcher
}

/** Gives `state` with the omitted values of `from`. `renames` lead from the keys of `state` to those of `from`. */
export type KeepOmitted = (state: unknown, from: unknown, renames?: NewKeys) => unknown

export function compileOmit(
  sourcePath: Path,
  patterns: unknown,
  rulesAt: RulesAt,
): KeepOmitted | undefined {
  const steps = checkPatterns(sourcePath, patterns)
  if (steps.length === 0) return undefined
  const omitted = compilePatterns(steps.map((own) => [...sourcePath, ...own]))
  const rootOf = (value: unknown): Spot => ({ value, rules: rulesAt(value, []), omitted })
  return (state, from, renames) =>
    unlessTooDeep(state, () => keepOmitted(rootOf(state), rootOf(from), renames))
}

function keepOmitted(root: Spot, otherRoot: Spot, renames: NewKeys | undefined): unknown {
  const intern = createInterner()
  /** The items of the other state that have no partner in their place, by key. They may have moved. */
  const loose = new Map<unknown, Spot>()

  function noteLoose(spot: Spot): unknown {
    if (kindOf(spot.value) && spot.omitted.isOpen) loose.set(intern(keyAt(spot.rules)), spot)
    loose.delete(undefined)
    return mapChildren(spot, noteLoose)
  }

  function mergeWithLoose(spot: Spot): unknown {
    if (loose.size === 0 || !kindOf(spot.value)) return spot.value
    const key = intern(keyAt(spot.rules))
    const other = loose.get(key) ?? loose.get(intern(renames?.ofKeyAt(spot.rules)(key)))
    const isSameKind = other && kindOf(other.value) === kindOf(spot.value)
    return isSameKind ? mergeContainers(spot, other) : mapChildren(spot, mergeWithLoose)
  }

  function merge(own: Spot, other: Spot, mayBeReplaced: boolean): unknown {
    if (Object.is(own.value, other.value)) return own.value
    const present = [own, other].filter(({ value }) => value !== ABSENT)
    // A draft that stops being one is not omitted on both sides, so that is a change like any other.
    if (present.every(({ omitted }) => omitted.isMatch)) return other.value
    if (!present.some(({ omitted }) => omitted.isOpen)) return own.value

    const kind = kindOf(own.value)
    const isReplaced = () =>
      hasChangedKey(own.value, other.value, own.rules.ofValue, renames?.ofKeyAt(own.rules))
    if (kind && kind === kindOf(other.value) && !(mayBeReplaced && isReplaced())) {
      return mergeContainers(own, other)
    }
    noteLoose(other)
    return mergeWithLoose(own)
  }

  function mergeContainers(own: Spot, other: Spot): unknown {
    const isList = kindOf(own.value) === ARRAY
    const { pairs, keepsOrder } = pairChildren(
      own.value,
      other.value,
      own.rules,
      renames,
      (item, version) => withoutOmitted(below(version === 0 ? own : other, item)),
    )
    const results = pairs.map(([from, to]) => merge(below(own, from), below(other, to), !isList))
    // The fast path for a write that changes only what is omitted, which needs no copy.
    if (keepsOrder && pairs.every(([, to], at) => Object.is(results[at], to.value))) {
      return other.value
    }
    const merged = replaceChildren(
      own.value,
      pairs.map(([from]) => from),
      results,
    )
    return isList && isSameList(merged as unknown[], other.value as unknown[])
      ? other.value
      : merged
  }

  const result = merge(root, otherRoot, false)
  // An item may have come up before the place that it has left.
  return loose.size > 0 ? merge(root, otherRoot, false) : result
}

function below(parent: Spot, { key, value }: Child): Spot {
  // A pattern may hold a function, which is not to be called for a child that is not there.
  if (value === ABSENT) return { ...parent, value }
  const rules = parent.rules.below(kindOf(parent.value)!, parent.value, key, value)
  return { value, rules, omitted: parent.omitted.below(parent.value, key, value) }
}

function withoutOmitted(spot: Spot): unknown {
  return spot.omitted.isMatch ? ABSENT : mapChildren(spot, withoutOmitted)
}

/** The containers that `mapChildren` is inside of, so that it stops at a cycle. */
const entered = /* @__PURE__ */ new Set<unknown>()

/** Maps the children of a container in which something may be omitted. */
function mapChildren(spot: Spot, map: (child: Spot) => unknown): unknown {
  const { value } = spot
  const kind = kindOf(value)
  if (!kind || !spot.omitted.isOpen || entered.has(value)) return value
  const keys = keysOf(kind, value) ?? [...(value as unknown[]).keys()]
  const children = keys.map((key) => ({ key, value: childAt(kind, value, key) }))
  entered.add(value)
  try {
    return replaceChildren(
      value,
      children,
      children.map((child) => map(below(spot, child))),
    )
  } finally {
    entered.delete(value)
  }
}

function checkPatterns(sourcePath: Path, patterns: unknown) {
  if (!Array.isArray(patterns)) {
    const advice = isDevelopment() && "Pass one, as in ['nodes.*.selected']"
    fail('INVALID_ARGUMENT', sourcePath, 'The option "omit" is not a list', advice)
  }
  const steps = patterns.map(toSteps)
  if (steps.some((own) => own.every((step) => step === DEEP))) {
    const advice = isDevelopment() && 'Nothing would be recorded. Name a part of it'
    fail('INVALID_ARGUMENT', sourcePath, 'A pattern in "omit" matches the whole source', advice)
  }
  return steps
}
