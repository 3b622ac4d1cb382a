// After a sign-out in another tab, or a change of name, a store still shows data that does not belong
// in its entry. An edit made then may be saved, but must not bring any of that data along.
import { ABSENT, childAt, isSet, keysOf, kindOf } from '@bough/core/internal'
import type { Settings } from '../settings'
import { followKeys, replaceAt } from './keyed'
import { mergeSaved } from './merge-saved'

export interface Edit {
  readonly before: unknown
  readonly after: unknown
}

/**
 * Makes an edit in `own`, the state without the leftovers. Its changes to leftovers are dropped. With
 * `keepsNewValues`, a value that has wholly replaced a leftover is kept.
 */
export function applyWithoutLeftovers(
  own: unknown,
  { before, after }: Edit,
  keepsNewValues: boolean,
  settings: Settings,
): unknown {
  const { value, conflicts } = mergeSaved(before, own, after, settings)
  if (!keepsNewValues) return value
  let result = value
  for (const path of conflicts) {
    const edited = followKeys(after, path)
    if (edited !== ABSENT && !keepsPartOf(followKeys(before, path), edited)) {
      result = replaceAt(result, path, edited)
    }
  }
  return result
}

function keepsPartOf(before: unknown, after: unknown): boolean {
  if (Object.is(before, after)) return true
  const kind = kindOf(after)
  // Items may have moved, so no list passes for a new one.
  if (Array.isArray(after) || isSet(after)) return typeof before === 'object' && before !== null
  if (!kind || kind !== kindOf(before)) return false
  return keysOf(kind, after)!.some((key) =>
    keepsPartOf(childAt(kind, before, key), childAt(kind, after, key)),
  )
}
