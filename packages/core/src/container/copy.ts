import { ARRAY, MAP, OBJECT, type Kind } from './kind'
import { LARGE, ownKeys, type Fields } from './read'

/** Prime, so that repeated writes of one depth do not always count the same level. */
const COUNT_EVERY = 13

// Counting the keys of every object would slow small copies, so only some are counted, and a large
// one passes the mark on to its copies. The mark picks the method and never affects the result.
const largeObjects = /* @__PURE__ */ new WeakSet<object>()
let copiesSinceCount = 0

function copyObject(source: Fields): Fields {
  if (++copiesSinceCount === COUNT_EVERY) {
    copiesSinceCount = 0
    if (Object.keys(source).length >= LARGE) largeObjects.add(source)
  }
  // Of plain objects, only those with this realm's prototype pass, and it is cheaper to ask.
  if (source instanceof Object && !largeObjects.has(source)) return { ...source }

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
