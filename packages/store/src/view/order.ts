import { fail, isDevelopment } from '@bough/core/internal'
import type { Comparer } from './view-types'

export type Compare<T> = (a: T, b: T) => number

/** An option for the whole sort key, or a list that has one for each of its fields. */
type ByField<Option> = Option | undefined | readonly ByField<Option>[]

/** -1 if the largest comes first, and otherwise 1. */
export function signOf(descending: unknown): number {
  return descending ? -1 : 1
}

/** Compares sort keys as the two options say. Missing ones come last in either direction. */
export function compileCompare(
  compare: ByField<Comparer<never, unknown[]>>,
  descending: ByField<boolean>,
  inputs: readonly unknown[],
): Compare<unknown> {
  const sign = signOf(descending)
  const ofWhole = typeof compare === 'function' && (compare as Comparer<unknown, unknown[]>)
  const needsFields = Array.isArray(compare) || Array.isArray(descending)
  const fields: Compare<unknown>[] = []

  function compareKeys(a: unknown, b: unknown): number {
    if (a === b) return 0
    if (isMissing(a) || isMissing(b)) return Number(isMissing(a)) - Number(isMissing(b))
    if (!ofWhole && Array.isArray(a) && Array.isArray(b)) return compareLists(a, b)
    if (needsFields) failNoFields()
    if (ofWhole) return sign * ofWhole(a, b, ...inputs)
    if (typeof a === typeof b && typeof a !== 'object') return sign * compareValues(a, b)
    // A date stands for its time, whichever library made it.
    const first = a!.valueOf()
    const second = b!.valueOf()
    if (first !== a || second !== b) return compareKeys(first, second)
    // `<` gives no consistent order between a number and a word, so each sort of value stays together.
    return sign * (compareValues(sortOf(a), sortOf(b)) || compareValues(a, b))
  }

  function compareLists(a: readonly unknown[], b: readonly unknown[]): number {
    let index = 0
    for (; index < a.length && index < b.length; index++) {
      fields[index] ??= compileCompare(ofField(compare, index), ofField(descending, index), inputs)
      const order = fields[index]!(a[index], b[index])
      if (order !== 0) return order
    }
    return signOf(ofField(descending, index)) * (a.length - b.length)
  }
  return compareKeys
}

function ofField<Option>(option: ByField<Option>, index: number): ByField<Option> {
  return Array.isArray(option) ? option[index] : option
}

function failNoFields(): never {
  fail(
    'INVALID_ARGUMENT',
    ['sortBy'],
    'Cannot sort field by field',
    isDevelopment() &&
      'Where `compare` or `descending` is a list, `sortBy` has to give arrays, and `compare` cannot be a single function',
  )
}

function sortOf(key: unknown): string {
  return typeof key === 'bigint' ? 'number' : typeof key
}

function compareValues(a: unknown, b: unknown): number {
  return a! < b! ? -1 : a! > b! ? 1 : 0
}

/** `NaN` and an invalid date are neither before nor after anything, so they count as missing. */
function isMissing(key: unknown): boolean {
  return key === undefined || key === null || Number.isNaN(key instanceof Date ? +key : key)
}
