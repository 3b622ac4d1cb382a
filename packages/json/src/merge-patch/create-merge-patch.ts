import type { Key, Segment } from '@bough/core'
import {
  ABSENT,
  childAt,
  fail,
  hasKey,
  isDevelopment,
  isEqualWithin,
  keysOf,
  kindOf,
  OBJECT,
  putField,
  withWalker,
  type Walker,
} from '@bough/core/internal'
import { checkJson, failNotJson } from '../value/check-json'

/**
 * Makes the JSON Merge Patch (RFC 7396) that turns `a` into `b`. A change that a merge patch cannot
 * say, such as a member set to `null`, throws `NOT_SERIALIZABLE`.
 *
 * @example
 * createMergePatch({ a: 1, b: { c: 2 } }, { b: { c: 2, d: 3 } }) // => { a: null, b: { d: 3 } }
 */
export function createMergePatch(a: unknown, b: unknown): unknown {
  if (kindOf(b) === OBJECT) return withWalker((walker) => changesBetween(a, b, walker)) ?? {}
  // Any other root has no patch that means "unchanged", so it is sent whole.
  withWalker((walker) => checkJson(b, walker))
  return b
}

/** The patch that leads to the object `b`, or `undefined` if `a` is equal to it. */
function changesBetween(a: unknown, b: unknown, walker: Walker): object | undefined {
  const isMerge = kindOf(a) === OBJECT
  const base = isMerge ? a : {}
  const changes: [Key, unknown][] = []
  for (const key of keysOf(OBJECT, base)!) {
    if (!hasKey(OBJECT, b, key)) changes.push([key, null])
  }
  for (const { key, value: after } of walker.children(b)) {
    const before = childAt(OBJECT, base, key)
    if (Object.is(before, after)) continue
    if (kindOf(after) === OBJECT) {
      const nested = changesBetween(before, after, walker)
      if (nested) changes.push([key, nested])
    } else if (before === ABSENT || !isEqualWithin(walker, before, after)) {
      if (after === null) failNull(walker.path())
      checkJson(after, walker)
      changes.push([key, after])
    }
  }
  return isMerge && changes.length === 0 ? undefined : toPatch(changes, walker)
}

function toPatch(changes: readonly [Key, unknown][], walker: Walker): object {
  const patch = {}
  for (const [key, value] of changes) {
    if (typeof key === 'symbol') failNotJson('a symbol key', [...walker.path(), key])
    putField(patch, key, value)
  }
  return patch
}

function failNull(path: readonly Segment[]): never {
  const found = 'A merge patch reads null as "delete", so it cannot set the null'
  fail('NOT_SERIALIZABLE', path, found, isDevelopment() && 'Send createJsonPatch(a, b) instead')
}
