import type { Key, Segment } from '../base/segment'
import { kindOf, OBJECT, type Kind } from '../container/kind'
import { advance, startCursor, wildcardCursor, type Cursor } from '../pattern/cursor'
import { toSteps } from '../pattern/to-steps'
import { toKeyOf, type ItemKey, type KeyOf } from './item-key'

/**
 * What tells one item from another: a field, a function, or one of those for each pattern. A pattern
 * names a collection or a single object. Where none is given, or the items lack it, their key is the
 * first of `id`, `_id`, `uuid` and `key` in which they all have distinct values.
 *
 * @example
 * const by: By = { cart: 'sku', 'boards.*.cards': (card: { slug: string }) => card.slug }
 */
export type By<Item = never> = ItemKey<Item> | { readonly [pattern: string]: ItemKey<Item> }

/** What a `by` option says about one place. A traversal takes it down the tree with `below`. */
export interface KeyRules {
  /** The key given for the items of an array here. Pass it to `findKeyOf`, which adds the usual ones. */
  readonly ofItems: KeyOf | undefined
  /** The key given for an object here. */
  readonly ofValue: KeyOf | undefined
  /** The rules for the child `value`, which `parent` holds at `key`. */
  below(kind: Kind, parent: unknown, key: Key, value: unknown): KeyRules
}

/** Checks a `by` option, and gives its rules for the root. Each key that they find is passed through `finish`. */
export function compileBy(by: unknown, finish?: (key: unknown) => unknown): KeyRules {
  function compileKey(key: unknown, path?: readonly Segment[]): KeyOf {
    const keyOf = toKeyOf(key, path)
    return finish ? (item) => finish(keyOf(item)) : keyOf
  }

  if (by === undefined) return everywhere(undefined)
  if (kindOf(by) !== OBJECT) return everywhere(tolerant(compileKey(by)))

  const entries = Object.entries(by as object)
  const keys = entries.map(([pattern, key]) => compileKey(key, [pattern]))
  const nowhere = everywhere(undefined)

  function rulesAt(cursor: Cursor, ofSiblings: KeyOf | undefined): KeyRules {
    const own = keys[cursor.matched]
    const ofValue = ofSiblings ?? own
    if (!ofValue && !cursor.isOpen) return nowhere
    return {
      // `cart.*` names the items that `cart` holds, so the two mean the same.
      ofItems: own ?? keys[wildcardCursor(cursor).matched],
      ofValue: ofValue && tolerant(ofValue),
      below: (kind, parent, key, value) => rulesAt(advance(cursor, kind, parent, key, value), own),
    }
  }
  return rulesAt(startCursor(entries.map(([pattern]) => toSteps(pattern))), undefined)
}

function everywhere(keyOf: KeyOf | undefined): KeyRules {
  const rules: KeyRules = { ofItems: keyOf, ofValue: keyOf, below: () => rules }
  return rules
}

/** A function such as `(row) => row.meta.id` also meets objects that it was not written for. */
function tolerant(keyOf: KeyOf): KeyOf {
  return (item) => {
    try {
      return keyOf(item)
    } catch {
      return undefined
    }
  }
}
