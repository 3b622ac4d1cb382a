import { keepExtraFields } from './array-fields'
import { ARRAY, MAP, OBJECT, type Kind } from './kind'
import { hasKey, LARGE, ownKeys, type Fields } from './read'

/** Up to this many keys, V8 keeps what `Object.assign` makes in its fast form. */
const SMALL = 16

// Counting the keys of a large object means listing them. Its copies are remembered here, so that
// they need not be counted again. This only chooses the way to copy, and never affects a result.
const largeObjects = /* @__PURE__ */ new WeakSet<object>()

/**
 * The errors of Safari and Bun have a `line`, and those of Firefox a `lineNumber`. Being wrong about the
 * engine costs time, never a result.
 */
const isV8 = /* @__PURE__ */ (() => !['line', 'lineNumber'].some((name) => name in new Error()))()

/**
 * There are three ways, which give the same copy. Assignment is the fastest for the small objects on a
 * path. For a table of records a loop is twice as fast as spread in V8, but a third as fast in the other
 * engines. Spread serves everything else.
 */
function copyObject(source: Fields): Fields {
  // `instanceof` is the cheapest way to learn that a plain object has this realm's prototype.
  if (!(source instanceof Object)) return copyByLoop(source)

  if (!largeObjects.has(source)) {
    // Object.keys would leave as much garbage as the copy is large.
    let size = 0
    for (const _ in source) size++
    try {
      // Unlike spread, it stays fast however many shapes it has seen.
      if (size <= SMALL && !hasKey(OBJECT, source, '__proto__')) return Object.assign({}, source)
    } catch {
      // A frozen Object.prototype refuses the assignment of a key such as `constructor`.
    }
    if (size < LARGE) return { ...source }
  }

  if (isV8) return copyByLoop(source)
  const copy = { ...source }
  largeObjects.add(copy)
  return copy
}

function copyByLoop(source: Fields): Fields {
  // Without a prototype, every key is assigned as an own key, even `__proto__`.
  const copy: Fields = Object.create(null)
  const keys = ownKeys(source)
  for (const key of keys) copy[key] = source[key]
  if (keys.length >= LARGE) largeObjects.add(copy)
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(source))
}

/** Whether an object is a copy with many keys. It may be false for one that was made elsewhere. */
export function isKnownLarge(object: object): boolean {
  return largeObjects.has(object)
}

/** immer puts this key on its drafts. */
const IMMER_DRAFT = /* @__PURE__ */ Symbol.for('immer-state')

function copyMap(source: Map<unknown, unknown>): Map<unknown, unknown> {
  // A subclass's constructor may want other arguments, so it is not called.
  const copy = new Map(source)
  const prototype: object = Object.getPrototypeOf(source)
  // A draft is a subclass whose methods write to the draft. With its class, a copy would do so too.
  if (prototype === Map.prototype || IMMER_DRAFT in source) return copy
  // Only a subclass has fields to keep. immer 10 freezes a plain Map by assigning over its methods.
  const isSubclass = Object.getPrototypeOf(Object.getPrototypeOf(prototype)) !== null
  return Object.setPrototypeOf(isSubclass ? Object.assign(copy, source) : copy, prototype)
}

/** The library's one shallow copy. A custom container needs none, as its writes make their own. */
export function copyOf(kind: Kind, container: unknown): unknown {
  if (kind === OBJECT) return copyObject(container as Fields)
  if (kind === ARRAY) return copyArray(container as unknown[])
  return kind === MAP ? copyMap(container as Map<unknown, unknown>) : container
}

export function copyArray<Item>(source: readonly Item[]): Item[] {
  return keepExtraFields(source, source.slice())
}
