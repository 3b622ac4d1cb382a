import { fail } from '../base/bough-error'
import { isDevelopment } from '../base/development'
import type { Key } from '../base/segment'

/**
 * One segment, in one of three forms:
 * - a word such as `name`, which follows a dot unless it starts the path;
 * - an index or wildcard in brackets: `[0]`, `[-1]` or `[*]`;
 * - a JSON string in brackets: `["x.y"]`.
 */
const SEGMENT = /(?:^|(?!^)\.)([^.[\]]+)|\[(-?\d+|\*)\]|\[("[^"\\]*(?:\\.[^"\\]*)*")\]/y

/** The one parser of paths and patterns. `readWord` decides what unquoted text means. */
export function scanPath<Word>(text: string, readWord: (word: string) => Word): (Word | Key)[] {
  const segments: (Word | Key)[] = []
  let position = 0
  while (position < text.length) {
    SEGMENT.lastIndex = position
    const [token, word, index, quoted] = SEGMENT.exec(text) ?? []
    const key = quoted ? unquote(quoted) : (word ?? index)
    if (key === undefined) {
      const found = `Malformed path ${JSON.stringify(text)} (position ${position})`
      const advice =
        isDevelopment() && 'Write a.b[0]["x.y"]. If a part comes from a variable, use a tuple'
      fail('INVALID_PATH', [], found, advice)
    }
    segments.push(quoted ? key : readWord(key))
    position += token!.length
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
