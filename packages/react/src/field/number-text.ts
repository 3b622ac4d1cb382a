// Numbers as people type them. A point is a decimal mark everywhere, and so is the locale's own
// mark. Thousands separators are neither shown nor read, and text that could be read either way
// is refused.

import type { Segment } from '@bough/core'
import { ensure, fail, isDevelopment } from '@bough/core/internal'

/** How one locale writes numbers. */
export interface Notation {
  readonly decimalMark: string
  /** The locale's own ten digits, from zero up. */
  readonly digits: readonly string[]
}

/** The number that some text stands for, or else what to tell the person who typed it. */
export type Reading =
  | { readonly number: number; readonly error?: undefined }
  | { readonly number?: undefined; readonly error: string }

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i
const LOOKS_LIKE_THOUSANDS = /^[+-]?[1-9]\d{0,2}\.\d{3}$/
const MINUS_SIGN = '\u2212'
const ARABIC_DECIMAL_MARK = '\u066b'
/** Engines disagree on which Arabic locales use these, so all locales take them. Both sets start at a multiple of 16. */
const ARABIC_DIGIT = /[\u0660-\u0669\u06f0-\u06f9]/
/** An IME types these in place of ASCII. */
const FULL_WIDTH = /[\uff01-\uff5e]/
/** Invisible marks that keep a minus on the proper side in right-to-left text. */
const DIRECTION_MARKS = /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g

const notations = /* @__PURE__ */ new Map<string | undefined, Notation>()

/** Gives `undefined` if `locale` is no language tag. */
function findNotation(locale: string | undefined): Notation | undefined {
  try {
    return ensure(notations, locale, () => {
      const sample = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).format(1.5)
      const format = new Intl.NumberFormat(locale)
      return {
        decimalMark: sample.includes(',') ? ',' : '.',
        digits: Array.from({ length: 10 }, (_, digit) => format.format(digit)),
      }
    })
  } catch {
    return undefined
  }
}

/** The notation of the `locale` option of the field at `path`. */
export function notationOf(locale: string, path: readonly Segment[]): Notation {
  return (
    findNotation(locale) ??
    fail(
      'INVALID_ARGUMENT',
      path,
      `The locale ${JSON.stringify(locale)} is not a language tag, so it cannot be used for the field`,
      isDevelopment() &&
        "Write it with a hyphen, as in 'de-CH', or leave it out to use the browser's",
    )
  )
}

export function browserNotation(): Notation {
  // Some browsers on Linux report a language that is no valid tag, such as 'en-US@posix'.
  return findNotation(globalThis.navigator?.language) ?? findNotation(undefined)!
}

export function showNumber(number: number, { decimalMark }: Notation): string {
  return String(number).replace('.', decimalMark)
}

/** Reads typed text as a finite number. */
export function readNumber(text: string, notation: Notation): Reading {
  const { decimalMark } = notation
  const plain = toAscii(text, notation)
  if (decimalMark !== '.' && LOOKS_LIKE_THOUSANDS.test(plain)) {
    return { error: `Enter ${plain.replace('.', '')} or ${plain.replace('.', decimalMark)}` }
  }
  const number = parseDecimal(plain.replace(decimalMark, '.'))
  return number === undefined ? { error: 'Enter a number' } : { number }
}

/** Reads a finite number that is written as in JavaScript. `Number` alone would take '' for 0, and '0x10' for 16. */
export function parseDecimal(text: string): number | undefined {
  const number = DECIMAL.test(text) ? Number(text) : NaN
  // Someone who types -0.5 passes through -0. Adding 0 turns that into 0.
  return Number.isFinite(number) ? number + 0 : undefined
}

function toAscii(text: string, { decimalMark, digits }: Notation): string {
  const characters = Array.from(text.replace(DIRECTION_MARKS, '').trim(), (character) => {
    if (character === MINUS_SIGN) return '-'
    if (character === ARABIC_DECIMAL_MARK) return decimalMark
    // Normalizing any other character would turn 10² into 102.
    if (FULL_WIDTH.test(character)) return character.normalize('NFKC')
    if (ARABIC_DIGIT.test(character)) return character.charCodeAt(0) % 16
    return digits.includes(character) ? digits.indexOf(character) : character
  })
  return characters.join('')
}
