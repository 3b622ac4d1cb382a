import { fail, ownKeys, Trail, typeName, kindOf, ARRAY, OBJECT, type Key } from '@bough/core'
import { stringify } from 'devalue'

/** The only key of an object that stands for something JSON has no form for. */
export const TAG = '$'

// State is immutable, so a write serialises only the objects that are new since the last one.
const texts = /* @__PURE__ */ new WeakMap<object, string>()

/** Writes a value as JSON text. Fields that hold functions are code, and are left out. */
export function encode(value: unknown): string {
  return encodeAt(value, 0, new Trail())
}

function encodeAt(value: unknown, depth: number, trail: Trail): string {
  if (typeof value !== 'object' || !value) return encodeLeaf(value, depth, trail)
  let text = texts.get(value)
  if (text === undefined) texts.set(value, (text = encodeObject(value, depth, trail)))
  return text
}

function encodeObject(value: object, depth: number, trail: Trail): string {
  const parts: string[] = []
  const kind = kindOf(value)
  const encodeChild = (key: unknown, child: unknown) => {
    trail.path[depth] = key as Key
    return encodeAt(child, depth + 1, trail)
  }

  if (kind === OBJECT) {
    const keys = ownKeys(value)
    const hasPrototype = Object.getPrototypeOf(value) !== null
    const isJson = hasPrototype && !Object.hasOwn(value, TAG) && typeof keys.at(-1) !== 'symbol'
    trail.enter(value, depth, keys.length)
    for (const key of keys) {
      const child = (value as Record<Key, unknown>)[key]
      if (typeof child === 'function') continue
      parts.push(encodeChild(key, key) + (isJson ? ':' : ',') + encodeChild(key, child))
    }
    return isJson ? `{${parts.join()}}` : tagged(hasPrototype ? 'Object' : 'NullObject', parts)
  }

  if (kind !== ARRAY && !(value instanceof Map || value instanceof Set)) {
    return encodeLeaf(value, depth, trail)
  }
  const type = kind === ARRAY ? 'Array' : typeName(value)
  if (type === 'Map') {
    const map = value as Map<unknown, unknown>
    trail.enter(value, depth, map.size)
    for (const [key, child] of map) parts.push(encodeChild(key, key), encodeChild(key, child))
  } else if (type === 'Array' || type === 'Set') {
    const items = kind === ARRAY ? (value as unknown[]) : [...(value as Set<unknown>)]
    trail.enter(value, depth, items.length)
    for (let index = 0; index < items.length; index++) parts.push(encodeChild(index, items[index]))
  } else refuse(value, depth, trail)
  return kind === ARRAY ? `[${parts.join()}]` : tagged(type, parts)
}

function encodeLeaf(value: unknown, depth: number, trail: Trail): string {
  const isJsonNumber = Number.isFinite(value) && !Object.is(value, -0)
  if (typeof value === 'string' || typeof value === 'boolean' || isJsonNumber || value === null) {
    return JSON.stringify(value)
  }
  if (typeof value === 'symbol') {
    const key = Symbol.keyFor(value) ?? refuse(value, depth, trail)
    return tagged('Symbol', [JSON.stringify(key)])
  }
  try {
    return tagged('Value', [stringify(value)])
  } catch {
    return refuse(value, depth, trail)
  }
}

function tagged(type: string, parts: string[]): string {
  return `{"${TAG}":[${[`"${type}"`, ...parts].join()}]}`
}

function refuse(value: unknown, depth: number, trail: Trail): never {
  const advice =
    typeof value === 'symbol' ? 'Make it with Symbol.for' : 'Keep plain data in its place'
  // A Map's key may be anything, but only a primitive has a place in a path.
  const path = trail.path.slice(0, depth).map((key) => (Object(key) === key ? typeName(key) : key))
  const found = `Cannot save ${typeName(value)}`
  return fail('NOT_SERIALIZABLE', path, found, `${advice}, or leave it out of paths`)
}
