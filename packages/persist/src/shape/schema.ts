import type { BoughError, Key } from '@bough/core'
import {
  ABSENT,
  ARRAY,
  childAt,
  copyOf,
  describeIssues,
  ensure,
  isInterchangeable,
  kindOf,
  putOrRemove,
  type KeyRules,
  type SchemaResult,
} from '@bough/core/internal'
import { followKeys, keyedChild, keyedKind, replaceAt } from '../base/keyed'
import { problem } from '../base/problem'
import { wait, type Task } from '../base/task'
import type { Copy } from './fill'
import { pickSelected } from './paths'
import type { Schema, Settings } from './settings'
import { keepUnknownKeys } from './unknown-keys'

type Issue = NonNullable<SchemaResult['issues']>[number]

/** Some schemas name one fault at a time. Data with more than this many is given up whole. */
const MOST_ROUNDS = 100

interface Fallback {
  readonly defaults: unknown
  readonly copy: Copy
}

/**
 * The schema's output for loaded data. The smallest places that fail are given up first, and `error` then
 * says so. Throws if that is all of the data.
 */
export function* applySchema(
  name: string,
  schema: Schema,
  loaded: unknown,
  rules: KeyRules,
  { defaults, copy }: Fallback,
): Task<{ state: unknown; error?: BoughError | undefined }> {
  const found = `The data stored as "${name}" does not fit the schema`
  let data = loaded
  let firstIssues: readonly Issue[] | undefined
  const describe = (outcome: string, path?: Key[]) =>
    problem(
      'INVALID_VALUE',
      `${found}: ${describeIssues(firstIssues!)}.${outcome}`,
      firstIssues,
      path,
    )
  const finish = (state: unknown) => ({
    state,
    error: firstIssues && describe(' The rest is loaded.', keysOfIssue(firstIssues[0]!)),
  })

  try {
    for (let round = 0; round < MOST_ROUNDS && data !== ABSENT; round++) {
      const result = yield* wait(schema.validate(data))
      if (!result.issues) return finish(yield* keepUnknownKeys(schema, data, result.value, rules))
      const next = giveUp(data, { defaults, copy }, result.issues.map(keysOfIssue), 0)
      // Only defaults fail, as an empty field may. The store would have those in any case.
      if (next === data) return finish(data)
      firstIssues ??= result.issues
      data = next
    }
  } catch (cause) {
    throw problem('INVALID_VALUE', `${found}.`, cause)
  }
  throw describe('')
}

/** Gives each place that fails its default, or removes it. A place that lacks a field fails itself. */
function giveUp(
  value: unknown,
  { defaults, copy }: Fallback,
  faults: Key[][],
  depth: number,
): unknown {
  const kind = kindOf(value)
  const below = new Map<Key, Key[][]>()
  let failsItself = false
  for (const path of faults) {
    const key = path[depth]!
    const isBelow =
      kind &&
      depth < path.length &&
      [childAt(kind, value, key), keyedChild(defaults, key)].some((child) => child !== ABSENT)
    if (isBelow) ensure(below, key, () => []).push(path)
    else failsItself = true
  }

  let result = value
  // Last first, since an array closes its gaps.
  const keys =
    kind === ARRAY ? [...below.keys()].sort((a, b) => Number(b) - Number(a)) : below.keys()
  for (const key of keys) {
    const child = childAt(kind!, value, key)
    const next = giveUp(
      child,
      { defaults: keyedChild(defaults, key), copy },
      below.get(key)!,
      depth + 1,
    )
    if (Object.is(next, child)) continue
    result = putOrRemove(kind!, result === value ? copyOf(kind!, value) : result, key, next)
  }
  if (!Object.is(result, value) || !failsItself) return result
  if (depth === 0) return ABSENT
  return isInterchangeable(value, defaults) ? value : copy(defaults)
}

function keysOfIssue({ path = [] }: Issue): Key[] {
  return path.map((step) => (typeof step === 'object' ? step.key : step))
}

/** A merge in which ours had to win in some places, so that it fits the schema. */
export interface Repair {
  readonly state: unknown
  /** What theirs had in those places. */
  readonly losses: readonly { path: Key[]; value: unknown }[]
}

/**
 * Two valid edits can add up to invalid data, which the next start would give up. Gives `undefined` if
 * the merge fits the schema, or if a side does not: that is what its user is typing, and no fault of the merge.
 */
export function* repairMerge(
  settings: Settings,
  merged: unknown,
  { ours, theirs }: { ours: unknown; theirs: unknown },
): Task<Repair | undefined> {
  const faults = yield* findFaults(settings, merged)
  for (const side of faults.length > 0 ? [ours, theirs] : []) {
    if ((yield* findFaults(settings, side)).length > 0) return undefined
  }
  const deepest = faults.reduce((most, path) => Math.max(most, path.length), -1)
  for (let depth = deepest; depth >= 0; depth--) {
    const paths = faults.map((path) => path.slice(0, depth))
    const state = paths.reduce(
      (result, path) => replaceAt(result, path, followKeys(ours, path)),
      merged,
    )
    if ((yield* findFaults(settings, state)).length > 0) continue
    return { state, losses: paths.map((path) => ({ path, value: followKeys(theirs, path) })) }
  }
  return undefined
}

/** The paths at which data fails the schema. Each ends at the first array on its way. */
function* findFaults({ schema, selection }: Settings, data: unknown): Task<Key[][]> {
  try {
    const { issues = [] } = yield* wait(schema!.validate(pickSelected(data, selection)))
    return issues.map(keysOfIssue).map((keys) => {
      const end = keys.findIndex((_, at) => !keyedKind(followKeys(data, keys.slice(0, at))))
      return end < 0 ? keys : keys.slice(0, end)
    })
  } catch {
    return [[]]
  }
}
