// What "changed" means to the three-way merge and to undo. It differs from `isEqual` in what a user
// would miss: the order of a Set or Map counts, and what a storage gives back as copies (a Map's
// object keys, and the leaves in `leaves.ts`) is compared by content. It looks only at the children that differ
// between two versions, and calls data that is cyclic or too deep different instead of throwing.
import { ensure } from '../base/ensure'
import { isSameList } from '../base/is-same-list'
import { MAX_DEPTH, MAX_NODES } from '../base/limits'
import type { Key } from '../base/segment'
import { extraFieldsOf } from '../container/array-fields'
import { isSet } from '../container/built-ins'
import { changesBetween } from '../container/changes'
import { ARRAY, kindOf, OBJECT, type Kind } from '../container/kind'
import { childAt, keysOf, valuesOf } from '../container/read'
import { isStackOverflow } from '../traverse/within-stack'
import { hasSameStoredForm } from './leaves'

type Comparer = (a: unknown, b: unknown) => boolean

/** Whether two values hold the same data. The order of a plain object's fields does not count. */
export function hasSameContent(a: unknown, b: unknown): boolean {
  return Object.is(a, b) || (isObject(a) && createComparer({ countsFieldOrder: false })(a, b))
}

/** Whether one value can stand in for the other: the order of fields counts too. */
export function isInterchangeable(a: unknown, b: unknown): boolean {
  return Object.is(a, b) || (isObject(a) && createComparer({ countsFieldOrder: true })(a, b))
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

/**
 * Makes a comparison that remembers which pairs differ. A merge asks again at each level on its way down
 * to a change, which would otherwise take time in the square of the depth.
 */
export function createComparer({ countsFieldOrder }: { countsFieldOrder: boolean }): Comparer {
  const differing = new Map<object, Set<object>>()
  let visited = 0

  function isSame(a: unknown, b: unknown, depth: number): boolean {
    if (Object.is(a, b)) return true
    if (!isObject(a) || !isObject(b) || depth >= MAX_DEPTH || ++visited > MAX_NODES) return false
    if (differing.get(a)?.has(b)) return false
    // The pair counts as different until it has proved the same, which also ends a cycle.
    const others = ensure(differing, a, () => new Set()).add(b)
    if (!isSameObject(a, b, depth + 1)) return false
    others.delete(b)
    if (others.size === 0) differing.delete(a)
    return true
  }

  function isSameObject(a: object, b: object, depth: number): boolean {
    if (isSet(a) && isSet(b)) return a.size === b.size && isSame([...a], [...b], depth)
    const kind = kindOf(a)
    if (kind !== kindOf(b)) return false
    if (!kind) return hasSameStoredForm(a, b)
    if (kind === ARRAY && (a as unknown[]).length !== (b as unknown[]).length) return false

    const { keys, keepsOrder } = changesBetween(a, b)
    if (keys.some(isObject)) return isSame(entriesOf(kind, a), entriesOf(kind, b), depth)
    for (const key of keys) {
      if (!isSame(childAt(kind, a, key), childAt(kind, b, key), depth)) return false
    }
    if (kind === ARRAY) {
      return isSame(extraFieldsOf(a as unknown[]), extraFieldsOf(b as unknown[]), depth)
    }
    if (keepsOrder || (kind === OBJECT && !countsFieldOrder)) return true
    return isSameList(keysOf(kind, a)!, keysOf(kind, b)!)
  }

  return (a, b) => {
    visited = 0
    try {
      return isSame(a, b, 0)
    } catch (error) {
      if (isStackOverflow(error)) return false
      throw error
    }
  }
}

function entriesOf(kind: Kind, container: unknown): [Key[], unknown[]] {
  const keys = keysOf(kind, container)!
  return [keys, valuesOf(kind, container, keys)]
}
