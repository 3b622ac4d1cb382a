// Recognises the built-in classes of any realm. Values from an iframe, a `vm` context or Jest's
// `structuredClone` fail `instanceof`, and a tag alone can be faked. So a value that has the right tag
// is also given to a built-in method, which works only on the real thing.

function isForeign(value: unknown, tag: string, probe: (value: object) => unknown): boolean {
  if (typeof value !== 'object' || value === null || value instanceof Object) return false
  if (Object.prototype.toString.call(value) !== tag) return false
  try {
    probe(value)
    return true
  } catch {
    return false
  }
}

const probeMap = (value: object) => Map.prototype.keys.call(value)
const probeSet = (value: object) => Set.prototype.keys.call(value)
const probeDate = (value: object) => Date.prototype.getTime.call(value)
const probeRegExp = (value: object) => Reflect.get(RegExp.prototype, 'source', value)

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return value instanceof Map || isForeign(value, '[object Map]', probeMap)
}

export function isSet(value: unknown): value is Set<unknown> {
  return value instanceof Set || isForeign(value, '[object Set]', probeSet)
}

export function isDate(value: unknown): value is Date {
  return value instanceof Date || isForeign(value, '[object Date]', probeDate)
}

export function isRegExp(value: unknown): value is RegExp {
  return value instanceof RegExp || isForeign(value, '[object RegExp]', probeRegExp)
}

/**
 * React's elements, portals and contexts, and the components made by `memo`, `forwardRef` and `lazy`,
 * are plain objects. React tells them from data by this symbol, which JSON cannot hold.
 */
export function isReactValue(object: object): boolean {
  // Every object is asked, and this takes half as long as `in`.
  return (
    Object.prototype.hasOwnProperty.call(object, '$$typeof') &&
    typeof (object as { $$typeof: unknown }).$$typeof === 'symbol'
  )
}
