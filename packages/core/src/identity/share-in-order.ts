import { isSet } from '../container/built-ins'
import { Trail } from '../traverse/trail'
import { withinStack } from '../traverse/within-stack'
import type { KeyRules } from './by'
import { shareNode, type Sharing } from './share-walk'

export interface OrderedSharing extends Pick<Sharing, 'mayReplace' | 'createFinder' | 'adoptKeys'> {
  readonly rules?: KeyRules
  /** Compares two leaves, in place of `isEqual`. */
  readonly isSameLeaf?: (previous: unknown, next: unknown) => boolean
}

/** Shares the equal parts of values that a user will see, so that the order of keys and of a Set counts. */
export function shareInOrder(
  previous: unknown,
  next: unknown,
  options: OrderedSharing = {},
): unknown {
  const { isSameLeaf } = options
  const sharing: Sharing = { ...options, trail: new Trail(), isOrdered: true, shareLeaf }

  function shareLeaf(old: unknown, leaf: unknown, depth: number, rules?: KeyRules): unknown {
    if (!isSet(old) || !isSet(leaf)) return isSameLeaf && (isSameLeaf(old, leaf) ? old : leaf)
    const [oldMembers, members] = [[...old], [...leaf]]
    const shared = shareNode(oldMembers, members, depth, sharing, rules) as unknown[]
    if (shared === oldMembers) return old
    // A subclass may have state that a copy would lack.
    return shared === members || leaf.constructor !== Set ? leaf : new Set(shared)
  }
  return withinStack(() => shareNode(previous, next, 0, sharing, options.rules))
}
