import { copyOf } from '../container/copy'
import { ARRAY, type Kind } from '../container/kind'
import { putOrRemove } from '../container/put'
import { childAt, keysOf, sizeOf, valueAt } from '../container/read'
import { locate } from '../path/lookup'
import type { Key } from '../path/segment'
import { findIndexed, survivingIndexes, type MatchIndex } from './match-index'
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

interface Copy {
  readonly original: unknown
  /** What was written into it, to be released along with it. Unset once it is released. */
  children: unknown[] | undefined
}

/** These fields can change without a write that names them: by a number key, or by a splice. */
const UNINDEXABLE = /^-?\d|^length$/

export function createDraft(root: unknown): Draft {
  const copies = new Map<unknown, Copy>()
  const indexes = new Map<unknown, MatchIndex[]>()
  const indexedFields = new Set<Key>()

  const edit: Draft['edit'] = (kind, container, key, value, inserted) => {
    const known = copies.get(container)
    const copy = known?.children ? known : { original: known?.original ?? container, children: [] }
    const kept = indexes.size > 0 && takeIndexes(container, key, value, inserted)

    let result = copy === known ? container : copyOf(kind, container)
    if (inserted) (result as unknown[]).splice(key as number, 0, ...inserted)
    else result = putOrRemove(kind, result, key, value)
    if (result !== container) copies.set(result, copy)
    if (kept) indexes.set(result, kept)
    if (typeof value === 'object') copy.children!.push(value)

    // A write that undoes the earlier ones must give the original back.
    const { original } = copy
    const isSplice = kind === ARRAY && (inserted || value === REMOVE)
    const mayUndo = known && (isSplice || Object.is(value, childAt(kind, original, key)))
    return mayUndo && hasSameChildren(kind, result, original) ? original : result
  }

  /** Detaches the container's indexes, and returns those that are still right after this edit. */
  function takeIndexes(container: unknown, key: Key, value: unknown, inserted: unknown) {
    if (indexedFields.has(key)) indexes.clear()
    const known = indexes.get(container)
    indexes.delete(container)
    if (!known || inserted) return undefined
    if (value !== REMOVE) return survivingIndexes(known, valueAt(ARRAY, container, key), value)
    for (const { origins } of known) origins?.splice(key as number, 1)
    return known
  }

  function release(value: unknown) {
    const copy = copies.get(value)
    const children = copy?.children
    if (children) {
      copy.children = undefined
      for (const child of children) release(child)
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
      if (!indexes.has(container)) indexes.set(container, [])
      return findIndexed(indexes.get(container)!, container as unknown[], segment)
    },
  }
}

function hasSameChildren(kind: Kind, a: unknown, b: unknown): boolean {
  const keys = keysOf(kind, a)
  const size = sizeOf(a, keys)
  if (size !== sizeOf(b, keysOf(kind, b))) return false
  for (let index = 0; index < size; index++) {
    const key = keys ? keys[index]! : index
    if (!Object.is(valueAt(kind, a, key), childAt(kind, b, key))) return false
  }
  return true
}
