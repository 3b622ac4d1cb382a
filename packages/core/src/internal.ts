// For the sibling packages only. The published entry is public.ts.
export { fail, typeName } from './bough-error'
export { applyEach, applyOne } from './compare/apply-patch'
export { copyOf } from './container/copy'
export { ARRAY, kindOf, OBJECT, type Kind } from './container/kind'
export { put, putField } from './container/put'
export { ABSENT, childAt, hasKey, keysOf, orUndefined, sizeOf, valueAt } from './container/read'
export { expectFunction } from './expect-function'
export { MAX_DEPTH, MAX_NODES } from './limits'
export { memoize } from './memoize'
export { mergeAt } from './merge/merge-value'
export { fieldOf, findMatch, locate, lookup, resolvePath, step } from './path/lookup'
export { printPath } from './path/print-path'
export { toKey } from './path/scan-path'
export type { Match } from './path/segment'
export { failTooDeep, toSegments } from './path/to-segments'
export { checkPolicy, resolveCollisions } from './rename/collisions'
export { Trail } from './traverse/trail'
export { createDraft, type Draft } from './update/draft'
export { findIndexed, indexByField, survivingIndexes, type MatchIndex } from './update/match-index'
export { write } from './update/write'
export {
  describeIssues,
  validate,
  type SchemaIssue,
  type SchemaResult,
  type StandardSchema,
} from './standard-schema'
export { share } from './compare/reconcile'
export { putOrRemove } from './container/put'
export type { Locate } from './path/lookup'
export type { Update } from './update/write'
export { mergeValue, replace } from './merge/merge-value'
export type { PatchAt } from './update/update-types'
export type { Editor } from './update/write'
export { ownKeys } from './container/read'
