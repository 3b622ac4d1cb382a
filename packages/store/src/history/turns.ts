import { isUnborn } from '../place'
import type { Store } from '../source-types'

/**
 * Calls `onChange` at each change of a store, with the state before it. Changes get the same
 * `turn` when they belong together: one write, and all that listeners write in reaction to it.
 */
export function watchTurns(
  store: Store<unknown>,
  onChange: (before: unknown, turn: object) => void,
): { poll: () => void; isRunning: (turn: object | undefined) => boolean; stop: () => void } {
  let seen = store.getState()
  let turn: object | undefined
  let stopWaiting: (() => void) | undefined

  function endTurn() {
    stopWaiting?.()
    turn = stopWaiting = undefined
  }

  /**
   * zustand also calls a listener that is added while it notifies, and calls it last. That call for
   * the outermost write ends the turn. If a listener throws it never comes, hence the microtask.
   */
  function holdTurn(start: unknown) {
    stopWaiting = store.subscribe((_state?: unknown, previous?: unknown) => {
      if (previous === start) endTurn()
    })
    queueMicrotask(endTurn)
  }

  function observe(previous?: unknown) {
    const before = isUnborn(store, seen) ? previous : seen
    seen = store.getState()
    if (Object.is(seen, before) || isUnborn(store, before)) return
    const current = turn ?? {}
    if (!turn && (previous !== undefined || 'isOwn' in store) && store.getInitialState) {
      turn = current
      holdTurn(before)
    }
    onChange(before, current)
  }

  const unsubscribe = store.subscribe((_state?: unknown, previous?: unknown) => observe(previous))
  return {
    /** Takes in a change of which other listeners have heard first. */
    poll: () => observe(seen ?? store.getState()),
    isRunning: (other) => !!turn && other === turn,
    stop() {
      unsubscribe()
      endTurn()
    },
  }
}
