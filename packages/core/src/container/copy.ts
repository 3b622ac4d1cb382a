import { ARRAY, MAP, OBJECT, type Kind } from './kind'
import { hasKey, LARGE, withSymbols, type Fields } from './read'

/** Up to this many keys, V8 keeps what `Object.assign` makes in its fast form. */
const SMALL = 16

/** The three ways give the same copy. Each is the fastest for its size. */
function copyObject(source: Fields): Fields {
  const keys = Object.keys(source)
  // Of plain objects, only those with this realm's prototype pass, and it is cheaper to ask.
  if (keys.length < LARGE && source instanceof Object) {
    try {
      // Unlike spread, it stays fast however many shapes it has seen.
      if (keys.length <= SMALL && !hasKey(OBJECT, source, '__proto__'))
        return Object.assign({}, source)
    } catch {
      // A frozen Object.prototype refuses the assignment of a key such as `constructor`.
    }
    return { ...source }
  }

  const copy: Fields = Object.create(null)
  for (const key of withSymbols(keys, source)) copy[key] = source[key]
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
