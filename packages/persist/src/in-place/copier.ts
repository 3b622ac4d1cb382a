// Copies one container, from the store to a snapshot or the other way. The caller copies the children.
import { EntityMap, type Key } from '@bough/core'
import {
  ABSENT,
  ARRAY,
  changesBetween,
  childAt,
  copyOf,
  isEntityMap,
  isSameList,
  isSet,
  keysOf,
  kindOf,
  noteChange,
  OBJECT,
  put,
  putOrRemove,
  sizeOf,
  valueAt,
  type Kind,
  type Matcher,
} from '@bough/core/internal'
import { hasStoredForm } from '../format/encode'
import { copyWithAccessors, isAccessor, isAccessorField } from '../saved/accessors'

/** From this many children, a container's copy is made from that of its previous version. */
const WIDE = 32

/** For each container on the way down, its unfinished copy. */
export type Ancestors = Map<unknown, unknown>

/** A previous version of a container, and the copy of that. */
export interface Earlier {
  readonly source: unknown
  readonly copy: unknown
  /** Whether `source` has changed in place since it was copied. */
  readonly isStale?: boolean
}

export type CopyChild = (child: unknown, below: Matcher, key: Key) => unknown

export class Copier {
  /** The wide containers that hold nothing but their children: no accessors, and no class's own data. */
  readonly #wide = new WeakSet<object>()

  /** `earlier` only saves work. */
  copy(
    container: object,
    earlier: Earlier | undefined,
    omitted: Matcher,
    ancestors: Ancestors,
    copyChild: CopyChild,
  ): unknown {
    return (
      (earlier && this.#update(container, earlier, omitted, ancestors, copyChild)) ??
      this.#copyChildren(container, omitted, ancestors, copyChild)
    )
  }

  /** Whether a container that was copied, or its copy, is worth building on. */
  isWide(container: unknown): boolean {
    return this.#wide.has(container as object)
  }

  #copyChildren(container: object, omitted: Matcher, ancestors: Ancestors, copyChild: CopyChild) {
    if (container instanceof EntityMap && container.constructor === EntityMap) {
      return this.#copyEntities(container, omitted, ancestors, copyChild)
    }
    const source = listed(container)
    const kind = kindOf(source)!
    const allKeys = keysOf(kind, source)
    const keys = kind === OBJECT ? allKeys!.filter((key) => !isAccessorField(source, key)) : allKeys
    const hasAccessors = keys?.length !== allKeys?.length
    const size = sizeOf(source, keys)
    const members = source === container ? undefined : new Set()

    let copy = hasAccessors ? copyWithAccessors(kind, source) : copyOf(kind, source)
    for (let index = 0; index < size; index++) {
      const key = keys ? keys[index]! : index
      const child = valueAt(kind, source, key)
      let next = child
      if (isObject(child)) {
        ancestors.set(container, members ?? copy)
        next = copyChild(child, omitted.below(source, key, child), key)
      }
      if (members) members.add(next)
      // Only a write makes a copy of a custom container.
      else if (isObject(child) || copy === source) copy = put(kind, copy, key, next)
    }
    ancestors.delete(container)
    if (size >= WIDE && !hasAccessors && hasStoredForm(container)) {
      // Either of the two may be copied next.
      this.#wide.add(container).add(copy as object)
    }
    return members ?? copy
  }

  /** The fast path for loading many entities: building the map once is cheaper than a write for each. */
  #copyEntities(map: EntityMap, omitted: Matcher, ancestors: Ancestors, copyChild: CopyChild) {
    const entries: [string, unknown][] = []
    ancestors.set(map, map)
    map.forEach((child, key) => {
      const next = isObject(child) ? copyChild(child, omitted.below(map, key, child), key) : child
      entries.push([key, next])
    })
    ancestors.delete(map)
    const copy = new EntityMap(entries)
    if (map.size >= WIDE) this.#wide.add(map).add(copy)
    return copy
  }

  /** The fast path for a few edits in a wide container, such as a table. */
  #update(
    container: object,
    earlier: Earlier,
    omitted: Matcher,
    ancestors: Ancestors,
    copyChild: CopyChild,
  ): unknown {
    if (!this.#wide.has(earlier.copy as object)) return undefined
    if (Object.getPrototypeOf(earlier.source) !== Object.getPrototypeOf(container)) return undefined
    const kind = kindOf(container)!
    const keys = keysToUpdate(kind, container, earlier)
    if (!keys) return undefined

    let copy = copyOf(kind, earlier.copy)
    let hasNewKeys = false
    ancestors.set(container, copy)
    for (const key of keys) {
      const child = kind === ARRAY ? valueAt(kind, container, key) : childAt(kind, container, key)
      const old = childAt(kind, copy, key)
      const next = isObject(child)
        ? copyChild(child, omitted.below(container, key, child), key)
        : child
      hasNewKeys ||= old === ABSENT && kind !== ARRAY
      if (!Object.is(old, next)) copy = putOrRemove(kind, copy, key, next)
    }
    ancestors.delete(container)
    if (hasNewKeys && !isSameList(keysOf(kind, copy)!, keysOf(kind, container)!)) return undefined
    if (keys.length === 1) noteChange(earlier.copy, copy, keys[0]!)
    this.#wide.add(container).add(copy as object)
    return copy
  }
}

/** The keys at which a container may differ from its previous version, if that is simple to tell. */
function keysToUpdate(kind: Kind, container: object, { source, isStale }: Earlier) {
  if (isStale) {
    // An `EntityMap` is costly to build, and only its values can have changed in place.
    return source === container && isEntityMap(container) ? keysOf(kind, container) : undefined
  }
  const hasShrunk = kind === ARRAY && (source as unknown[]).length > (container as unknown[]).length
  if (hasShrunk) return undefined
  const { keys, keepsOrder } = changesBetween(source, container)
  return keepsOrder && !keys.some((key) => isAccessor(container, key)) ? keys : undefined
}

/** A Set's members are gone through as the items of an array. */
export function listed(container: object): object {
  return isSet(container) ? [...container] : container
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}
