import { isDevelopment } from '@bough/core/internal'
import { advised, problem } from '../base/problem'
import { connect, type SavedStore } from './connection'

/**
 * Writes the changes that are waiting for `saveDelay` or for the storage. The promise settles once the
 * storage has them, and rejects if any of them could not be saved.
 *
 * @example
 * await saveNow(useAppStore)
 * location.assign('/checkout')
 */
export async function saveNow(store: SavedStore): Promise<void> {
  const { store: find, hydration } = connect(store, 'save')
  // The app's `merge` may have a say about the edits so far.
  if (find().session.phase === 'loading') await hydration()
  const { session } = find()
  const { access, name } = session.context
  if (access.isAbsent) return
  session.checkNow()
  const unsaved = session.edits.problem
  if (session.phase === 'waiting') {
    if (!session.entry.log.hasUnsaved) return
    const advice = isDevelopment() && 'Await store.persist.rehydrate() first'
    throw problem('STORAGE_FAILED', advised(`Cannot save "${name}" before it has loaded`, advice))
  }
  const outcome = await session.save()
  if (outcome) throw outcome.error
  if (unsaved) throw unsaved
}
