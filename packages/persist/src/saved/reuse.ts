import type { Key } from '@bough/core'
import {
  ABSENT,
  ARRAY,
  childAt,
  copyOf,
  emptyLike,
  findPartialKeyOf,
  isSameList,
  isSet,
  keysOf,
  kindOf,
  pairItems,
  put,
  UNPAIRED,
  valueAt,
  withWalker,
  type KeyRules,
  type Kind,
  type Walker,
} from '@bough/core/internal'
import type { Encoder } from '../format/encode'
import type { Settings } from '../settings'
import { isObjectKey } from './keyed'
import { comparingAsStored } from './merge-saved'

/**
 * Gives data that equals `next` and is made of the objects of `previous` wherever they are equal, also
 * where they have moved. Unlike `reconcile`, it follows every form of `by`, and knows the copies that a
 * storage makes of binary data, the app's classes and a Map's object keys: they have the same text.
 */
export function reuseEqualParts(previous: unknown, next: unknown, settings: Settings): unknown {
  const { encoder, keyRules } = settings
  return comparingAsStored(encoder, () =>
    withWalker((walker) => reuse(previous, next, keyRules, encoder, walker)),
  )
}

/** For each item of `next`, the index in `previous` of the item that it is a version of. */
export function findCounterparts(
  previous: readonly unknown[],
  next: readonly unknown[],
  rules: KeyRules,
): number[] {
  const keyOf = findPartialKeyOf([previous, next], rules.ofItems)
  const partners = pairItems(previous, next, keyOf)
  // An edited item without a key can be followed only while no item has come, gone or moved.
  const isInPlace = (partner: number, index: number) => partner === UNPAIRED || partner === index
  if (previous.length !== next.length || !partners.every(isInPlace)) return partners
  const hasNoKey = (index: number) =>
    keyOf?.(previous[index]) === undefined && keyOf?.(next[index]) === undefined
  return partners.map((partner, index) => (hasNoKey(index) ? index : partner))
}

function reuse(
  previous: unknown,
  next: unknown,
  rules: KeyRules,
  encoder: Encoder,
  walker: Walker,
): unknown {
  if (previous === next || typeof next !== 'object' || typeof previous !== 'object') return next
  if (isSet(previous) && isSet(next)) {
    const before = [...previous]
    const members = reuse(before, [...next], rules, encoder, walker) as unknown[]
    return members === before
      ? previous
      : Object.setPrototypeOf(new Set(members), Object.getPrototypeOf(next))
  }
  const kind = kindOf(next)
  if (kind !== kindOf(previous)) return next
  if (!kind) return textOf(previous, encoder) === textOf(next, encoder) ? previous : next

  if (kind === ARRAY && (previous as unknown[]).length === 0) {
    return (next as unknown[]).length === 0 ? previous : next
  }

  const target = withKnownKeys(kind, previous, next, encoder)
  const keys = keysOf(kind, target)
  const partners = keys
    ? undefined
    : findCounterparts(previous as unknown[], next as unknown[], rules)
  let isSame = keys
    ? isSameList(keys, keysOf(kind, previous)!)
    : (previous as unknown[]).length === partners!.length
  const reused: [Key, unknown][] = []
  for (const { key, value } of walker.children(target, keys)) {
    let child = value
    if (typeof value === 'object') {
      const counterpart = childAt(kind, previous, partners?.[key as number] ?? key)
      child = reuse(counterpart, value, rules.below(kind, target, key, value), encoder, walker)
      if (child !== value) reused.push([key, child])
    }
    isSame &&= Object.is(child, valueAt(kind, previous, key))
  }
  if (isSame) return previous
  if (reused.length === 0) return target
  return reused.reduce((copy, [key, child]) => put(kind, copy, key, child), copyOf(kind, target))
}

/** `next`, with the object keys of `previous` in place of their copies. */
function withKnownKeys(kind: Kind, previous: unknown, next: unknown, encoder: Encoder): unknown {
  const keys = typeof kind === 'object' ? keysOf(kind, next)! : []
  if (!keys.some(isObjectKey)) return next
  const unused = keysOf(kind, previous)!.filter(isObjectKey)
  const known = new Map(unused.map((key) => [textOf(key, encoder), key]))
  let result = emptyLike(kind, next)
  for (const key of keys) {
    const text = isObjectKey(key) ? textOf(key, encoder) : ABSENT
    const isOwnKey = childAt(kind, previous, key) !== ABSENT
    result = put(kind, result, isOwnKey ? key : (known.get(text) ?? key), valueAt(kind, next, key))
    known.delete(text)
  }
  return result
}

/** A value that has no text, as a schema may make, equals only itself. */
function textOf(value: unknown, encoder: Encoder): unknown {
  try {
    return encoder.encode(value)
  } catch {
    return value
  }
}
