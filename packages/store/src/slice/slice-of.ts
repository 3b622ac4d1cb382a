import { REMOVE, type AnyPath, type Path, type Segment, type Transaction } from '@bough/core'
import {
  assignInto,
  expectFunction,
  locateCached,
  mergeInto,
  runBatch,
  type Update,
} from '@bough/core/internal'
import { commit } from './commit'
import {
  findIn,
  placeOf,
  read,
  REQUIRES,
  STORE,
  type Place,
  type SliceWithStore,
} from '../source/place'
import { reset } from './reset'
import { watch } from '../router/router'
import type {
  HasKeys,
  Readable,
  ReadonlySlice,
  Slice,
  SliceAt,
  SliceFor,
  Writable,
} from '../source/source-types'
import { rememberStartingState } from '../source/store-assumptions'
import { toMovePath, writeInside } from './write-inside'

/**
 * A handle on one place in a store, to read, write and watch. Its subscribers are called only when
 * the value there changes. A store without `setState`, such as Redux's, gives a read-only slice.
 *
 * @example
 * const city = sliceOf(store, 'user.address.city')
 * city.subscribe((value, previous) => console.log(previous, value))
 * city.set('Oslo')
 */
export function sliceOf<T>(source: Writable<T>): Slice<T>
export function sliceOf<T>(source: Readable<T>): ReadonlySlice<T>
// One signature serves both kinds of source. With two, a typo in the path would be reported as "No
// overload matches this call", and not as a list of the valid keys.
export function sliceOf<T, const P extends AnyPath, Keys extends PropertyKey = 'setState'>(
  source: Readable<T> & HasKeys<Keys>,
  path: Path<T, P>,
): SliceFor<T, P, Keys>
export function sliceOf(source: unknown, path?: AnyPath): unknown {
  return sliceAt(placeOf(source, path))
}

/** The slice for a place. It always has the write methods, which throw if the store is read-only. */
export function sliceAt(place: Place): Slice<unknown> {
  const { store, path } = place
  rememberStartingState(store)
  const slice: Slice<unknown> & SliceWithStore = {
    [STORE]: store,
    [REQUIRES]: place.requires,
    path,
    get: () => read(place),
    subscribe: (listener) => watch(place, expectFunction(listener, path), 'value'),
    at: <const P extends AnyPath>(below: Path<unknown, P>) =>
      sliceAt(placeOf(slice, below)) as SliceAt<unknown, P>,
    item: (which) => sliceAt(placeOf(slice, [which as Segment])),
    ifPresent: () => sliceAt({ store, path, requires: path }),
    set: (value) => commit(place, 'set', value),
    update: (updater) => commit(place, 'update', undefined, expectFunction(updater, path)),
    remove: () => commit(place, 'remove', REMOVE),
    reset: () => reset(place),
    merge: (patch) => commitIfChanged('merge', (base) => mergeInto(base, patch, path)),
    batch: (run) => commitIfChanged('batch', (base) => runBatch(base, run, locateCached)),
    assign: (fields) => commitIfChanged('assign', (base) => assignInto(base, fields, path)),
    append: (...items) => commitInside('append', (tx) => tx.append([], ...items)),
    insert: (index, ...items) => commitInside('insert', (tx) => tx.insert([], index, ...items)),
    upsert: (item, by) => commitInside('upsert', (tx) => tx.upsert([], item, by)),
    move: (from: unknown, to: unknown) =>
      commitInside('move', (tx) =>
        tx.move(toMovePath(from, read(place)), toMovePath(to, read(place))),
      ),
  }

  function commitInside(verb: string, run: (tx: Transaction<unknown>) => void) {
    commitIfChanged(verb, (base) => writeInside(base, path, run))
  }

  /** Unlike an update, a write that changes nothing must not create a missing key. */
  function commitIfChanged(verb: string, apply: Update) {
    commit(place, verb, undefined, (base) => {
      const next = apply(base)
      if (next !== base) return next
      // `base` is `undefined` for a missing key, but `findIn` gives `ABSENT`, which keeps it missing.
      return findIn(store.getState(), path)
    })
  }
  return slice
}
