import { expectFunction } from '@bough/core/internal'
import {
  placesOf,
  Subscription,
  type AnySource,
  type IsEqual,
  type Place,
  type Readable,
  type Selector,
  type ValuesOf,
} from '@bough/store/internal'
import { useSubscription } from './use-subscription'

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
  return useSelection(placesOf(sources), expectFunction(selector) as Selector, isEqual)
}

/** Subscribes to the places, and returns what the selector makes of their values. */
export function useSelection(
  places: readonly Place[],
  selector: Selector,
  isEqual?: IsEqual,
): unknown {
  return useSubscription(createSubscription, places, selector, isEqual)
}

function createSubscription(): Subscription {
  return new Subscription()
}
