import { isSet } from '../container/built-ins'
import { equalLeaves } from '../equality/leaves'
import { Trail } from '../traverse/trail'
import { withinStack } from '../traverse/within-stack'
import type { KeyRules } from './by'
import { findById } from './find-by-id'
import { shareNode, type Sharing } from './share-walk'

export interface OrderedSharing extends Pick<Sharing, 'mayReplace' | 'createFinder' | 'adoptKeys'> {
  readonly rules?: KeyRules
  readonly isSameLeaf: typeof equalLeaves
}

/** Shares the equal parts of values that a user will see, so that the order of keys and of a Set counts. */
export function shareInOrder(
  previous: unknown,
  next: unknown,
  options?: Pick<Sharing, 'mayReplace'>,
): unknown {
  const usual = { createFinder: findById, isSameLeaf: equalLeaves }
  return shareInOrderWith(previous, next, { ...usual, ...options })
}

/** `shareInOrder`, for a caller with ways of its own to find items and compare leaves. */
export function shareInOrderWith(
  previous: unknown,
  next: unknown,
  options: OrderedSharing,
): unknown {
  function shareLeaf(
    old: unknown,
    leaf: unknown,
    depth: number,
    _: Sharing,
    rules?: KeyRules,
  ): unknown {
    if (!isSet(old) || !isSet(leaf)) {
      const equalFields = (a: object, b: object) => shareNode(a, b, depth, sharing) === a
      return options.isSameLeaf(old, leaf, equalFields) ? old : leaf
    }
    const [oldMembers, members] = [[...old], [...leaf]]
    const shared = shareNode(oldMembers, members, depth, sharing, rules) as unknown[]
    if (shared === oldMembers) return old
    // A subclass may have state that a copy would lack.
    return shared === members || leaf.constructor !== Set ? leaf : new Set(shared)
  }

  const sharing: Sharing = { ...options, trail: new Trail(), isOrdered: true, shareLeaf }
  return withinStack(() => shareNode(previous, next, 0, sharing, options.rules))
}
