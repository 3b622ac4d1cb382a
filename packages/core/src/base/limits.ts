import { fail } from './bough-error'
import { isDevelopment } from './development'
import type { Segment } from './segment'

/** The most levels of nesting that a value or a path may have. */
export const MAX_DEPTH = 2000

/** The most nodes that one call visits. */
export const MAX_NODES = 20_000_000

/** Only the start of the path is named, to keep the message readable. */
export function failTooDeep(path: readonly Segment[]): never {
  const advice = isDevelopment() && 'Keep long chains flat, with ids in place of nested objects'
  fail('TOO_DEEP', path.slice(0, 8), `Over ${MAX_DEPTH} levels of nesting`, advice)
}
