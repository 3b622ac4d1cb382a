// For the sibling packages only. The published entry is public.ts.
export { fail, typeName } from './bough-error'
export { applyEach, applyOne } from './compare/apply-patch'
export { equalAt } from './compare/is-equal'
export { type AnyPatch } from './compare/patch'
export { twinsBy } from './compare/reconcile'
export { share } from './compare/share'
export { copyOf } from './container/copy'
export { ARRAY, kindOf, OBJECT, type Kind } from './container/kind'
export { put, putField, putOrRemove } from './container/put'
export {
  ABSENT,
  childAt,
  hasKey,
  keysOf,
  orUndefined,
  ownKeys,
  sizeOf,
  valueAt,
} from './container/read'
export { emptyLike } from './container/rebuild'
export { ensure } from './ensure'
export { expectFunction } from './expect-function'
export { isSameList } from './is-same-list'
export { MAX_DEPTH, MAX_NODES } from './limits'
export { memoize } from './memoize'
export { mergeAt, mergeValue, replace } from './merge/merge-value'
export { indexByField } from './path/index-by-field'
export { fieldOf, locate, lookup, step, type Locate } from './path/lookup'
export { printPath } from './path/print-path'
export { toKey } from './path/scan-path'
export { type Match } from './path/segment'
export { failTooDeep, isKey, isMatch, toSegments } from './path/to-segments'
export { checkPolicy, resolveCollisions } from './rename/collisions'
export { describeIssues, validate, type SchemaResult } from './standard-schema'
export { type EachPath } from './transform/pick-types'
export { selectionOf, type Selection } from './transform/selection'
export { rewrite, SKIP } from './traverse/rewrite'
export { Trail } from './traverse/trail'
export { isStackOverflow, withinStack } from './traverse/within-stack'
export { createDraft, type Draft } from './update/draft'
export { findIndexed, survivingIndexes, type MatchIndex } from './update/match-index'
export { rehearsalOf } from './update/rehearsal'
export { transact } from './update/transact'
export { write, type Editor, type Update } from './update/write'
