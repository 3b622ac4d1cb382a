export type {
  Codec,
  PersistApi,
  PersistConfig,
  PersistError,
  StringStorage,
} from './base/persist-types'
export { indexedDbStorage, type IndexedDbStorageOptions } from './pieces/indexed-db-storage'
export { persist } from './session/persist'
export { saveNow } from './session/save-now'
export { saveStatus, type SaveStatus } from './session/save-status'
export { syncTabs, type SyncTabsOptions } from './session/sync-tabs'
