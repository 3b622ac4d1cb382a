// For the sibling packages only, in the order of the layers. The published entry is index.ts.
export { fail, typeName, type Advice } from './base/bough-error'
export { runningDerivedPlaces, writeDerived, type DerivedPlaces } from './base/derived-write'
export { isDevelopment } from './base/development'
export { ensure } from './base/ensure'
export { expectFunction } from './base/expect-function'
export { firstNotBelow } from './base/first-not-below'
export { indexFromEnd } from './base/from-end'
export { isSameList } from './base/is-same-list'
export { failTooDeep, MAX_DEPTH, MAX_NODES } from './base/limits'
export { memoize } from './base/memoize'
export { checkChoice, expectOptions } from './base/options'
export { printPath } from './base/print-path'
export { ABSENT, orUndefined } from './base/remove-marker'
export { isKey, toKey, UNSET, type NullablePath } from './base/segment'

export { describeIssues, validate, type SchemaResult } from './schema/standard-schema'

export { extraFieldsOf, keepExtraFields } from './container/array-fields'
export { isDate, isMap, isReactValue, isRegExp, isSet } from './container/built-ins'
export { changedIndexes } from './container/compare-children'
export { changesBetween, changesOfWrite, knownChanges, type Changes } from './container/changes'
export { copyOf } from './container/copy'
export { findPositionKeeper, isEntityMap } from './container/entity-map-ops'
export { isInstance } from './container/instances'
export { ARRAY, kindOf, OBJECT, type Kind } from './container/kind'
export { put, putField, putOrRemove } from './container/put'
export { childAt, hasKey, keysOf, ownKeys, sizeOf, valueAt, valuesOf } from './container/read'
export { emptyLike, removeKeys } from './container/rebuild'

export { followSegment, locate, lookup } from './path/lookup'
export { conditionsOf, fieldOf, isSameSegment } from './path/match'
export { MatchTable } from './path/match-table'
export type { WritableBelow } from './path/missing-types'
export type { WritableIfPresent } from './path/path-types'
export { isMatch, toSegments } from './path/to-segments'
export type { NoResult, Returning } from './path/updater-types'

export { write, type Update } from './write/write'

export { Walker, withWalker } from './traverse/walker'
export { isStackOverflow, withinStack } from './traverse/within-stack'

export type { ArrayItemOf, Destination, ItemOf, KeyOfItem } from './edit/edit-types'
export { inheritIndexes, locateCached } from './edit/match-cache'
export { writeAndNote } from './edit/write-and-note'
export { WorkingCopy } from './edit/working-copy'

export { compilePatterns, type Matcher } from './pattern/compile-patterns'
export { listedKey } from './pattern/cursor'
export type { LoosePattern } from './pattern/pattern'
export type { EachPattern } from './pattern/pattern-types'
export { toSteps } from './pattern/to-steps'

export { bytesOf, comparingInstancesBy, isBinary } from './equality/leaves'
export { createInterner } from './equality/intern'
export { isEqualWithin } from './equality/is-equal'
export {
  createComparer,
  hasSameContent,
  isInterchangeable,
  isObject,
} from './equality/same-content'

export { compileBy, type KeyRules } from './identity/by'
export { followItems } from './identity/follow-items'
export {
  candidateKeys,
  findKeyOf,
  findPartialKeyOf,
  hasUsualKey,
  toKeyOf,
  USUAL_KEY_FIELDS,
  type KeyOf,
} from './identity/item-key'
export { pairItems, UNPAIRED } from './identity/pair-items'
export { reconcileWith } from './identity/reconcile'
export { shareInOrder } from './identity/share-in-order'

export { buildPathTree, type PathTree } from './transform/path-tree'
export type { EachPath } from './transform/pick-types'
export { updatePaths } from './transform/update-paths'

export { checkPolicy, resolveCollisions } from './rename/collisions'

export { assignInto } from './merge/assign'
export type { Assigned, SomeFields } from './merge/assign-types'
export { editsAt } from './merge/edits-at'
export { mergeInto } from './merge/merge-value'

export { applyEach, applyOne, WRONG_STATE } from './patch/apply-patch'
export type { AnyPatch } from './patch/patch'
