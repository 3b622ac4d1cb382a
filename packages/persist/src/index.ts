export { persistOptions } from './persist-options'
export type { PersistConfig, PersistError, StringStorage } from './persist-types'
export { syncTabs, type SyncTabsOptions } from './sync-tabs'
