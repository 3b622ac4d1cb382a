import type { AnyPath } from '@bough/core'
import { fail, isDevelopment, toSegments } from '@bough/core/internal'

/**
 * Writes a path of any form as a JSON Pointer (RFC 6901). A match, a symbol or a negative index has
 * no spelling there, and throws `INVALID_PATH`.
 *
 * @example
 * formatPointer(['users', 0, 'a/b']) // => '/users/0/a~1b'
 */
export function formatPointer(path: AnyPath): string {
  const segments = toSegments(path)
  return segments
    .map((segment, depth) => {
      if (typeof segment === 'string' || (typeof segment === 'number' && segment >= 0)) {
        return `/${`${segment}`.replaceAll('~', '~0').replaceAll('/', '~1')}`
      }
      const found = 'A JSON Pointer cannot hold a match, a symbol or a negative index'
      const advice = isDevelopment() && 'Use string keys, and indexes counted from 0'
      return fail('INVALID_PATH', segments.slice(0, depth + 1), found, advice)
    })
    .join('')
}
