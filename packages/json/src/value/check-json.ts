import type { Segment } from '@bough/core'
import {
  ARRAY,
  fail,
  isDevelopment,
  kindOf,
  OBJECT,
  typeName,
  type Walker,
} from '@bough/core/internal'

/**
 * Refuses a value that JSON cannot carry. Tells whether `JSON.stringify` can write it too, which is
 * not so with a bigint or `-0`.
 */
export function checkJson(value: unknown, walker: Walker): boolean {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return true
  if (typeof value === 'bigint') return false
  if (Number.isFinite(value)) return !Object.is(value, -0)
  const kind = kindOf(value)
  if (kind !== OBJECT && kind !== ARRAY) {
    failNotJson(typeof value === 'number' ? `${value}` : typeName(value), walker.path())
  }

  let isNative = true
  for (const { key, value: child } of walker.children(value)) {
    if (typeof key === 'symbol') failNotJson('a symbol key', walker.path())
    if (!checkJson(child, walker)) isNative = false
  }
  return isNative
}

export function failNotJson(what: string, path: readonly Segment[]): never {
  const advice = isDevelopment() && 'Convert it to a JSON value first, or leave it out'
  fail('NOT_SERIALIZABLE', path, `JSON cannot carry ${what}`, advice)
}
