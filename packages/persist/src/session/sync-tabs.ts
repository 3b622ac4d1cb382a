import type { History } from '@bough/store'
import { expectOptions } from '@bough/core/internal'
import { addTo } from '../base/add-to'
import { isBrowser, onWindowEvent } from '../base/page'
import { connect, type SavedStore } from './connection'

/**
 * Options of `syncTabs`.
 *
 * @example
 * const options: SyncTabsOptions = { histories: [history] }
 */
export interface SyncTabsOptions {
  /** More histories that are not to record what other tabs change. Those of this store never do. */
  readonly histories?: readonly Pick<History, 'ignore'>[] | undefined
}

/**
 * Keeps a store made with `persist` in step with other tabs. Returns the function that stops
 * it. On a server it does nothing.
 *
 * @example
 * const stop = syncTabs(useAppStore)
 */
export function syncTabs(store: SavedStore, options?: SyncTabsOptions): () => void {
  const persisted = connect(store, 'sync').store()
  const { histories = [] } = expectOptions(options, ['histories'])
  if (!isBrowser()) return () => {}
  const follow = () => void persisted.follow()

  function onStorage({ key, storageArea }: StorageEvent) {
    const { access, name } = persisted.session.context
    const { webStorage } = access
    // Any other storage may be a wrapper that keeps the entry in Web Storage, under a key of its own.
    if (!webStorage) return follow()
    // A `null` key stands for `clear()`. The key of the edits that a page has left ends with the name too.
    if ((storageArea ?? webStorage) === webStorage && (key === null || key.endsWith(name))) follow()
  }

  const stops = [
    addTo(persisted.followers, { histories }),
    onWindowEvent('storage', onStorage),
    // A page that comes back from the back/forward cache has missed the events.
    onWindowEvent('pageshow', ({ persisted: isRestored }) => isRestored && follow()),
    addTo(persisted.session.context.access.announcements.listeners, (key) => {
      const { context, entry } = persisted.session
      if (key === context.name && context.access.isAnnounced && !entry.hasReadAllAnnounced) follow()
    }),
  ]
  return () => stops.forEach((stop) => stop())
}
