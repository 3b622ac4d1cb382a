import { fail } from '@bough/core'
import type { Place } from './place'
import type { Store } from './source-types'
import { childNode, prune, route, type Edits, type TrieNode } from './trie'

export type Listener = (value: unknown, previous: unknown) => void

interface Subscriber {
  readonly node: TrieNode<Subscriber>
  readonly path: Place['path']
  readonly listener: Listener
  /** The value that the listener last knew of. */
  seen: unknown
}

/** Feeds all subscribers of one store from one subscription to it. */
export interface Router {
  readonly root: TrieNode<Subscriber>
  /** The subscribers that are still to be called. */
  readonly due: Set<Subscriber>
  disconnect?: (() => void) | undefined
  isNotifying?: boolean
  /** Set while a slice writes: what it changed, and where its listeners' errors wait for it. */
  writing?: { readonly edits: Edits; readonly errors: unknown[] } | undefined
}

const MAX_ROUNDS = 1000

const routers = /* @__PURE__ */ new WeakMap<object, Router>()

export function routerOf(store: Store<unknown>): Router {
  let router = routers.get(store)
  if (!router) {
    const identity = identityOf(store)
    router = routers.get(identity) ?? {
      root: { value: undefined, subscribers: new Set() },
      due: new Set(),
    }
    routers.set(identity, router).set(store, router)
  }
  return router
}

/** zustand's hook and its `api` are two objects for one store, and share a `getState` closure. */
function identityOf(store: { getState: () => unknown }): object {
  const { getState } = store
  try {
    getState()
    return getState
  } catch {
    // It needs `this`, so other stores may have the same function.
    return store
  }
}

/** Calls the listener when the value at a place changes. Returns the function that unsubscribes. */
export function watch({ store, path }: Place, listener: Listener): () => void {
  const router = routerOf(store)
  const { root, due } = router
  // The store may have changed without having told the router yet.
  catchUp(router, store.getState())
  router.disconnect ??= store.subscribe((_state?: unknown, previous?: unknown) => {
    if (root.value === undefined && previous !== undefined) catchUp(router, previous)
    route(root, store.getState(), due, router.writing?.edits)
    notify(router)
  })

  const node = path.reduce(childNode, root)
  const subscriber = { node, path, listener, seen: node.value }
  node.subscribers.add(subscriber)
  return () => {
    if (!node.subscribers.delete(subscriber)) return
    due.delete(subscriber)
    prune(node)
    if (root.subscribers.size > 0 || root.children?.size) return
    router.disconnect!()
    router.disconnect = root.value = undefined
  }
}

function catchUp({ root, due }: Router, state: unknown): void {
  // Inside a state creator there is no state yet, and its arrival is not a change.
  const isFirst = root.value === undefined
  route(root, state, due)
  if (isFirst) for (const subscriber of due) subscriber.seen = subscriber.node.value
}

/** A write by a listener joins the loop that is running, so nobody is handed a stale value. */
function notify(router: Router): void {
  if (router.isNotifying) return
  const { due, writing } = router
  const errors = writing?.errors ?? []
  router.isNotifying = true
  for (let round = 0; due.size > 0; round++) {
    // Those that become due again wait for the next round, so that rounds can be counted.
    for (const subscriber of Array.from(due)) {
      const { node, seen, listener } = subscriber
      if (!due.delete(subscriber) || Object.is(node.value, seen)) continue
      try {
        if (round >= MAX_ROUNDS) {
          fail('CYCLE', subscriber.path, 'Listeners keep writing', 'Write only what differs')
        }
        listener((subscriber.seen = node.value), seen)
      } catch (error) {
        errors.push(error)
      }
    }
  }
  router.isNotifying = false
  if (!writing) throwAll(errors)
}

export function throwAll(errors: readonly unknown[]): void {
  if (errors.length > 0) throw errors.length > 1 ? new AggregateError(errors) : errors[0]
}
