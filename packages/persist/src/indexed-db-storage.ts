import { isDevelopment, typeName } from '@bough/core/internal'
import type { StringStorage } from './persist-types'
import { database as indexedDb } from './pieces/database'
import { pieceStorage } from './pieces/piece-storage'
import { finishingWrites } from './pieces/unfinished'
import { checkStorage, failOption } from './settings'

/**
 * Options of `indexedDbStorage`.
 *
 * @example
 * const options: IndexedDbStorageOptions = { importFrom: () => localStorage }
 */
export interface IndexedDbStorageOptions {
  /** The storage that has held the entry so far, or a function that gives it. It is only ever read. */
  readonly importFrom?: StringStorage | (() => StringStorage | undefined) | undefined
}

/** Larger pieces make each save write more, and smaller ones make a load read more records. */
const PIECE_SIZE = 16_384

const database = /* @__PURE__ */ finishingWrites(indexedDb)

/**
 * A storage for `persistOptions` that keeps a large state in IndexedDB, in pieces. A save writes only
 * the pieces that have changed. On a server it stores nothing.
 *
 * @example
 * persistOptions({ name: 'chats', storage: indexedDbStorage({ importFrom: () => localStorage }) })
 */
export function indexedDbStorage(options: IndexedDbStorageOptions = {}): StringStorage {
  if (typeof options !== 'object' || !options || 'getItem' in options) {
    const advice = isDevelopment() && 'Pass an object, as in { importFrom: () => localStorage }'
    failOption(`Cannot use ${typeName(options)} as options`, advice)
  }
  const { importFrom, ...others } = options
  const [stray] = Object.keys(others)
  if (stray) failOption(`There is no option "${stray}"`, isDevelopment() && 'Use importFrom')
  if (isDevelopment()) checkStorage('importFrom', importFrom)
  const isAbsent = () => typeof window === 'undefined' && typeof indexedDB === 'undefined'
  return pieceStorage({ database, pieceSize: PIECE_SIZE, importFrom, isAbsent })
}
