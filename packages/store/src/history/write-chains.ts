import type { Store } from '../source/source-types'
import {
  afterOtherListeners,
  hasNoStateYet,
  notifiesLikeZustand,
  subscribeToStore,
} from '../source/store-assumptions'

/** Stands for one write and all that listeners write in reaction to it. Only its identity matters. */
export type WriteChain = object

export interface WriteChainWatcher {
  /** Reports a change that the store has made, but has so far told only other listeners of. */
  readonly catchUp: () => void
  /** Whether listeners may still add writes to this chain. */
  readonly isRunning: (chain: WriteChain | undefined) => boolean
  readonly stop: () => void
}

/**
 * Reports each change of a store, with the state before it and the chain that it belongs to. If the store
 * does not notify as zustand does, each change is a chain of its own. An earlier listener may have reacted to a
 * write before it is reported, and `written` is then the state in between.
 */
export function watchWriteChains(
  store: Store<unknown>,
  onChange: (before: unknown, chain: WriteChain, written: unknown) => void,
): WriteChainWatcher {
  let lastState = store.getState()
  let runningChain: WriteChain | undefined
  let stopWaiting: (() => void) | undefined

  function endChain() {
    stopWaiting?.()
    stopWaiting = undefined
    runningChain = undefined
  }

  /** A chain ends when every listener has heard of its first write. */
  function startChain(chain: WriteChain, before: unknown) {
    runningChain = chain
    stopWaiting = afterOtherListeners(store, before, endChain)
    // If a listener throws, the store calls no more of them, and the chain has to end all the same.
    queueMicrotask(endChain)
  }

  function observe(previous: unknown) {
    const before = hasNoStateYet(store, lastState) ? previous : lastState
    lastState = store.getState()
    if (Object.is(lastState, before) || hasNoStateYet(store, before)) return

    const chain = runningChain ?? {}
    if (!runningChain && notifiesLikeZustand(store, previous)) startChain(chain, before)
    onChange(before, chain, Object.is(previous, before) ? lastState : previous)
  }

  const unsubscribe = subscribeToStore(store, observe)
  return {
    catchUp: () => observe(lastState ?? store.getState()),
    isRunning: (chain) => runningChain !== undefined && chain === runningChain,
    stop() {
      unsubscribe()
      endChain()
    },
  }
}
