import { fail } from '../base/bough-error'
import { isDevelopment } from '../base/development'
import { appendSegment } from '../base/print-path'
import { extraFieldsOf } from '../container/array-fields'
import { ARRAY, kindOf, OBJECT } from '../container/kind'
import { putField } from '../container/put'
import { keysOf, sizeOf } from '../container/read'
import { DEEP } from '../pattern/pattern'
import { rewrite, SKIP } from '../pattern/rewrite'

/** V8 all but hangs when an object passes 2^23 keys. */
const MAX_KEYS = 8_000_000
/** Counting is much faster than flattening, so a result this large is counted before it goes on. */
const COUNT_FROM = 500_000

/**
 * Turns nested objects and arrays into one record whose keys are string paths. Empty containers
 * are kept as values, and so are Maps and arrays with named fields, which a string path could not bring back.
 *
 * @example
 * flatten({ a: { b: [1] }, 'x.y': {} }) // => { 'a.b[0]': 1, '["x.y"]': {} }
 */
export function flatten(state: unknown): Record<string, unknown> {
  const flat: Record<string, unknown> = {}
  const texts = ['']
  let size = 0
  rewrite(state, [DEEP], {
    enter(node, depth, { path }) {
      if (depth > 0) {
        const key = path[depth - 1]!
        if (typeof key === 'symbol') {
          const found = 'A symbol key has no string path'
          const advice = isDevelopment() && 'Remove it with omitDeep first'
          fail('INVALID_PATH', path.slice(0, depth), found, advice)
        }
        texts[depth] = appendSegment(texts[depth - 1]!, key)
      }
      if (isOpened(node, depth)) return undefined
      if (++size === COUNT_FROM) checkKeyCount(state)
      putField(flat, texts[depth]!, node)
      return SKIP
    },
  })
  return flat
}

function isOpened(node: unknown, depth: number): boolean {
  const kind = kindOf(node)
  if (typeof kind !== 'number' || (kind === ARRAY && extraFieldsOf(node as unknown[]))) return false
  return (depth === 0 && kind === OBJECT) || sizeOf(node, keysOf(kind, node)) > 0
}

function checkKeyCount(state: unknown): void {
  let size = 0
  rewrite(state, [DEEP], {
    enter(node, depth) {
      if (isOpened(node, depth)) return undefined
      if (++size > MAX_KEYS)
        fail('TOO_LARGE', [], `Over ${MAX_KEYS} flat keys`, isDevelopment() && 'Use walk instead')
      return SKIP
    },
  })
}
