import { ABSENT } from '../container/read'
import { lookup } from './lookup'
import type { AnyPath } from './segment'
import { toSegments } from './to-segments'

/**
 * Tells whether a path is present, even if its value is `undefined`.
 *
 * @example
 * hasIn({ a: undefined }, 'a') // => true
 */
export function hasIn(state: unknown, path: AnyPath): boolean {
  return lookup(state, toSegments(path)) !== ABSENT
}
