import { fail } from '../bough-error'
import type { Key } from './segment'

const TOKEN = /\.([^.[\]]+)|\[(?:(-?\d+|\*)|("[^"\\]*(?:\\.[^"\\]*)*"))\]/y

/** Reads digits as a number, where that number is written the same way again. */
export function toKey(text: string): string | number {
  const number = +text
  return Number.isSafeInteger(number) && `${number}` === text ? number : text
}

/** The library's one parser. `readWord` decides what an unquoted word means. */
export function scanPath<Word>(text: string, readWord: (word: string) => Word): (Word | Key)[] {
  const segments: (Word | Key)[] = []
  // With a leading dot, the first word is like every other.
  const source = !text || text[0] === '[' ? text : `.${text}`
  for (let position = 0; position < source.length; position = TOKEN.lastIndex) {
    TOKEN.lastIndex = position
    const [, word, index, quoted] = TOKEN.exec(source) ?? []
    const segment = quoted ? unquote(quoted) : (word ?? index)
    if (segment === undefined) {
      const at = position && position + text.length - source.length
      const found = `Malformed path ${JSON.stringify(text)} (position ${at})`
      fail('INVALID_PATH', [], found, 'Write a.b[0]["x.y"], or use a tuple')
    }
    segments.push(quoted ? segment : readWord(segment))
  }
  return segments
}

function unquote(quoted: string): string | undefined {
  try {
    return JSON.parse(quoted)
  } catch {
    return undefined
  }
}
