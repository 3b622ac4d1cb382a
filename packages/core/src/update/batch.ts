import { fail } from '../bough-error'
import { orUndefined } from '../container/read'
import { expectFunction } from '../expect-function'
import { mergeAt } from '../merge/merge-value'
import { lookup } from '../path/lookup'
import type { AnyPath } from '../path/segment'
import { toSegments } from '../path/to-segments'
import { createDraft } from './draft'
import { insertAt } from './insert'
import { move } from './move'
import { REMOVE } from './remove-marker'
import type { Transaction } from './transaction-types'
import { write, type Update } from './write'

/** A transaction, without its path checks. */
export interface UntypedTransaction {
  get(path: AnyPath, fallback?: unknown): unknown
  set(path: AnyPath, value: unknown): void
  update(path: AnyPath, updater: Update): void
  remove(path: AnyPath): void
  merge(path: AnyPath, patch: unknown): void
  insert(arrayPath: AnyPath, index: number, ...items: unknown[]): void
  move(from: AnyPath, to: AnyPath): void
}

/**
 * Makes many writes and copies each container once. Reads see the writes before them, and a value
 * handed in or out is never changed by a later write.
 *
 * @example
 * batch({ a: 1, tags: ['x'] }, (tx) => {
 *   tx.set('a', 2)
 *   tx.insert('tags', 0, 'w')
 * }) // => { a: 2, tags: ['w', 'x'] }
 */
export function batch<T>(state: T, run: (tx: Transaction<T>) => void): T
export function batch(state: unknown, run: unknown): unknown {
  const draft = createDraft(state)
  let isOpen = true
  // A write from inside an updater would be overwritten when that updater returns.
  let isUpdating = false

  function open(path: AnyPath, isRead?: boolean) {
    const segments = toSegments(path)
    if (isOpen && (isRead || !isUpdating)) return segments
    const advice = 'Use it before the batch returns, and write outside updaters'
    return fail('BATCH_CLOSED', segments, 'Cannot use tx now', advice)
  }

  function set(path: AnyPath, value: unknown) {
    draft.root = write(draft.root, open(path), value, undefined, draft)
  }

  try {
    expectFunction(run as (tx: UntypedTransaction) => void)({
      set,
      get(path, fallback) {
        const value = orUndefined(lookup(draft.root, open(path, true), draft.locate))
        return value === undefined ? fallback : draft.release(value)
      },
      update(path, updater) {
        const segments = open(path)
        expectFunction(updater, segments)
        isUpdating = true
        try {
          const update: Update = (value) => updater(draft.release(value))
          draft.root = write(draft.root, segments, undefined, update, draft)
        } finally {
          isUpdating = false
        }
      },
      remove: (path) => set(path, REMOVE),
      merge(path, patch) {
        draft.root = mergeAt(draft.root, open(path), patch, draft)
      },
      insert: (arrayPath, index, ...items) => insertAt(draft, open(arrayPath), index, items),
      move: (from, to) => move(draft, open(from), open(to)),
    })
  } finally {
    isOpen = false
  }
  return draft.root
}
