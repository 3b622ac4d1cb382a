import { ARRAY, MAP, OBJECT, type Kind } from './kind'
import { hasKey, LARGE, ownKeys, type Fields } from './read'

/** Up to this many keys, V8 keeps what `Object.assign` makes in its fast form. */
const SMALL = 16

// Counting a large object lists its keys, so its copies are marked. That never affects a result.
const largeObjects = /* @__PURE__ */ new WeakSet<object>()

/** The three ways give the same copy. Each is the fastest for its size. */
function copyObject(source: Fields): Fields {
  // Of plain objects, only those with this realm's prototype pass, and it is cheaper to ask.
  if (source instanceof Object && !largeObjects.has(source)) {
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

  const copy: Fields = Object.create(null)
  const keys = ownKeys(source)
  for (const key of keys) copy[key] = source[key]
  if (keys.length >= LARGE) largeObjects.add(copy)
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(source))
}

/** The library's one shallow copy. A custom container needs none, as its writes make their own. */
export function copyOf(kind: Kind, container: unknown): unknown {
  if (kind === OBJECT) return copyObject(container as Fields)
  if (kind === ARRAY) return (container as unknown[]).slice()
  if (kind !== MAP) return container
  const prototype: object = Object.getPrototypeOf(container)
  // Only a subclass has fields to keep. immer 10 freezes a plain Map by assigning over its methods.
  const fields = prototype !== Map.prototype && container
  // A subclass's constructor may want other arguments, so it is not called.
  return Object.setPrototypeOf(
    Object.assign(new Map(container as Map<unknown, unknown>), fields),
    prototype,
  )
}
