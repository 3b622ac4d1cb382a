import { printParseErrorCode, type ParseErrorCode } from 'jsonc-parser'
import { shorten } from './position'

type Explanation = readonly [found: string, advice: string]

/** Faults within a token, by the name that jsonc-parser gives them. */
const IN_TOKEN: Readonly<Record<string, Explanation>> = {
  InvalidCommentToken: ['A comment', 'Remove it, or parse without strict'],
  UnexpectedEndOfComment: ['An unclosed comment', 'End it with */'],
  UnexpectedEndOfString: [
    'An unclosed string',
    String.raw`End it with ", and write a line break as \n`,
  ],
  UnexpectedEndOfNumber: ['An unfinished number', 'Put digits after a dot or an exponent'],
  InvalidUnicode: [
    'A bad Unicode escape in the string',
    String.raw`Follow \u with four hex digits`,
  ],
  InvalidEscapeCharacter: ['A bad escape in the string', String.raw`Write a backslash as \\`],
  InvalidCharacter: ['A control character in the string', String.raw`Escape it, as in \t`],
}

/** What to do about a token that is out of place. */
const EXPECTED: Readonly<Record<string, string>> = {
  InvalidSymbol: 'Use a string in double quotes, a decimal number, true, false or null',
  PropertyNameExpected: 'Expected a key in double quotes',
  ValueExpected: 'Expected a value',
  ColonExpected: 'Expected a colon',
  CommaExpected: 'Expected a comma or a closing bracket',
  EndOfFileExpected: 'A JSON text holds one value. Parse JSON Lines one line at a time',
}

const INVISIBLE = /[\p{C}\p{Z}]/gu

/** Says what is wrong with the token at `offset`, and what to do. */
export function explain(
  error: ParseErrorCode,
  text: string,
  offset: number,
  length: number,
  strict: boolean,
): Explanation {
  const name = printParseErrorCode(error)
  const inToken = IN_TOKEN[name]
  if (inToken) return inToken

  const before = text.slice(0, offset).trimEnd()
  const token = text.slice(offset, offset + length)
  if (!token) {
    return before
      ? ['The text ends too early', 'Check that it is complete']
      : ['The text is empty', 'Pass a JSON value']
  }
  if (strict && before.endsWith(',') && (token === ']' || token === '}')) {
    return [`A comma before ${token}`, 'Remove it, or parse without strict']
  }
  const found = `Unexpected ${shorten(token).replaceAll(INVISIBLE, printCodePoint)}`
  if (token.includes('\0')) {
    return [found, 'If this is UTF-16 that was read as UTF-8, pass the bytes instead']
  }
  const hasLeadingZero = text[offset - 1] === '0' && /^\d/.test(token)
  return [
    found,
    hasLeadingZero ? 'Drop the leading zero, or use a string' : (EXPECTED[name] ?? name),
  ]
}

function printCodePoint(char: string): string {
  const hex = char.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')
  return char === ' ' ? char : `<U+${hex}>`
}
