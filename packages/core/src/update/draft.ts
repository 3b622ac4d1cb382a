import { copyOf } from '../container/copy'
import { ARRAY, kindOf, type Kind } from '../container/kind'
import { putOrRemove } from '../container/put'
import { childAt, keysOf, sizeOf, valueAt, valuesOf } from '../container/read'
import { ensure } from '../ensure'
import { locate } from '../path/lookup'
import type { Key } from '../path/segment'
import { findIndexed, spliceIndex, survivingIndexes, type MatchIndex } from './match-index'
import { REMOVE } from './remove-marker'
import type { Editor } from './write'

/** A state under many writes. It copies a container once, and then changes that copy in place. */
export interface Draft extends Editor {
  root: unknown
  /** With `inserted`, adds those items to an array before `key`, in place of setting it. */
  readonly edit: (
    kind: Kind,
    container: unknown,
    key: Key,
    value: unknown,
    inserted?: readonly unknown[],
  ) => unknown
  /** Gives up a value that is handed out, so that later writes copy it again. */
  readonly release: (value: unknown) => unknown
}

/** These fields can change without a write that names them: by a number key, or by a splice. */
const UNINDEXABLE = /^-?\d|^length$/

export function createDraft(root: unknown): Draft {
  /** What each copy was first made from. */
  const originals = new Map<unknown, unknown>()
  const released = new Set<unknown>()
  const indexes = new Map<unknown, MatchIndex[]>()
  const indexedFields = new Set<Key>()

  const edit: Draft['edit'] = (kind, container, key, value, inserted) => {
    const original = originals.get(container)
    const kept = indexes.size > 0 && takeIndexes(container, key, value, inserted)

    let result = original && !released.has(container) ? container : copyOf(kind, container)
    if (inserted) (result as unknown[]).splice(key as number, 0, ...inserted)
    else result = putOrRemove(kind, result, key, value)
    if (result !== container) originals.set(result, original ?? container)
    if (kept) indexes.set(result, kept)

    // A write that undoes the earlier ones must give the original back.
    const isSplice = kind === ARRAY && (inserted || value === REMOVE)
    const mayUndo = original && (isSplice || Object.is(value, childAt(kind, original, key)))
    return mayUndo && hasSameChildren(kind, result, original) ? original : result
  }

  /** Detaches the container's indexes, and returns those that are still right after this edit. */
  function takeIndexes(
    container: unknown,
    key: Key,
    value: unknown,
    inserted?: readonly unknown[],
  ) {
    if (indexedFields.has(key)) indexes.clear()
    const known = indexes.get(container)
    indexes.delete(container)
    if (known && !inserted && value !== REMOVE) {
      return survivingIndexes(known, valueAt(ARRAY, container, key), value)
    }
    for (const index of known ?? []) spliceIndex(index, Number(key), inserted)
    return known
  }

  function release(value: unknown) {
    if (originals.has(value) && !released.has(value)) {
      released.add(value)
      const kind = kindOf(value)!
      for (const child of valuesOf(kind, value, keysOf(kind, value))) release(child)
    }
    return value
  }

  return {
    root,
    edit,
    release,
    locate(kind, container, segment) {
      if (kind !== ARRAY || typeof segment !== 'object') return locate(kind, container, segment)
      for (const field in segment) {
        if (UNINDEXABLE.test(field)) return locate(kind, container, segment)
        indexedFields.add(field)
      }
      const known = ensure(indexes, container, () => [])
      return findIndexed(known, container as unknown[], segment)
    },
  }
}

function hasSameChildren(kind: Kind, a: unknown, b: unknown): boolean {
  const keys = keysOf(kind, a)
  return (
    sizeOf(a, keys) === sizeOf(b, keysOf(kind, b)) &&
    valuesOf(kind, a, keys).every((value, at) =>
      Object.is(value, childAt(kind, b, keys ? keys[at]! : at)),
    )
  )
}
