export { computed } from './select/computed'
export { createHistory } from './history/create-history'
export type { History, HistoryOptions, HistoryStep } from './history/history-types'
export { sliceOf } from './slice/slice-of'
export type {
  ReadonlySlice,
  Slice,
  SliceAt,
  Source,
  Store,
  WritableSource,
  WritableStore,
} from './source/source-types'
export { viewOf } from './view/view-of'
export type { GroupedView, View } from './view/view-types'
