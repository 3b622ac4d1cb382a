// JSON.parse is several times faster than any parser in JavaScript. It differs from `parseFully`
// only in what it refuses, and on duplicate keys, big numbers and the limits. Those are ruled out here.
import { ABSENT, fail, isDevelopment, MAX_DEPTH, MAX_NODES } from '@bough/core/internal'
import { isKept, keepsEveryDigit, SAFE_DIGITS, type BigNumbers } from './numbers'

const QUOTE = 0x22
const COMMA = 0x2c
const MINUS = 0x2d
const DOT = 0x2e
const SLASH = 0x2f
const ZERO = 0x30
const NINE = 0x39
const COLON = 0x3a
const OPEN_BRACKET = 0x5b
const BACKSLASH = 0x5c
const CLOSE_BRACKET = 0x5d
const OPEN_BRACE = 0x7b
const CLOSE_BRACE = 0x7d

/** With no exponent, a number of this many characters is not so small that it is read as 0. */
const SAFE_LENGTH = 300

/** Gives what `parseFully` would, or `ABSENT` where that cannot be shown. */
export function parseNatively(text: string, bigNumbers: BigNumbers, keepsLast: boolean): unknown {
  const keysInText = survey(text, bigNumbers)
  if (keysInText === undefined) return ABSENT
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch {
    return ABSENT
  }
  // A duplicate is the only way for a key of the text to be missing from the value.
  return keepsLast || countKeys(value) === keysInText ? value : ABSENT
}

export function failTooManyValues(): never {
  const advice = isDevelopment() && 'Split it, or use a streaming parser'
  fail('TOO_LARGE', [], `Over ${MAX_NODES} values in JSON text`, advice)
}

/**
 * Counts the keys, one to each colon outside a string. It gives up at a comment, too deep a level
 * or a big number. On invalid text the count means nothing, but then JSON.parse throws.
 */
function survey(text: string, bigNumbers: BigNumbers): number | undefined {
  let keys = 0
  let depth = 0
  let values = 0
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code === QUOTE) at = endOfString(text, at)
    else if (code === COLON) keys++
    else if (code === COMMA) {
      if (++values > MAX_NODES) failTooManyValues()
    } else if (code === OPEN_BRACE || code === OPEN_BRACKET) {
      if (++depth > MAX_DEPTH) return undefined
      // An empty container has no first value. With a space inside it is counted as having one.
      if (text.charCodeAt(at + 1) !== code + 2 && ++values > MAX_NODES) failTooManyValues()
    } else if (code === CLOSE_BRACE || code === CLOSE_BRACKET) depth--
    else if (code === SLASH) return undefined
    else if (isDigit(code)) {
      const end = endOfPlainNumber(text, at, bigNumbers)
      if (end === undefined) return undefined
      at = end - 1
    }
  }
  return keys
}

function endOfString(text: string, start: number): number {
  let at = start + 1
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code === QUOTE) break
    if (code === BACKSLASH) at++
  }
  return at
}

/** Where a number ends, or `undefined` if the policy reads it otherwise than JSON.parse does. */
function endOfPlainNumber(text: string, start: number, bigNumbers: BigNumbers): number | undefined {
  let end = endOfDigits(text, start)
  let isDoubtful = end - start > SAFE_DIGITS
  if (text.charCodeAt(end) === DOT) end = endOfDigits(text, end + 1)
  if (text[end] === 'e' || text[end] === 'E') {
    isDoubtful = true
    end = endOfDigits(
      text,
      end + (text.charCodeAt(end + 1) === MINUS || text[end + 1] === '+' ? 2 : 1),
    )
  }
  const safeLength = keepsEveryDigit(bigNumbers) ? SAFE_DIGITS : SAFE_LENGTH
  if (!isDoubtful && end - start <= safeLength) return end
  const digits = text.slice(start, end)
  return isKept(digits, Number(digits), bigNumbers) ? end : undefined
}

function endOfDigits(text: string, start: number): number {
  let end = start
  while (end < text.length && isDigit(text.charCodeAt(end))) end++
  return end
}

function isDigit(code: number): boolean {
  return code >= ZERO && code <= NINE
}

function countKeys(value: unknown): number {
  if (typeof value !== 'object' || !value) return 0
  const isArray = Array.isArray(value)
  const children: unknown[] = isArray ? value : Object.values(value)
  let count = isArray ? 0 : children.length
  for (const child of children) if (typeof child === 'object') count += countKeys(child)
  return count
}
