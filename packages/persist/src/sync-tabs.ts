import type { History } from '@bough/store'
import { clearHistories, writeUnrecorded } from '@bough/store/internal'
import { onAnnouncement } from './announcements'
import { isBrowser, onWindowEvent } from './page'
import type { Session } from './session'
import { isThenable } from './task'
import { connect, type ZustandStore } from './zustand-assumptions'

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
 * Keeps a store made with `persistOptions` in step with other tabs. Returns the function that stops
 * it. On a server it does nothing.
 *
 * @example
 * const stop = syncTabs(useAppStore)
 */
export function syncTabs(store: ZustandStore, options?: SyncTabsOptions): () => void {
  const { persisted, currentSession } = connect(store, 'sync')
  if (!isBrowser()) return () => {}

  function follow() {
    const session = currentSession()
    if (!persisted.followers.has(follow) || session.phase === 'waiting') return
    const refreshed = session.refresh()
    if (isThenable(refreshed)) void refreshed.then(() => showNews(session))
    else showNews(session)
  }

  function showNews(session: Session) {
    // A hydration that is under way will show the news itself.
    const isLive = persisted.followers.has(follow) && session.phase === 'open'
    if (!isLive || session !== currentSession() || !session.hasNews) return
    // After a sign-out, an undo would bring the user's data back, and save it.
    if (session.holdsRemovedData) clearHistories(store)
    session.showRemoteChange(store.getState(), (next) => {
      const replace = (options?.histories ?? []).reduce(
        (inner, history) => () => history.ignore(inner),
        () => void store.setState(next as never, true, 'sync tabs'),
      )
      writeUnrecorded(store, replace)
    })
  }

  function onStorage({ key, storageArea }: StorageEvent) {
    const { access, name } = currentSession().context
    const { webStorage } = access
    // Any other storage may be a wrapper that keeps the entry in Web Storage, under a key of its own.
    if (!webStorage) return follow()
    // A `null` key stands for `clear()`.
    if ((storageArea ?? webStorage) === webStorage && (key === name || key === null)) follow()
  }

  persisted.followers.add(follow)
  const stops = [
    () => persisted.followers.delete(follow),
    onWindowEvent('storage', onStorage),
    // A page that comes back from the back/forward cache has missed the events.
    onWindowEvent('pageshow', ({ persisted: isRestored }) => isRestored && follow()),
    onAnnouncement((key) => {
      const { context, hasReadAllAnnounced } = currentSession()
      if (key === context.name && context.access.isAnnounced && !hasReadAllAnnounced) follow()
    }),
  ]
  return () => stops.forEach((stop) => stop())
}
