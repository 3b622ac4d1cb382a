// The option `omit` comes down to one operation: give a state the omitted values of another. Done to the state
// before a write, it leaves only the changes that are to be recorded. Done to the result of an undo, it keeps
// what is omitted as it is, whatever the merge took whole.
//
// An omitted value belongs to the item that holds it. It follows that item to another index or list, and goes
// and comes back with it.
import { DEEP, type Key, type Segment } from '@bough/core'
import {
  ABSENT,
  ARRAY,
  candidateKeys,
  childAt,
  compilePatterns,
  copyOf,
  createInterner,
  fail,
  isDevelopment,
  isSameList,
  keysOf,
  kindOf,
  put,
  removeKeys,
  toSteps,
  type Matcher,
} from '@bough/core/internal'
import { hasChangedKey, type MergeRules } from '@bough/merge'
import type { ItemRenames } from './new-keys'
import { pairChildren, unlessTooDeep, type Child } from './pair-children'

type Path = readonly Segment[]

/** A value in one state, with what the patterns say of its place. */
interface Spot {
  readonly state: unknown
  readonly path: Path
  readonly value: unknown
  readonly omitted: Matcher
}

/** Gives `state` with the omitted values of `from`. `renames` lead from the keys of `state` to those of `from`. */
export type KeepOmitted = (state: unknown, from: unknown, renames?: ItemRenames) => unknown

export function compileOmit(
  sourcePath: Path,
  patterns: unknown,
  rulesAt: (state: unknown, path: Path) => MergeRules,
): KeepOmitted | undefined {
  const steps = checkPatterns(sourcePath, patterns)
  if (steps.length === 0) return undefined
  const omitted = compilePatterns(steps.map((own) => [...sourcePath, ...own]))
  const rootOf = (state: unknown): Spot => ({ state, path: [], value: state, omitted })
  const rulesOf = (spot: Spot) => rulesAt(spot.state, spot.path)
  return (state, from, renames) =>
    unlessTooDeep(state, () => keepOmitted(rootOf(state), rootOf(from), rulesOf, renames))
}

function keepOmitted(
  root: Spot,
  otherRoot: Spot,
  rulesOf: (spot: Spot) => MergeRules,
  renames: ItemRenames | undefined,
): unknown {
  const intern = createInterner()
  /** The items of the other state that have no partner in their place, by key. They may have moved. */
  const loose = new Map<unknown, Spot>()

  function keyOf(spot: Spot): unknown {
    const keys = candidateKeys(rulesOf(spot).ofValue).map((candidate) => candidate(spot.value))
    return intern(keys.find((key) => key !== undefined))
  }

  function noteLoose(spot: Spot): unknown {
    if (kindOf(spot.value) && spot.omitted.isOpen) loose.set(keyOf(spot), spot)
    loose.delete(undefined)
    return mapChildren(spot, noteLoose)
  }

  function mergeWithLoose(spot: Spot): unknown {
    if (loose.size === 0 || !kindOf(spot.value)) return spot.value
    const key = keyOf(spot)
    const other = loose.get(key) ?? loose.get(intern(renames?.ofKeyAt(spot.path)(key)))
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
      hasChangedKey(own.value, other.value, rulesOf(own).ofValue, renames?.ofKeyAt(own.path))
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
      rulesOf(own).ofItems,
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
  const omitted = value === ABSENT ? parent.omitted : parent.omitted.below(parent.value, key, value)
  return { state: parent.state, path: [...parent.path, key], value, omitted }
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

/** A child that is `ABSENT` is added, and one whose result is `ABSENT` is removed. */
function replaceChildren(container: unknown, children: readonly Child[], results: unknown[]) {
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
