import type { Segment } from '@bough/core'
import {
  copyOf,
  fail,
  isDevelopment,
  locateCached,
  noteChange,
  printPath,
  putOrRemove,
  UNSET,
  write,
  type Editor,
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

/** Writes as core does, and notes each changed key, so that nobody has to search for it afterwards. */
const NOTING_EDITOR: Editor = {
  locate: locateCached,
  edit(kind, original, key, value) {
    const copy = putOrRemove(kind, copyOf(kind, original), key, value)
    noteChange(original, copy, key)
    return copy
  },
}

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

/**
 * The one way to write to a store: stores `value` at a place, or else the result of `update`.
 * `verb` and the path make the action's name in Redux DevTools, as in "set user.name".
 */
export function commit(place: Place, verb: string, value: unknown, update?: Update): void {
  const store = expectWritable(place)
  const { path } = place
  if (dropsWrites(place)) return
  if (path.includes(UNSET)) failUnset(path)
  const previous = store.getState()
  const next = write(previous, path, value, update, NOTING_EDITOR)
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

  const actionName = `${verb} ${printPath(path)}`.trimEnd()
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
