import type { Segment } from '@bough/core'
import { ABSENT } from '@bough/core/internal'
import { findIn } from '../source/place'
import type { Edit, RecordedPlaces } from './edits'
import { endsInItem, followPath, withLastMatchAsIndex, withPlainIndexes } from './follow-path'
import type { Moment } from './renames'

/** The edit to one recorded path between two states. `start` is the moment of the first. */
export function findEdit(
  { follow, createEdit, rulesAt }: RecordedPlaces,
  recorded: readonly Segment[],
  previous: unknown,
  next: unknown,
  start: Moment,
): Edit | undefined {
  const before = findIn(previous, recorded)
  const shown = findIn(next, recorded)
  if (Object.is(before, shown)) return undefined
  // A match that has stopped matching cannot be written to, but the item's index can.
  const oldPath = withPlainIndexes(
    previous,
    shown === ABSENT ? withLastMatchAsIndex(previous, recorded) : recorded,
  )
  const path = follow(oldPath, previous, next, start)
  if (path) {
    const after = findIn(next, path)
    return Object.is(before, after) ? undefined : createEdit(path, before, after, next)
  }

  // Something on the way is gone. That is an edit only if it is the recorded array item itself.
  const arrayPath = follow(oldPath.slice(0, -1), previous, next, start)
  if (!arrayPath) return undefined
  const itemPath = [...arrayPath, oldPath.at(-1)!]
  if (!endsInItem(previous, oldPath) || !endsInItem(next, itemPath)) return undefined
  const holdsNewItem = !followPath(itemPath, next, previous, rulesAt)
  return createEdit(itemPath, before, holdsNewItem ? findIn(next, itemPath) : ABSENT, next)
}
