import { REMOVE, type Segment } from '@bough/core'
import {
  fail,
  isDevelopment,
  printPath,
  UNSET,
  writeAndNote,
  type Update,
} from '@bough/core/internal'
import { dropsWrites, type Place } from '../source/place'
import { runWrite } from '../router/router'
import {
  hasSetState,
  isOwnStore,
  replaceState,
  type StoreWithSetState,
} from '../source/store-assumptions'
import { isInSeenItem, visit } from './seen-items'
import { ON_WRITE, type WriteHookScope } from './write-hook'

/** The store of a place. Throws if it cannot be written to. */
export function expectWritable({ store, path }: Place): StoreWithSetState {
  if (hasSetState(store)) return store
  return fail(
    'READ_ONLY',
    path,
    'Cannot write to a computed slice, or to a store without setState',
    isDevelopment() &&
      (isOwnStore(store)
        ? 'Write to one of the sources that it is computed from'
        : 'If this is a Redux store, read it through bough and change it by dispatching an action'),
  )
}

/** Stores `value` at a place, or else the result of `update`. */
export function commit(place: Place, verb: string, value: unknown, update?: Update): void {
  const { path } = place
  commitChange(place, verb, (state) => {
    let isNew = false
    const next = writeAndNote(state, path, value, (current) => {
      isNew = current === undefined || current === null
      const mayBeGone = isNew || typeof current === 'object' || !isInSeenItem(place)
      // Removing what is gone already does nothing, so it needs none of the parents.
      if (mayBeGone) visit(place, value === REMOVE ? 0 : path.length - 1)
      return update ? update(current) : value
    })
    // A place has also seen the items that it makes.
    if (isNew) visit(place, 0, next)
    return next
  })
}

/** Stores what `change` makes of the whole state. */
export function commitChange(place: Place, verb: string, change: Update): void {
  expectWritable(place)
  const { store, path } = place
  if (dropsWrites(place)) return
  if (path.includes(UNSET)) failUnset(path)
  const previous = store.getState()
  const next = change(previous)
  if (Object.is(next, previous)) return
  // `next` was made from `previous`, so storing it would lose whatever was written in between.
  if (!Object.is(store.getState(), previous)) {
    fail(
      'NESTED_WRITE',
      path,
      'The store changed while an updater was running',
      isDevelopment() &&
        'The callback probably wrote to the same store. Make that write afterwards, or make both in one `update` of a common parent',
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
  const scope = globalThis as WriteHookScope
  scope[ON_WRITE]?.(place, verb, next)
  const actionName = place.path.length > 0 ? `${verb} ${printPath(place.path)}` : verb
  runWrite(store, () => replaceState(store, next, actionName))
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
