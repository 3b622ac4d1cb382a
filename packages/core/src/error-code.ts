/**
 * The cause of a `BoughError`. A code never changes its meaning, but later releases may add codes.
 *
 * @example
 * const code: BoughErrorCode = 'NO_MATCH'
 */
export type BoughErrorCode =
  | 'INVALID_PATH'
  | 'INVALID_ARGUMENT'
  | 'INVALID_INDEX'
  | 'NOT_FOUND'
  | 'NO_MATCH'
  | 'NOT_A_CONTAINER'
  | 'NOT_AN_ARRAY'
  | 'KEY_COLLISION'
  | 'BATCH_CLOSED'
  | 'PATCH_FAILED'
  | 'CYCLE'
  | 'TOO_DEEP'
  | 'TOO_LARGE'
  | 'READ_ONLY'
  | 'NESTED_WRITE'
  | 'MISSING_PROVIDER'
  | 'INVALID_JSON'
  | 'INVALID_ENCODING'
  | 'UNSAFE_NUMBER'
  | 'NOT_SERIALIZABLE'
  | 'INVALID_VALUE'
  | 'INVALID_RESULT'
