import { fail } from '../bough-error'
import { kindOf, OBJECT } from '../container/kind'
import { putField } from '../container/put'
import { keysOf, sizeOf } from '../container/read'
import { appendSegment } from '../path/print-path'
import { DEEP } from '../pattern/pattern'
import { rewrite, SKIP } from '../traverse/rewrite'

/**
 * Turns nested objects and arrays into one record whose keys are string paths. Empty containers
 * are kept as values, and so are Maps, which a string path could not bring back.
 *
 * @example
 * flatten({ a: { b: [1] }, 'x.y': {} }) // => { 'a.b[0]': 1, '["x.y"]': {} }
 */
export function flatten(state: unknown): Record<string, unknown> {
  const flat: Record<string, unknown> = {}
  const texts = ['']
  rewrite(state, [DEEP], {
    enter(node, depth, { path }) {
      if (depth > 0) {
        const key = path[depth - 1]!
        if (typeof key === 'symbol') {
          const found = 'A symbol key has no string path'
          fail('INVALID_PATH', path.slice(0, depth), found, 'Remove it with omitDeep first')
        }
        texts[depth] = appendSegment(texts[depth - 1]!, key)
      }
      const kind = kindOf(node)
      const isOpened =
        typeof kind === 'number' &&
        ((depth === 0 && kind === OBJECT) || sizeOf(node, keysOf(kind, node)) > 0)
      if (isOpened) return undefined
      putField(flat, texts[depth]!, node)
      return SKIP
    },
  })
  return flat
}
