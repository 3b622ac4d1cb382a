import { expectFunction, isSameList } from '@bough/core/internal'
import {
  placeOf,
  readerOf,
  Subscription,
  type AnySource,
  type IsEqual,
  type Place,
  type Readable,
  type Selector,
  type ValuesOf,
} from '@bough/store/internal'
import { isSamePlace } from './use-place'
import { useSelected, useSubscription } from './use-subscription'

/**
 * Selects from one source or several. Writes elsewhere in the store do not run the selector. An
 * array or object that it makes is kept while it is equal, so it neither loops nor renders again. The
 * store's own objects are passed on untouched. Pass `isEqual` to compare in another way.
 *
 * @example
 * const open = useSelect(sliceOf(useAppStore, 'todos'), (todos) => todos.filter((todo) => !todo.done))
 */
export function useSelect<const Sources extends readonly AnySource[], Result>(
  sources: Sources,
  selector: (...values: ValuesOf<Sources>) => Result,
  isEqual?: (previous: Result, next: Result) => boolean,
): Result
export function useSelect<T, Result>(
  source: Readable<T>,
  selector: (value: T) => Result,
  isEqual?: (previous: Result, next: Result) => boolean,
): Result
export function useSelect(
  sources: unknown,
  selector: (...values: never) => unknown,
  isEqual?: IsEqual,
): unknown {
  const places = Array.isArray(sources) ? sources.map((each) => placeOf(each)) : [placeOf(sources)]
  return useSelection(places, expectFunction(selector) as Selector, isEqual)
}

/** Subscribes to the places, and returns what the selector makes of their values. */
export function useSelection(
  places: readonly Place[],
  selector: Selector,
  isEqual?: IsEqual,
): unknown {
  const subscription = useSubscription(Subscription)
  const known = subscription.latest?.reader
  // A slice that is written inline does not subscribe again in each render.
  const reader = known && isSameList(known.places, places, isSamePlace) ? known : readerOf(places)
  return useSelected(subscription, reader, selector, isEqual)
}
