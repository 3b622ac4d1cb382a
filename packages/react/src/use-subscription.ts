import type { IsEqual, Place, Selector, Subscription } from '@bough/store/internal'
import { useDebugValue, useEffect, useRef, useSyncExternalStore } from 'react'
import { describeSubscription } from './debug-values'

/**
 * Returns what the selector makes of the values at the places, and watches them once that is shown.
 * `createSubscription` is called in the component's first render.
 */
export function useSubscription(
  createSubscription: () => Subscription,
  places: readonly Place[],
  selector: Selector,
  isEqual: IsEqual | undefined,
): unknown {
  const ref = useRef<Subscription>(undefined)
  // oxlint-disable-next-line react/refs -- It is set once.
  const subscription = (ref.current ??= createSubscription())
  const selection = subscription.select(places, selector, isEqual)
  // The getter is new in each render, for the reason that `useValueAt` gives.
  const result = useSyncExternalStore(
    subscription.subscribe,
    () => selection.get(),
    () => selection.getInitial(),
  )
  // React's own effect has just checked for a change since the render, so none can be missed.
  useEffect(() => subscription.commit(selection, result))
  useDebugValue(subscription, describeSubscription)
  return result
}
