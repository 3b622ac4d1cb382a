import type { IsEqual, Reader, Selector, Subscription } from '@bough/store/internal'
import { useDebugValue, useEffect, useRef, useSyncExternalStore } from 'react'
import { describeSubscription } from './debug-values'

/** The subscription of this component, made in its first render. */
export function useSubscription(Kind: new () => Subscription): Subscription {
  const ref = useRef<Subscription>(undefined)
  // oxlint-disable-next-line react/refs -- It is set once.
  return (ref.current ??= new Kind())
}

/** Returns what the selector makes of the reader's values, and has the subscription follow it once it is shown. */
export function useSelected(
  subscription: Subscription,
  reader: Reader,
  selector: Selector,
  isEqual: IsEqual | undefined,
): unknown {
  const selection = subscription.select(reader, selector, isEqual)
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
