import { fail } from '../base/bough-error'
import { isDevelopment } from '../base/development'
import { ABSENT, REMOVE } from '../base/remove-marker'
import type { Segment } from '../base/segment'
import { findInsertionIndex } from './insert'
import type { WorkingCopy } from './working-copy'

/** Removes the value at `from`, and then adds it at `to`. A move that fails changes nothing. */
export function move(working: WorkingCopy, from: readonly Segment[], to: readonly Segment[]): void {
  const value = working.peek(from)
  if (value === ABSENT) {
    const advice =
      isDevelopment() && 'It may have been removed or moved already. Check with hasIn first'
    fail('NOT_FOUND', from, 'There is nothing to move', advice)
  }
  const source = working.toExactKeys(from)
  const target = working.toExactKeys(to)
  if (source.every((key, depth) => key === target[depth])) {
    if (target.length === source.length) return
    const advice = isDevelopment() && 'Pick a place outside it'
    fail('INVALID_PATH', to, 'Cannot move a value into itself', advice)
  }

  // An array item can be put back in its position, but a key cannot. So check before removing one.
  if (!Array.isArray(working.peek(source.slice(0, -1)))) {
    working.checkSet(from, REMOVE)
    if (indexToAddAt(working, to) === undefined) working.checkSet(to, value)
  }
  working.set(from, REMOVE)
  try {
    add(working, to, value)
  } catch (error) {
    add(working, source, value)
    throw error
  }
}

/** Inserts into an array, and sets in any other container. The value ends up at `path`. */
function add(working: WorkingCopy, path: readonly Segment[], value: unknown): void {
  const index = indexToAddAt(working, path)
  if (index === undefined) working.set(path, value)
  else working.insert(path.slice(0, -1), index, [value])
}

/** Where to insert an item so that it ends up at `path`, or `undefined` if the parent is no array. */
function indexToAddAt(working: WorkingCopy, path: readonly Segment[]): number | undefined {
  const parentPath = path.slice(0, -1)
  const parent = working.peek(parentPath)
  let position = path.at(-1)
  if (position === undefined || !Array.isArray(parent)) return undefined
  // The array grows by one, so -1 is the place after the item that is now the last.
  if (position === -1) position = parent.length
  else if (typeof position === 'number' && position < 0) position += 1
  return findInsertionIndex(working, parentPath, position)
}
