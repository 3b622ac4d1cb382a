import type { Segment } from '@bough/core'
import {
  fail,
  isDevelopment,
  printPath,
  UNSET,
  writeAndNote,
  type Update,
} from '@bough/core/internal'
import { dropsWrites, type Place } from '../source/place'
import { findRouter } from '../router/router'
import {
  hasSetState,
  isOwnStore,
  replaceState,
  type StoreWithSetState,
} from '../source/store-assumptions'

/** The store of a place. Throws if it cannot be written to. */
export function expectWritable({ store, path }: Place): StoreWithSetState {
  if (hasSetState(store)) return store
  if (isOwnStore(store)) {
    fail(
      'READ_ONLY',
      path,
      'A computed slice is read-only, so nothing can be written',
      isDevelopment() && 'Write to one of the sources that it is computed from',
    )
  }
  return fail(
    'READ_ONLY',
    path,
    'Cannot write to a store without setState',
    isDevelopment() &&
      'If this is a Redux store, read it through bough and change it by dispatching an action',
  )
}

/** Stores `value` at a place, or else the result of `update`. */
export function commit(place: Place, verb: string, value: unknown, update?: Update): void {
  const store = expectWritable(place)
  const { path } = place
  if (dropsWrites(place)) return
  if (path.includes(UNSET)) failUnset(path)
  const previous = store.getState()
  const next = writeAndNote(previous, path, value, update)
  if (Object.is(next, previous)) return
  // `next` was made from `previous`, so storing it would lose whatever was written in between.
  if (!Object.is(store.getState(), previous)) {
    fail(
      'NESTED_WRITE',
      path,
      'The store changed while an updater or a batch was computing the value',
      isDevelopment() &&
        'The callback probably wrote to the same store. Make that write afterwards, or make both through the `tx` of one `batch`',
    )
  }
  commitState(place, verb, next)
}

/**
 * The one way to write to a store: replaces its whole state with one that differs at or below a place.
 * `verb` and the path make the action's name in Redux DevTools, as in "set user.name".
 */
export function commitState(place: Place, verb: string, next: unknown): void {
  const store = expectWritable(place)
  if (Object.is(next, store.getState())) return
  const actionName = `${verb} ${printPath(place.path)}`.trimEnd()
  const setState = () => replaceState(store, next, actionName)
  const router = findRouter(store)
  if (router) router.runWrite(setState)
  else setState()
}

function failUnset(path: readonly Segment[]): never {
  fail(
    'INVALID_PATH',
    path.slice(0, path.indexOf(UNSET)),
    'Cannot write through a path that has null or undefined',
    isDevelopment() &&
      'Nothing is selected yet. Check the id first, or write through `slice.ifPresent()`',
  )
}
