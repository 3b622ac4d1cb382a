/** The text on both sides of a fault. */
export interface Excerpt {
  before: string
  after: string
}

export function excerptOf(bytes: Uint8Array, line: number, column: number): Excerpt {
  const [a, b] = bytes
  const encoding = a === 0 || a === 0xfe ? 'utf-16be' : b === 0 || a === 0xff ? 'utf-16le' : 'utf-8'
  const text = new TextDecoder(encoding).decode(bytes)
  const lineEnd = /\r\n?|\n/g
  for (let passed = 1; passed < line; passed++) lineEnd.test(text)
  const at = lineEnd.lastIndex + column - 1
  return { before: text.slice(Math.max(0, at - 200), at), after: text.slice(at, at + 200) }
}
