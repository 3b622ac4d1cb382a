import { fail, typeName } from '../base/bough-error'
import { isDevelopment } from '../base/development'
import type { Key } from '../base/segment'
import { isText } from './pattern'

/**
 * A pattern step that tests keys, made by `glob`.
 *
 * @example
 * const textFiles: Glob = glob('*.txt')
 */
export interface Glob {
  (value: unknown, key: Key): boolean
  /** The text it was made from. */
  readonly source: string
}

const STAR = 0
const ONE = 1
type Token = string | typeof STAR | typeof ONE

/**
 * A pattern step for the keys that fit a glob: `*` is any text, `?` is one character, and a
 * backslash makes the next character literal.
 *
 * @example
 * removeAll({ 'a.txt': 1, 'b.png': 2 }, [glob('*.txt')]) // => { 'b.png': 2 }
 */
export function glob(source: string): Glob {
  const capture = compileGlob(source)
  const test = (_value: unknown, key: Key) => isText(key) && !!capture(`${key}`)
  return Object.assign(test, { source })
}

/** Makes a matcher that gives what each wildcard took, the earlier ones taking the least. */
export function compileGlob(source: string): (text: string) => string[] | undefined {
  if (typeof source !== 'string') {
    const advice = isDevelopment() && 'Pass a string'
    fail('INVALID_ARGUMENT', [], `Cannot make a glob of ${typeName(source)}`, advice)
  }
  const tokens = (source.match(/\\?./gsu) ?? []).map((part): Token => {
    if (part === '*') return STAR
    if (part === '?') return ONE
    return part.length > 1 && part[0] === '\\' ? part.slice(1) : part
  })
  return (text) => {
    const characters = Array.from(text)
    const starts = align(tokens, characters)
    return (
      starts &&
      tokens.flatMap((token, at) =>
        typeof token === 'string' ? [] : characters.slice(starts[at], starts[at + 1]).join(''),
      )
    )
  }
}

/** Where each token starts. Only the latest star is ever retried, so the work is not exponential. */
function align(tokens: readonly Token[], characters: readonly string[]): number[] | undefined {
  const starts: number[] = []
  let at = 0
  let position = 0
  let star = -1
  let starEnd = 0
  while (at < tokens.length || position < characters.length) {
    const token = tokens[at]
    if (token === STAR) {
      star = at
      starEnd = position
      starts[at++] = position
    } else if (position < characters.length && (token === ONE || token === characters[position])) {
      starts[at++] = position++
    } else if (star >= 0 && starEnd < characters.length) {
      at = star + 1
      position = ++starEnd
    } else return undefined
  }
  return starts
}
