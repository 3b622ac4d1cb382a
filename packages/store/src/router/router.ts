// Each store has one router, which serves all of its subscribers from a single subscription to the
// store. A change is handled in two phases. First the new state is routed down the trie of watched
// paths, which updates the values there and queues the changed nodes as pending. Then the
// subscribers of those nodes are called. If one of them writes, that write is routed at once, but its
// subscribers join the loop that is already running instead of starting another.
//
// What must stay true:
// - A listener gets the store's value at the time of the call, never an older one.
// - A listener hears of no change from before it subscribed, and of none after it unsubscribed.
// - Every state that a `'reread'` listener has read was routed, even if the store never announced it.
// - A listener that throws stops no other. Its error reaches the writer afterwards.
// - Without subscribers, the router is not subscribed to the store and holds none of its state.

import { fail, isDevelopment, orUndefined } from '@bough/core/internal'
import { findIn, type Place } from '../source/place'
import type { Store } from '../source/source-types'
import { hasNoStateYet, storeIdentity, subscribeToStore } from '../source/store-assumptions'
import {
  addSubscriber,
  enqueue,
  enqueueAll,
  isUnused,
  pathOf,
  removeSubscriber,
  route,
  subscribersOf,
  TrieNode,
  type Listener,
  type ListenerKind,
  type Subscriber,
} from './trie'

export interface Router {
  /** Calls the listener when the value at a place changes. Returns the function that unsubscribes. */
  subscribe(place: Place, listener: Listener, kind: ListenerKind): () => void
  /**
   * The current value at a place, for a `'reread'` listener. A store may notify late, as Redux
   * Toolkit's does. If it goes back to its old value before then, the listener is still called.
   */
  read(place: Place): unknown
  /**
   * Calls `setState`. Listeners' errors are thrown only after it has returned, so that they stop no
   * middleware and none of the store's listeners.
   */
  runWrite(setState: () => void): void
  /**
   * Calls `run`, and has the listeners of its writes called before it returns. Inside a listener,
   * they would otherwise wait until that listener has returned.
   */
  runAndNotify<Result>(run: () => Result): Result
  /** How many changes the store has announced while it was watched. */
  countChanges(): number
  /** What the router holds, so that tests can check for leaks. */
  inspect(): {
    readonly root: Readonly<TrieNode>
    readonly pendingCount: number
    readonly isConnected: boolean
  }
}

/** Listeners that still cause changes after this many rounds are taken to be in an endless loop. */
const MAX_ROUNDS = 1000

const routers = /* @__PURE__ */ new WeakMap<object, Router>()

/** The router of a store, made on first use. */
export function routerOf(store: Store<unknown>): Router {
  const known = routers.get(store)
  if (known) return known
  const identity = storeIdentity(store)
  const router = routers.get(identity) ?? createRouter()
  routers.set(identity, router)
  routers.set(store, router)
  return router
}

/** The router of a store, if anything has watched it. Code that only writes need not bring one along. */
export function findRouter(store: Store<unknown>): Router | undefined {
  return routers.get(store) ?? routers.get(storeIdentity(store))
}

/** Subscribes to a place through the router of its store. */
export function watch(place: Place, listener: Listener, kind: ListenerKind): () => void {
  return routerOf(place.store).subscribe(place, listener, kind)
}

function createRouter(): Router {
  const root = new TrieNode()
  /** The nodes that have changed, and whose subscribers have not been called yet. */
  let pending: TrieNode[] = []
  let valueListenerCount = 0
  let changeCount = 0
  let isNotifying = false
  /** Where listeners' errors go while `runWrite` is running. */
  let errorsOfWrite: unknown[] | undefined
  let unsubscribeFromStore: (() => void) | undefined

  function subscribe({ store, path }: Place, listener: Listener, kind: ListenerKind) {
    // The store may have changed without having told the router yet.
    catchUp(store, store.getState())
    unsubscribeFromStore ??= connect(store)
    if (kind === 'value') valueListenerCount++
    return unsubscribe.bind(addSubscriber(root, path, listener, kind))
  }

  function connect(store: Store<unknown>) {
    return subscribeToStore(store, onStoreChange.bind(undefined, store))
  }

  /** A bound function is half the size of a closure, which counts in the bench row `mount-paths`. */
  function unsubscribe(this: Subscriber) {
    if (!this.listener) return
    removeSubscriber(this)
    if (this.kind === 'value') valueListenerCount--
    if (!isUnused(root)) return
    unsubscribeFromStore!()
    unsubscribeFromStore = undefined
    root.value = undefined
    pending.length = 0
    root.queue = undefined
  }

  function read({ store, path }: Place) {
    const state = store.getState()
    if (state !== root.value && unsubscribeFromStore && !hasNoStateYet(store, root.value)) {
      route(root, state, pending)
    }
    return path.length === 0 ? state : orUndefined(findIn(state, path))
  }

  /** Brings the trie up to `state`. The affected subscribers wait for the next notification. */
  function catchUp(store: Store<unknown>, state: unknown) {
    const isFirstState = hasNoStateYet(store, root.value)
    route(root, state, pending)
    if (!isFirstState) return
    for (const node of pending) {
      for (const subscriber of subscribersOf(node)) {
        subscriber.lastValue = node.value
      }
    }
  }

  function onStoreChange(store: Store<unknown>, previous: unknown) {
    changeCount++
    // Those who subscribed inside the state creator have not seen the state that was replaced.
    if (hasNoStateYet(store, root.value) && previous !== undefined) catchUp(store, previous)
    try {
      route(root, store.getState(), pending)
    } catch (error) {
      // The function of a computed slice has thrown. A listener that rereads meets the error itself,
      // unless React unmounts its component first. For any other listener, the writer gets it.
      enqueueAll(root, pending)
      if (valueListenerCount > 0) throw error
    } finally {
      notifyPending(store)
    }
  }

  function notifyPending(store: Store<unknown>) {
    if (isNotifying || pending.length === 0) return
    const errors = errorsOfWrite ?? []
    isNotifying = true
    for (let round = 0; pending.length > 0; round++) {
      // Nodes that change again wait in a new queue, so that rounds can be counted.
      const queue = pending
      pending = []
      for (const node of queue) {
        if (node.queue === queue) node.queue = undefined
        notifyNode(store, node, round, errors)
      }
    }
    isNotifying = false
    // During a write, `runWrite` throws them.
    if (!errorsOfWrite) throwIfAny(errors)
  }

  function notifyNode(store: Store<unknown>, node: TrieNode, round: number, errors: unknown[]) {
    for (const subscriber of subscribersOf(node)) {
      const { listener, kind, lastValue } = subscriber
      if (!listener || (kind === 'value' && !hasNewValue(store, subscriber))) continue
      try {
        if (round >= MAX_ROUNDS) failEndlessLoop(node)
        if (kind === 'value') {
          subscriber.lastValue = node.value
          listener(node.value, lastValue)
        } else {
          const reread = listener as () => void
          reread()
        }
      } catch (error) {
        errors.push(error)
      }
    }
  }

  /** An earlier listener may have written to a source of a computed slice, which hears of it later. */
  function hasNewValue(store: Store<unknown>, { node, lastValue }: Subscriber) {
    try {
      route(root, store.getState(), pending)
    } catch {
      // The computed slice has no value now. `onStoreChange` deals with its error.
      return false
    }
    return !Object.is(node.value, lastValue)
  }

  function runWrite(setState: () => void) {
    const outerErrors = errorsOfWrite
    const errors: unknown[] = []
    errorsOfWrite = errors
    try {
      setState()
    } catch (error) {
      errors.push(error)
    }
    errorsOfWrite = outerErrors
    throwIfAny(errors)
  }

  function runAndNotify<Result>(run: () => Result): Result {
    const outerPending = pending
    const wasNotifying = isNotifying
    pending = []
    isNotifying = false
    try {
      return run()
    } finally {
      // These were routed by a read, and the store has yet to announce their change.
      for (const node of pending) enqueue(node, outerPending)
      pending = outerPending
      isNotifying = wasNotifying
    }
  }

  function inspect() {
    return { root, pendingCount: pending.length, isConnected: unsubscribeFromStore !== undefined }
  }

  return { subscribe, read, runWrite, runAndNotify, countChanges: () => changeCount, inspect }
}

function failEndlessLoop(node: TrieNode): never {
  fail(
    'CYCLE',
    pathOf(node),
    `After ${MAX_ROUNDS} rounds, listeners are still changing the value`,
    isDevelopment() &&
      'A listener probably writes a new value each time it is called. Make it write only when the value is not yet what it should be',
  )
}

function throwIfAny(errors: readonly unknown[]): void {
  if (errors.length === 1) throw errors[0]
  if (errors.length > 1) {
    throw new AggregateError(
      errors,
      'Several listeners of one change threw. See `errors` for each.',
    )
  }
}
