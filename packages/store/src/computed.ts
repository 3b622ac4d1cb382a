import { expectFunction, fail, typeName } from '@bough/core'
import { placeOf, read, readInitial } from './place'
import { keepEqualParts, memoizeSelection, watchAll, type Selector } from './selection'
import { sliceAt } from './slice-of'
import type { AnySource, ReadonlySlice, ValuesOf } from './source-types'

/**
 * A read-only slice that is computed from other sources. It runs when it is read or watched and a
 * source has changed, and its result keeps the parts that are equal to the one before.
 *
 * @example
 * const total = computed([sliceOf(store, 'items'), sliceOf(store, 'tax')], (items, tax) =>
 *   items.reduce((sum, item) => sum + item.price * (1 + tax), 0),
 * )
 */
export function computed<const Sources extends readonly AnySource[], Result>(
  sources: Sources,
  compute: (...values: ValuesOf<Sources>) => Result,
): ReadonlySlice<Result>
export function computed(
  sources: readonly unknown[],
  compute: (...values: never) => unknown,
): unknown {
  if (!Array.isArray(sources)) {
    fail(
      'INVALID_ARGUMENT',
      [],
      `Cannot compute from ${typeName(sources)}`,
      'Pass a list of sources',
    )
  }
  const selector = expectFunction(compute) as Selector
  const places = sources.map((source) => placeOf(source))
  let last: unknown
  const select: Selector = (...values) => (last = keepEqualParts(last, selector(...values)))

  // It pulls from its sources on every read, so it cannot see one updated and another not yet.
  const store = {
    getState: memoizeSelection(places, read, select),
    getInitialState: memoizeSelection(places, readInitial, select),
    subscribe: (listener: () => void) => watchAll(places, listener),
  }
  return sliceAt({ store, path: [] })
}
