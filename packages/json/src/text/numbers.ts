import { fail, isDevelopment } from '@bough/core/internal'

export type BigNumbers = 'throw' | 'bigint' | 'string' | 'round' | ((text: string) => unknown)

/** Any decimal of this many significant digits comes back from a number as it went in. */
export const SAFE_DIGITS = 15

/** Programs print a number with up to this many, which are enough to tell it from every other. */
const PRINTED_DIGITS = 17

/** Reads a JSON number by the policy. `undefined` means that it cannot be kept. */
export function readNumber(text: string, policy: BigNumbers): unknown {
  const value = Number(text)
  if (isKept(text, value, policy)) return value
  if (typeof policy === 'function') return policy(text)
  if (policy === 'string') return text
  const integer = policy === 'bigint' ? integerIn(text) : undefined
  return integer === undefined ? undefined : readBigInt(integer)
}

/** Whether the policy asks for all digits, and not only for those of an integer. */
export function keepsEveryDigit(policy: BigNumbers): boolean {
  return policy !== 'throw' && policy !== 'round'
}

/** Whether `value` can stand for the text that it was read from. */
export function isKept(text: string, value: number, policy: BigNumbers): boolean {
  if (policy === 'round') return true
  if (!Number.isFinite(value)) return false
  if (value === 0) return decimalOf(text).digits === ''
  const isBig = Math.abs(value) > Number.MAX_SAFE_INTEGER
  if (!isBig && (!keepsEveryDigit(policy) || text.length <= SAFE_DIGITS)) return true
  if (typeof policy === 'function') return decimalOf(text).digits === decimalOf(`${value}`).digits
  // What JSON.stringify writes, such as 100000000000000000000, must read back.
  if (!/[.eE]/.test(text)) return !isBig || (policy === 'throw' && `${value}` === text)

  const { digits, places } = decimalOf(text)
  if (digits === decimalOf(`${value}`).digits) return true
  // A big number that is spelled out down to its units may be an id. 6.02e23 is a measure.
  if (isBig && places >= 0) return false
  if (!keepsEveryDigit(policy)) return true
  return (
    digits.length <= PRINTED_DIGITS && digits === decimalOf(value.toPrecision(digits.length)).digits
  )
}

/** The digits of a whole number that is spelled out down to its units, as `12.0` and `1.2e1` are. */
export function integerIn(text: string): string | undefined {
  const { written, places } = decimalOf(text)
  const units = written.length - places
  if (places < 0 || units <= 0 || /[1-9]/.test(written.slice(units))) return undefined
  return (text.startsWith('-') ? '-' : '') + written.slice(0, units)
}

/** `places` counts the written digits that come after the units. `digits` are the significant ones. */
function decimalOf(text: string): { written: string; places: number; digits: string } {
  const [, whole, fraction = '', exponent = 0] = /(\d+)(?:\.(\d+))?(?:e(.+))?/i.exec(text)!
  const written = whole + fraction
  const digits = /[1-9](?:\d*[1-9])?/.exec(written)?.[0] ?? ''
  return { written, places: fraction.length - Number(exponent), digits }
}

/** Each engine has a largest bigint. That of Firefox has about 315,000 digits. */
export function readBigInt(digits: string): bigint {
  try {
    return BigInt(digits)
  } catch (cause) {
    const found = `A bigint cannot hold ${digits.length} digits`
    const advice = isDevelopment() && 'Treat the number as a string'
    return fail('TOO_LARGE', [], found, advice, { cause })
  }
}
