import { fail } from '../base/bough-error'
import { isDevelopment } from '../base/development'
import type { Key } from '../base/segment'

/** A word such as `name`, which follows a dot unless it starts the path. */
const WORD = /[^.[\]]+/y
/** An index or wildcard in brackets: `[0]`, `[-1]` or `[*]`. */
const INDEX = /\[(-?\d+|\*)\]/y
/** A JSON string in brackets: `["x.y"]`. */
const QUOTED = /\[("[^"\\]*(?:\\.[^"\\]*)*")\]/y

/** The one parser of paths and patterns. `readWord` decides what unquoted text means. */
export function scanPath<Word>(text: string, readWord: (word: string) => Word): (Word | Key)[] {
  const segments: (Word | Key)[] = []
  let position = 0
  while (position < text.length) {
    const token = readToken(text, position)
    if (!token) {
      const found = `Malformed path ${JSON.stringify(text)} (position ${position})`
      const advice =
        isDevelopment() && 'Write a.b[0]["x.y"]. If a part comes from a variable, use a tuple'
      fail('INVALID_PATH', [], found, advice)
    }
    segments.push(token.isQuoted ? token.text : readWord(token.text))
    position = token.end
  }
  return segments
}

interface Token {
  readonly text: string
  readonly isQuoted: boolean
  readonly end: number
}

function readToken(text: string, position: number): Token | undefined {
  if (text[position] !== '[') {
    if (position > 0 && text[position] !== '.') return undefined
    const word = matchAt(WORD, text, position === 0 ? 0 : position + 1)
    return word ? { text: word[0], isQuoted: false, end: WORD.lastIndex } : undefined
  }
  const index = matchAt(INDEX, text, position)
  if (index) return { text: index[1]!, isQuoted: false, end: INDEX.lastIndex }
  const quoted = matchAt(QUOTED, text, position)
  const key = quoted ? unquote(quoted[1]!) : undefined
  return key === undefined ? undefined : { text: key, isQuoted: true, end: QUOTED.lastIndex }
}

/** Runs a sticky RegExp at one position of a text. */
export function matchAt(regexp: RegExp, text: string, position: number): RegExpExecArray | null {
  regexp.lastIndex = position
  return regexp.exec(text)
}

function unquote(quoted: string): string | undefined {
  try {
    return JSON.parse(quoted)
  } catch {
    return undefined
  }
}
