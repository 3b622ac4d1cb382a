import type { Key } from '@bough/core'
import { isEntityMap, isSet, ownKeys, type Matcher } from '@bough/core/internal'
import { isAccessorField } from '../base/accessors'
import type { Form } from '../format/encode'

/** A value, and where a walk has met it. */
export interface Place {
  readonly value: unknown
  readonly parent: Place | undefined
  readonly key: Key
  readonly depth: number
  /** What `omit` says here, unless it can match nothing here or below. */
  readonly omitted: Matcher | undefined
  /** Whether nothing may be cut out of it. Two keys, or members of a Set, that shared pieces would load as one. */
  readonly isWhole: boolean
  /** What an earlier tree had here. It only saves work. */
  readonly previous?: unknown
}

export function rootPlace(value: unknown, omitted?: Matcher, previous?: unknown): Place {
  return {
    value,
    parent: undefined,
    key: '',
    depth: 0,
    omitted: ifRelevant(omitted),
    isWhole: false,
    previous,
  }
}

export function placeBelow(parent: Place, key: Key, value: unknown, previous?: unknown): Place {
  const container = parent.value
  // To a pattern, the members of a Set are the items of an array.
  const omitted = parent.omitted?.below(isSet(container) ? [] : container, key, value)
  const { depth, isWhole } = parent
  return { value, parent, key, depth: depth + 1, omitted: ifRelevant(omitted), isWhole, previous }
}

/** Something that is written for the value at a place, such as its key or what its codec saves. */
export function placeWithin(place: Place, value: unknown): Place {
  return { ...place, value, parent: place, omitted: undefined, isWhole: true }
}

export function pathOf(place: Place): Key[] {
  const keys: Key[] = []
  for (let at: Place | undefined = place; at?.depth; at = at.parent) keys[at.depth - 1] = at.key
  return keys
}

export function closesCycle({ value, parent }: Place): boolean {
  for (let above = parent; above; above = above.parent) if (above.value === value) return true
  return false
}

/** Items, or keys and values in turn. A getter is code, and is not read. */
export function childrenOf(form: Form, container: object): readonly unknown[] {
  if (form === 'List') return container as unknown[]
  if (form === 'Set') return [...(container as Set<unknown>)]
  const children: unknown[] = []
  if (form === 'Map' || isEntityMap(container)) {
    ;(container as Map<unknown, unknown>).forEach((value, key) => children.push(key, value))
    return children
  }
  for (const key of ownKeys(container)) {
    if (!isAccessorField(container, key)) children.push(key, Reflect.get(container, key))
  }
  return children
}

function ifRelevant(omitted: Matcher | undefined): Matcher | undefined {
  return omitted?.isMatch || omitted?.isOpen ? omitted : undefined
}
