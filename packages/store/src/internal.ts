// For the sibling packages only. The published entry is index.ts.
export { commit, expectWritable } from './slice/commit'
export { markUnrecorded, writeUnrecorded } from './history/unrecorded'
export { developmentChecks } from './development/development-checks'
export type { KeyOf } from './source/keys-types'
export { createLocalStore } from './source/local-store'
export { findIn, placeOf, read, readInitial, type Place } from './source/place'
export { readerOf, readerOfStore, type Reader } from './select/reader'
export { findInitial } from './slice/initial-value'
export { resetField } from './slice/reset'
export { watchResets } from './slice/reset-watchers'
export { copyMembers } from './routed/copy-members'
export { RoutedSubscription } from './routed/routed-subscription'
export { routerOf, watch } from './router/router'
export type { IsEqual, Selector } from './select/selection'
export { sliceAt } from './slice/slice-of'
export type {
  AnySource,
  ObservableStore,
  Readable,
  ValuesOf,
  Writable,
} from './source/source-types'
export { isStore, startingState } from './source/store-assumptions'
export { hasSetState, replaceState, subscribeToStore } from './source/store-assumptions'
export type { HasKeys, SliceFor } from './source/source-types'
export { Subscription } from './select/subscription'
