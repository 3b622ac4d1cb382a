// Each store has one router, which serves all of its subscribers from a single subscription to the
// store. A change is handled in two phases. First the new state is routed down the trie of watched
// paths, which updates the values there and queues the changed nodes as pending. Then the
// subscribers of those nodes are called. If one of them writes, that write is routed at once, but its
// subscribers join the loop that is already running instead of starting another.
//
// What must stay true:
// - A listener hears of no change after it unsubscribed.
// - Every state that a listener has read through `readRouted` was routed, even if the store never announced it.
// - A listener that throws stops no other. Its error reaches the writer afterwards.
// - Without subscribers, the router is not subscribed to the store and holds none of its state.

import { ensure, fail, isDevelopment, orUndefined } from '@bough/core/internal'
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
  type Subscriber,
} from './trie'

export interface Router {
  readonly root: TrieNode
  /** The nodes that have changed, and whose subscribers have not been called yet. */
  pending: TrieNode[]
  isNotifying: boolean
  /** Where listeners' errors go while `runWrite` is running. */
  errorsOfWrite?: unknown[] | undefined
  unsubscribeFromStore?: (() => void) | undefined
}

/** Listeners that still cause changes after this many rounds are taken to be in an endless loop. */
const MAX_ROUNDS = 1000

const routers = /* @__PURE__ */ new WeakMap<object, Router>()

/** The router of a store, made on first use. */
export function routerOf(store: Store<unknown>): Router {
  const known = routers.get(store)
  if (known) return known
  const router = ensure(routers, storeIdentity(store), () => ({
    root: new TrieNode(),
    pending: [],
    isNotifying: false,
  }))
  routers.set(store, router)
  return router
}

/** The router of a store, if anything has watched it. Code that only writes need not bring one along. */
function findRouter(store: Store<unknown>): Router | undefined {
  return routers.get(store) ?? routers.get(storeIdentity(store))
}

/**
 * Calls the listener when the value at a place may have changed, and returns the function that
 * unsubscribes. The listener reads the store itself, as React does. It may have seen a value in between,
 * so it is also called when a change has been taken back, and when reading the store throws.
 */
export function watch(place: Place, listener: () => void): () => void {
  // A bound function is smaller than a closure, which counts in the bench row `mount-paths`.
  return unsubscribe.bind(routerOf(place.store), subscribe(place, listener))
}

export function subscribe({ store, path }: Place, listener: () => void): Subscriber {
  const router = routerOf(store)
  // The store may have changed without having told the router yet.
  catchUp(router, store, store.getState())
  router.unsubscribeFromStore ??= subscribeToStore(store, onStoreChange.bind(router, store))
  return addSubscriber(router.root, path, listener)
}

export function unsubscribe(this: Router, subscriber: Subscriber): void {
  if (!subscriber.listener) return
  removeSubscriber(subscriber)
  const { root } = this
  if (!isUnused(root)) return
  this.unsubscribeFromStore!()
  this.unsubscribeFromStore = undefined
  this.pending.length = 0
  root.value = undefined
  root.queue = undefined
}

/**
 * The current value at a place, for a listener. A store may notify late, as Redux Toolkit's does. If it
 * goes back to its old value before then, the listener is still called.
 */
export function readRouted(router: Router, { store, path }: Place): unknown {
  const { root } = router
  const state = store.getState()
  if (state !== root.value && router.unsubscribeFromStore && !hasNoStateYet(store, root.value)) {
    route(root, state, router.pending)
  }
  return path.length === 0 ? state : orUndefined(findIn(state, path))
}

/**
 * Calls `setState`. Listeners' errors are thrown only after it has returned, so that they stop no
 * middleware and none of the store's listeners.
 */
export function runWrite(store: Store<unknown>, setState: () => void): void {
  const router = findRouter(store)
  if (!router) return setState()
  const outerErrors = router.errorsOfWrite
  const errors: unknown[] = []
  router.errorsOfWrite = errors
  try {
    setState()
  } catch (error) {
    errors.push(error)
  }
  router.errorsOfWrite = outerErrors
  throwIfAny(errors)
}

/**
 * Calls `run`, and has the listeners of its writes called before it returns. Inside a listener,
 * they would otherwise wait until that listener has returned.
 */
export function runAndNotify<Result>(store: Store<unknown>, run: () => Result): Result {
  const router = findRouter(store)
  if (!router) return run()
  const { pending, isNotifying } = router
  router.pending = []
  router.isNotifying = false
  try {
    return run()
  } finally {
    // These were routed by a read, and the store has yet to announce their change.
    for (const node of router.pending) enqueue(node, pending)
    router.pending = pending
    router.isNotifying = isNotifying
  }
}

/** Brings the trie up to `state`. The affected subscribers wait for the next notification. */
function catchUp({ root, pending }: Router, store: Store<unknown>, state: unknown): void {
  const isFirstState = hasNoStateYet(store, root.value)
  route(root, state, pending)
  if (!isFirstState) return
  for (const node of pending) {
    for (const subscriber of subscribersOf(node)) subscriber.lastValue = node.value
  }
}

function onStoreChange(this: Router, store: Store<unknown>, previous: unknown): void {
  const { root } = this
  // Those who subscribed inside the state creator have not seen the state that was replaced.
  if (hasNoStateYet(store, root.value) && previous !== undefined) catchUp(this, store, previous)
  try {
    route(root, store.getState(), this.pending)
  } catch {
    // The function of a computed slice has thrown. Each listener meets the error when it reads.
    enqueueAll(root, this.pending)
  }
  notifyPending(this)
}

function notifyPending(router: Router): void {
  if (router.isNotifying || router.pending.length === 0) return
  const errors = router.errorsOfWrite ?? []
  router.isNotifying = true
  for (let round = 0; router.pending.length > 0; round++) {
    // Nodes that change again wait in a new queue, so that rounds can be counted.
    const queue = router.pending
    router.pending = []
    for (const node of queue) {
      if (node.queue === queue) node.queue = undefined
      notifyNode(node, round, errors)
    }
  }
  router.isNotifying = false
  // During a write, `runWrite` throws them.
  if (!router.errorsOfWrite) throwIfAny(errors)
}

function notifyNode(node: TrieNode, round: number, errors: unknown[]): void {
  for (const { listener } of subscribersOf(node)) {
    try {
      if (round >= MAX_ROUNDS) failEndlessLoop(node)
      listener?.()
    } catch (error) {
      errors.push(error)
    }
  }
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
    throw new AggregateError(errors, 'Several listeners threw.')
  }
}
