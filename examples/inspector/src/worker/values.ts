import { plural, shorten } from '../format'
import { digitsOf } from './json-text'

export type Kind = 'object' | 'array' | 'string' | 'number' | 'literal'

export function kindOf(value: unknown): Kind {
  if (value === null || typeof value === 'boolean') return 'literal'
  if (typeof value === 'object') return Array.isArray(value) ? 'array' : 'object'
  return typeof value === 'string' && !digitsOf(value) ? 'string' : 'number'
}

// Listing a million keys is slow. An object never changes, so its list never goes stale.
const keyLists = new WeakMap<object, string[]>()

/** The children of a value by position. A leaf has none. */
export function childrenOf(value: unknown) {
  if (Array.isArray(value)) {
    return { count: value.length, at: (index: number): Child => [index, value[index]] }
  }
  const object = (kindOf(value) === 'object' ? value : EMPTY) as Record<string, unknown>
  const keys = keyLists.get(object) ?? Object.keys(object)
  keyLists.set(object, keys)
  return { count: keys.length, at: (index: number): Child => [keys[index]!, object[keys[index]!]] }
}

type Child = [key: string | number, value: unknown]

const EMPTY = {}

/** A value in a few words: `"text"`, `42` or `{ 3 keys }`. */
export function summarize(value: unknown): string {
  if (kindOf(value) === 'string') return JSON.stringify(shorten(String(value)))
  if (Array.isArray(value)) return value.length > 0 ? `[ ${plural(value.length, 'item')} ]` : '[]'
  if (Object.is(value, -0)) return '-0'
  if (kindOf(value) !== 'object') return shorten(digitsOf(value) ?? String(value))
  const { count } = childrenOf(value)
  return count > 0 ? `{ ${plural(count, 'key')} }` : '{}'
}
