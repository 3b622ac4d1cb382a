export { computed } from './computed'
export { createHistory } from './history/create-history'
export type { CancelableHistory, History, HistoryOptions } from './history/history-types'
export { sliceOf } from './slice-of'
export type {
  ReadonlySlice,
  Slice,
  SliceAt,
  Source,
  Store,
  WritableSource,
  WritableStore,
} from './source-types'
export { viewOf } from './view/view-of'
export type { GroupedView, View } from './view/view-types'
