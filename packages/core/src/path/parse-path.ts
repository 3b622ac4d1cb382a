import { fail, typeName } from '../base/bough-error'
import { isDevelopment } from '../base/development'
import { toSegments } from './to-segments'

/**
 * Turns a string path into a tuple. Unquoted digits become a number.
 *
 * @example
 * parsePath('a.b[0]["x.y"]') // => ['a', 'b', 0, 'x.y']
 */
export function parsePath(text: string): (string | number)[] {
  if (typeof text !== 'string') {
    const advice = isDevelopment() && 'Pass a string path'
    fail('INVALID_PATH', [], `Cannot parse ${typeName(text)}`, advice)
  }
  return [...toSegments(text)] as (string | number)[]
}
