// Makes a value equal to `next` that reuses the equal parts of `previous`.
//
// A container that differs only in part is copied, with its equal children taken from `previous`. That
// is right for fresh data, but an object that was in `previous` all along and only moved must stay the
// same object. Three rules see to that. Items with an id are compared with the item of the same id.
// Objects with different ids share nothing. And if an object that was copied turns out to be one that
// lost its place in `previous`, the work is done again, sparing those.
import { isSameValue } from '../base/is-same-value'
import type { Key } from '../base/segment'
import { isSet } from '../container/built-ins'
import { copyOf } from '../container/copy'
import { ARRAY, kindOf, OBJECT, type Kind } from '../container/kind'
import { put } from '../container/put'
import { childAt, hasKey, keysAmong, ownChangedKeys, valuesOf } from '../container/read'
import type { Trail } from '../traverse/trail'
import type { KeyRules } from './by'
import { CounterpartFinder, haveDifferentIds } from './counterparts'
import { equalExtraFields, equalLeaves, type Equal } from '../equality/leaves'

export interface ShareOptions {
  /** Whether objects, Maps and Sets whose entries come in another order count as different. */
  readonly isOrdered?: boolean | undefined
  /** What identifies items, in place of the usual fields. */
  readonly rules?: KeyRules | undefined
  /** Other values whose objects may turn up in `next`, and must not be copied either. */
  readonly sources?: readonly unknown[] | undefined
}

/** What all levels of one call have in common. */
interface Job {
  readonly trail: Trail
  readonly isOrdered: boolean
  /** The containers of `next` that were copied. */
  readonly copied: unknown[]
  /** The containers that must not be. */
  spared: ReadonlySet<unknown> | undefined
}

export function share(
  previous: unknown,
  next: unknown,
  depth: number,
  trail: Trail,
  { isOrdered = false, rules, sources }: ShareOptions = {},
): unknown {
  const job: Job = { trail, isOrdered, copied: [], spared: undefined }
  const result = shareNode(previous, next, depth, job, rules)
  if (job.copied.length === 0) return result

  const displaced = findDisplaced(previous, result, sources)
  if (!job.copied.some((container) => displaced.has(container))) return result
  job.spared = displaced
  return shareNode(previous, next, depth, job, rules)
}

function shareNode(
  previous: unknown,
  next: unknown,
  depth: number,
  job: Job,
  rules?: KeyRules,
): unknown {
  if (previous === next) return next
  const kind = kindOf(next)
  if (kind !== kindOf(previous)) return next
  if (!kind) {
    if (job.isOrdered && isSet(next)) return shareOrderedSet(previous, next, depth, job)
    return equalLeaves(previous, next, depth, job.trail, equalIn(job)) ? previous : next
  }

  const changed = ownChangedKeys(kind, previous, next)
  const keys = keysAmong(kind, next, changed)
  const values = valuesOf(kind, next, keys)
  const previousKeys = keysAmong(kind, previous, changed)
  const previousValues = valuesOf(kind, previous, previousKeys)
  job.trail.enter(next, depth, values.length)
  let counterparts: CounterpartFinder | undefined
  let isSame = values.length === previousValues.length
  // `next` is copied only once it is known to differ, so reused children wait in this list. It holds
  // each key followed by its value, as a pair for each would slow a large refetched response.
  let reused: unknown[] | undefined
  for (let index = 0; index < values.length; index++) {
    const key = keys ? keys[index]! : index
    const value = values[index]
    let old = previousValues[index]
    if (keys && key !== previousKeys![index]) {
      old = childAt(kind, previous, key)
      isSame &&= !job.isOrdered && hasKey(kind, previous, key)
    }
    if (typeof value !== 'object' || value === null || value === old) {
      isSame &&= isSameValue(value, old)
      continue
    }
    if (!keys) counterparts ??= new CounterpartFinder(previousValues, rules?.ofItems)
    job.trail.path[depth] = key
    const shared = shareNode(
      counterparts ? counterparts.find(value, index) : old,
      value,
      depth + 1,
      job,
      rules?.below(kind, next, key, value),
    )
    isSame &&= shared === old
    if (shared !== value) {
      reused ??= []
      reused.push(key, shared)
    }
  }

  if (isSame && kind === ARRAY) {
    isSame = equalExtraFields(previous, next, depth, job.trail, equalIn(job))
  }
  if (isSame) return previous
  if (!reused || job.spared?.has(next)) return next
  if (kind === OBJECT && haveDifferentIds(previous, next, rules?.ofValue)) return next
  job.copied.push(next)
  return copyWithReused(kind, next, reused)
}

function copyWithReused(kind: Kind, next: unknown, reused: unknown[]) {
  let result = copyOf(kind, next)
  for (let at = 0; at < reused.length; at += 2) {
    result = put(kind, result, reused[at] as Key, reused[at + 1])
  }
  return result
}

function shareOrderedSet(previous: unknown, next: Set<unknown>, depth: number, job: Job): unknown {
  if (!isSet(previous) || previous.size !== next.size) return next
  job.trail.enter(next, depth, next.size)
  job.trail.path[depth] = 0
  const members = previous.values()
  for (const member of next) {
    const old = members.next().value
    if (!Object.is(shareNode(old, member, depth + 1, job), old)) return next
  }
  return previous
}

function equalIn(job: Job): Equal {
  return (previous, next, depth) => Object.is(shareNode(previous, next, depth, job), previous)
}

/** The containers of `previous` that the result does not have in the same place, and all of `sources`. */
function findDisplaced(previous: unknown, result: unknown, sources: readonly unknown[] = []) {
  const displaced = new Set<unknown>()
  const waiting: [node: unknown, successor: unknown][] = sources.map((source) => [
    source,
    undefined,
  ])
  waiting.push([previous, result])
  while (waiting.length > 0) {
    const [node, successor] = waiting.pop()!
    const kind = kindOf(node)
    if (!kind || displaced.has(node)) continue
    displaced.add(node)
    const isSameKind = kindOf(successor) === kind
    const changed = isSameKind ? ownChangedKeys(kind, node, successor) : undefined
    const keys = keysAmong(kind, node, changed)
    valuesOf(kind, node, keys).forEach((child, index) => {
      if (typeof child !== 'object') return
      const next = isSameKind ? childAt(kind, successor, keys ? keys[index]! : index) : undefined
      if (child !== next) waiting.push([child, next])
    })
  }
  return displaced
}
