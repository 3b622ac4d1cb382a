// Lets code that knows of no history, such as persist, write without making an undo step.
import type { Segment } from '@bough/core'
import { ensure } from '@bough/core/internal'
import { ON_WRITE, type WriteHookScope } from '../slice/write-hook'
import type { Place } from '../source/place'
import type { Store } from '../source/source-types'
import { storeIdentity } from '../source/store-assumptions'

/** What a store started with, and the saved data that has taken its place. Neither has any edit in it. */
export interface Load {
  readonly defaults: unknown
  readonly saved: unknown
}

interface Registered {
  ignore<Result>(run: () => Result): Result
  clear(): void
  noteLoad(read: () => Load): void
  /** Is told of a state that a slice at this path is about to store. */
  noteWrite(next: unknown, path: readonly Segment[], verb: string): void
}

/** The histories on each store. */
type Registry = WeakMap<object, Set<Registered>>

/** An app may load both the ESM and the CJS copy of the library, so they share one registry. */
const REGISTRY: unique symbol = /* @__PURE__ */ Symbol.for('bough.histories')

function registry(): Registry {
  const scope = globalThis as { [REGISTRY]?: Registry }
  return (scope[REGISTRY] ??= new WeakMap())
}

/** Makes each history on a store forget its steps. */
export function clearHistories(store: Pick<Store<unknown>, 'getState'>): void {
  for (const history of historiesOf(store)) history.clear()
}

/** Tells each history on a store of a load. `read` is called only for one that has steps. */
export function noteLoad(store: Pick<Store<unknown>, 'getState'>, read: () => Load): void {
  for (const history of historiesOf(store)) history.noteLoad(read)
}

/** Calls `run`. No history on the store, and none of `others`, records its writes or those that they set off. */
export function writeUnrecorded<Result>(
  store: Pick<Store<unknown>, 'getState'>,
  run: () => Result,
  others: readonly Pick<Registered, 'ignore'>[] = [],
): Result {
  let runIgnored = run
  for (const history of [...others, ...historiesOf(store)]) {
    const inner = runIgnored
    runIgnored = () => history.ignore(inner)
  }
  return runIgnored()
}

/** Makes a history known to slices and to the functions above. Returns the function that ends this. */
export function registerHistory(store: Store<unknown>, history: Registered): () => void {
  const histories = ensure(registry(), storeIdentity(store), () => new Set())
  histories.add(history)
  const scope = globalThis as WriteHookScope
  scope[ON_WRITE] = tellHistories
  return () => void histories.delete(history)
}

function tellHistories({ store, path }: Place, verb: string, next: unknown): void {
  for (const history of historiesOf(store)) history.noteWrite(next, path, verb)
}

/** Every write through a slice asks, and a store's identity takes some work to find. */
const identities = /* @__PURE__ */ new WeakMap<object, object>()

function historiesOf(store: Pick<Store<unknown>, 'getState'>): Iterable<Registered> {
  return registry().get(ensure(identities, store, () => storeIdentity(store))) ?? []
}
