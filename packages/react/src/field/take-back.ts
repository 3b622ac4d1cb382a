// Takes back what was typed into a number input, and nothing that anyone else has written meanwhile.
import { isEqual } from '@bough/core'
import { ABSENT, candidateKeys, keysOf, kindOf, lookup, sizeOf } from '@bough/core/internal'
import { commit, type Place } from '@bough/store/internal'

/** Puts back what a place held in the state `start`, and removes the parents that were made for it alone. */
export function takeBack(place: Place, start: unknown): void {
  const state = place.store.getState()
  let { path } = place
  // An item stays, since the other fields that have seen it would refuse to make it again.
  while (path.length > 1 && !place.seenItems?.includes(path.length - 2)) {
    const parentPath = path.slice(0, -1)
    const parent = lookup(state, parentPath)
    const kind = kindOf(parent)
    const ownChildren = lookup(state, path) === ABSENT ? 0 : 1
    if (!kind || kindOf(lookup(start, parentPath))) break
    if (sizeOf(parent, keysOf(kind, parent)) > ownChildren) break
    path = parentPath
  }
  commit({ ...place, path }, 'set', lookup(start, path))
}

/** Whether a place is surely in the same items as it was in the state `earlier`. An index may name another row by now. */
export function isInSameItems({ store, path }: Place, earlier: unknown): boolean {
  let before = earlier
  let after = store.getState()
  for (const segment of path) {
    if (before === after) return true
    const [oldParent, parent] = [before, after]
    before = lookup(oldParent, [segment])
    after = lookup(parent, [segment])
    if (kindOf(before) && before === after) return true
    const keyOf = candidateKeys(undefined).find((candidate) => candidate(before) !== undefined)
    if (keyOf ? !isEqual(keyOf(before), keyOf(after)) : mayHaveShifted(oldParent, parent))
      return false
  }
  return true
}

/** Rows without a key have kept their indexes if one was edited, or if some were appended. */
function mayHaveShifted(before: unknown, after: unknown): boolean {
  if (!Array.isArray(before) || !Array.isArray(after)) return false
  const changed = before.filter((row, index) => !Object.is(row, after[index]))
  return changed.length > (before.length === after.length ? 1 : 0)
}
