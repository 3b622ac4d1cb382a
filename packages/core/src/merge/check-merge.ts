import { fail, typeName } from '../base/bough-error'
import { isDevelopment } from '../base/development'
import type { Segment } from '../base/segment'
import { isReactValue } from '../container/built-ins'
import { ARRAY, kindOf } from '../container/kind'

/**
 * A class instance is a leaf, so merging with one replaces the other side. Deeper in a patch that is
 * what the caller asked for. At its top the caller meant to merge, and would lose all other fields.
 */
export function checkMerge(base: unknown, patch: unknown, path: readonly Segment[]): void {
  if (hasMergeableKeys(patch) && isInstance(base)) {
    const advice =
      isDevelopment() &&
      'An instance of a class is not copied. Replace it whole, or use defineContainer'
    fail('NOT_A_CONTAINER', path, `Cannot merge into ${typeName(base)}`, advice)
  }
  if (hasMergeableKeys(base) && isInstance(patch)) {
    const found = `The patch is not a plain object (${typeName(patch)}), so it would replace the value`
    const advice = isDevelopment() && 'To merge its fields, spread it first: { ...patch }'
    fail('INVALID_ARGUMENT', path, found, advice)
  }
}

function hasMergeableKeys(value: unknown): boolean {
  const kind = kindOf(value)
  return kind !== undefined && kind !== ARRAY
}

/** Built-in values such as a Date, a Set or a File have a tag of their own, and no fields to merge. */
function isInstance(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || kindOf(value)) return false
  return Object.prototype.toString.call(value) === '[object Object]' && !isReactValue(value)
}
