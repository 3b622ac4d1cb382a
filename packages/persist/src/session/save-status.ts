import type { ReadonlySlice } from '@bough/store'
import { sliceAt } from '@bough/store/internal'
import { addTo } from '../base/add-to'
import { connect, type SavedStore } from './connection'
import type { PersistedStore, StatusWatcher } from './persisted-store'
import type { Session } from './session'

/**
 * What `saveStatus` tells.
 *
 * @example
 * const isSafeToLeave = (status: SaveStatus) => status === 'saved'
 */
export type SaveStatus = 'loading' | 'saving' | 'saved' | 'failed'

/**
 * A read-only slice that tells whether a store has loaded, and whether its edits are saved. After a failure
 * it stays `'failed'` until a save works. A store always gives the same slice, so you can call this in a render.
 *
 * @example
 * const status = useValue(saveStatus(useAppStore))
 */
export function saveStatus(store: SavedStore): ReadonlySlice<SaveStatus> {
  const persisted = connect(store, 'watch').store()
  persisted.statusWatcher ??= watchStatus(persisted)
  return persisted.statusWatcher.slice as ReadonlySlice<SaveStatus>
}

function statusOf({ phase, hasFailed, isSaving, edits, entry, context }: Session): SaveStatus {
  if (phase !== 'open') return 'loading'
  if (hasFailed || entry.fault || edits.problem) return 'failed'
  const mayHaveEdits = entry.log.hasUnsaved || entry.needsRepair || edits.isBehind
  return isSaving && (mayHaveEdits || context.changesInPlace) ? 'saving' : 'saved'
}

function watchStatus(persisted: PersistedStore): StatusWatcher {
  const listeners = new Set<() => void>()
  const source = {
    isOwn: true,
    getState: () => statusOf(persisted.session),
    // A server has no saved data, and hydration has to render what the server did.
    getInitialState: () => 'loading',
    subscribe: (listener: () => void) => addTo(listeners, listener),
  }
  return {
    slice: sliceAt({ store: source, path: [] }),
    noteWrite() {
      const { phase, entry, edits } = persisted.session
      try {
        // A change to what is not saved, such as a search box, is no reason to show 'saving'.
        if (phase === 'open' && !entry.log.hasUnsaved) edits.logEdit()
      } catch {
        // The save meets this error too, and reports it.
      }
    },
    // A listener may write to the store or throw, which must not happen in the middle of a save.
    notify: () => listeners.forEach((listener) => queueMicrotask(listener)),
  }
}
