import type { Store } from '../source/source-types'
import {
  afterOtherListeners,
  hasNoStateYet,
  notifiesLikeZustand,
  startingState,
  subscribeToStore,
} from '../source/store-assumptions'
import { createMarkReader } from './unrecorded'

/** Stands for one write and all that listeners write in reaction to it. Only its identity matters. */
export type WriteChain = object

export interface WriteChainWatcher {
  /** Reports a change that the store has made, but has so far told only other listeners of. */
  readonly catchUp: () => void
  /** Whether listeners may still add writes to this chain. */
  readonly isRunning: (chain: WriteChain | undefined) => boolean
  readonly stop: () => void
}

export interface WriteChainListeners {
  /** Called at each change, with the state before it. */
  readonly onChange: (before: unknown, chain: WriteChain) => void
  /** Called when a chain that was reported turns out to have begun with a state marked as unrecorded. */
  readonly onRetract: (chain: WriteChain) => void
  /** Called when saved data has taken the place of the defaults. */
  readonly onLoad: () => void
}

/**
 * Reports the changes of a store with the chains that they belong to, apart from those that follow from
 * `markUnrecorded`. If the store does not notify as zustand does, each change is a chain of its own.
 */
export function watchWriteChains(
  store: Store<unknown>,
  { onChange, onRetract, onLoad }: WriteChainListeners,
): WriteChainWatcher {
  let lastState = store.getState()
  let runningChain: WriteChain | undefined
  let unrecordedChain: WriteChain | undefined
  let stopWaiting: (() => void) | undefined
  const takeMark = createMarkReader()
  // A reset goes back to the first state, which may be one that was loaded.
  if (!hasNoStateYet(store, lastState)) takeMark(startingState(store))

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
    // A mark is about the arrival of a state, so one on the state that is being left means nothing.
    takeMark(before)
    // If earlier listeners have reacted with writes, a marked state is seen only as `previous`.
    const passedMark = takeMark(previous)
    const mark = takeMark(lastState) ?? passedMark
    if (mark?.replacesDefaults) onLoad()
    if (passedMark && runningChain) {
      unrecordedChain = runningChain
      onRetract(runningChain)
    }
    if (Object.is(lastState, before) || hasNoStateYet(store, before)) return

    const chain = runningChain ?? {}
    if (!runningChain && notifiesLikeZustand(store, previous)) startChain(chain, before)
    if (mark) unrecordedChain = chain
    if (chain !== unrecordedChain) onChange(before, chain)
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
