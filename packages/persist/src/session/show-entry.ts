import type { Context } from '../entry/context'
import type { Entry } from '../entry/entry'
import { whileLoading } from '../shape/load'
import { sharedParts } from '../tree/reader'
import type { EditTracker } from './edit-tracker'

/** The state that a store is to have: the entry, and the edits that are not saved yet. */
export function showEntry(
  context: Context,
  entry: Entry,
  edits: EditTracker,
  isHydration: boolean,
): unknown {
  const { savedPart } = context
  const { trees, settings } = savedPart
  const state = edits.getState()
  // An app that changes objects in place may be holding any of them, as when it streams a reply into one.
  const keepsObjects = () => context.changesInPlace && !isHydration
  if (entry.status === 'unread' || keepsObjects()) return state

  // Then only what differs is decoded, and the rest is known by the store's own objects.
  if (!isHydration) trees.handOver()
  edits.logEdit()
  let target = entry.log.propose().state
  // An object that is about to be replaced may hold a change that only the check can find.
  const staying = trees.isPrivate(target) ? [] : sharedParts([edits.tree, target])
  if (edits.checkNow(staying)) target = entry.log.propose().state
  if (keepsObjects()) return state

  const { merge } = settings
  if (merge && isHydration) {
    const hadEarlyEdits = entry.log.dropUnsaved(({ isBlind }) => isBlind === true)
    if (hadEarlyEdits) target = entry.log.propose().state
    const saved = target === savedPart.defaults ? undefined : trees.decode(target)
    trees.handOver()
    const next = whileLoading(context.name, () => merge(saved, state))
    edits.isBlind = false
    edits.accept(next, target, target)
    if (hadEarlyEdits) edits.logDifference()
    return next
  }
  const { state: next, like } = savedPart.show(state, edits.tree, target, isHydration)
  edits.isBlind = false
  // As in zustand, what `partialize` no longer gives leaves the entry with the next edit.
  edits.accept(next, like, settings.partialize && isHydration ? target : undefined)
  return next
}
