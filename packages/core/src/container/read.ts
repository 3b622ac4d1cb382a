import { ABSENT } from '../base/remove-marker'
import type { Key } from '../base/segment'
import { ARRAY, OBJECT, type Kind } from './kind'

/** From about this many keys, V8 keeps an object as a dictionary, and other loops are faster. */
export const LARGE = 128

export type Fields = Record<Key, unknown>

/** The own enumerable keys of an object, symbols last. */
export function ownKeys(object: object): Key[] {
  return withSymbols(Object.keys(object), object)
}

/** Adds an object's own enumerable symbols to a list. */
export function withSymbols(keys: Key[], object: object): Key[] {
  const symbols = Object.getOwnPropertySymbols(object)
  if (symbols.length === 0) return keys
  for (const symbol of symbols) {
    if (Object.prototype.propertyIsEnumerable.call(object, symbol)) keys.push(symbol)
  }
  return keys
}

/** A container's keys. An array gives none: count up to `sizeOf` instead. */
export function keysOf(kind: Kind, container: unknown): Key[] | undefined {
  if (kind === ARRAY) return undefined
  return kind === OBJECT ? ownKeys(container as object) : ([...kind.keys(container)] as Key[])
}

/** A container's children, in the order of what `keysOf` returned. An array gives itself. */
export function valuesOf(
  kind: Kind,
  container: unknown,
  keys: readonly Key[] | undefined,
): unknown[] {
  if (!keys) return container as unknown[]
  // Reading all fields by position is several times faster than by key, except in a dictionary.
  const values = kind === OBJECT && keys.length < LARGE ? Object.values(container as Fields) : []
  while (values.length < keys.length) values.push(valueAt(kind, container, keys[values.length]!))
  return values
}

/** The number of children, given what `keysOf` returned. */
export function sizeOf(container: unknown, keys: readonly Key[] | undefined): number {
  return (keys ?? (container as unknown[])).length
}

export function hasKey(kind: Kind, container: unknown, key: Key): boolean {
  return typeof kind === 'number'
    ? Object.prototype.hasOwnProperty.call(container, key)
    : kind.has(container, key)
}

/** Reads a key that is known to be there. */
export function valueAt(kind: Kind, container: unknown, key: Key): unknown {
  // Arrays have a branch of their own, so that objects' many shapes do not slow their reads.
  if (kind === ARRAY) return (container as unknown[])[key as number]
  return kind === OBJECT ? (container as Fields)[key] : kind.get(container, key)
}

/** Reads a key, or gives `ABSENT`. */
export function childAt(kind: Kind, container: unknown, key: Key): unknown {
  if (kind === ARRAY && typeof key === 'number') {
    return key in (container as unknown[]) ? (container as unknown[])[key] : ABSENT
  }
  return hasKey(kind, container, key) ? valueAt(kind, container, key) : ABSENT
}

/** Reads a field or getter of a leaf, but nothing that leads to a constructor or a prototype. */
export function fieldOfLeaf(leaf: unknown, key: Key): unknown {
  if (leaf === null || leaf === undefined || leaf === ABSENT) return ABSENT
  const fields: Fields = Object(leaf)
  const leadsToCode = key === 'constructor' || (key === 'prototype' && typeof leaf === 'function')
  const isReadable = hasKey(OBJECT, fields, key)
    ? !leadsToCode
    : key in fields && !(key in Object.prototype)
  return isReadable ? fields[key] : ABSENT
}

/** What a custom container itself says has changed, if it can tell. Its order is then the same. */
export function ownChangedKeys(kind: Kind, before: unknown, after: unknown): Key[] | undefined {
  const keys = typeof kind === 'object' ? kind.changedKeys?.(before, after) : undefined
  return keys && ([...keys] as Key[])
}

/** The keys of a container that a comparison must look at: all, or those that may have changed. */
export function keysAmong(
  kind: Kind,
  container: unknown,
  changed: readonly Key[] | undefined,
): Key[] | undefined {
  return changed ? changed.filter((key) => hasKey(kind, container, key)) : keysOf(kind, container)
}
