import { fail, isDevelopment } from '@bough/core/internal'

export type BigNumbers = 'throw' | 'bigint' | 'string' | 'round'

/** Reads a JSON number by the policy. `undefined` means that it cannot be kept. */
export function readNumber(text: string, policy: BigNumbers): number | bigint | string | undefined {
  const value = Number(text)
  if (policy === 'round' || (value !== 0 && Math.abs(value) <= Number.MAX_SAFE_INTEGER))
    return value
  if (value !== 0 && isInteger(text)) {
    // What JSON.stringify writes, such as 100000000000000000000, must read back.
    if (policy === 'throw') return `${value}` === text ? value : undefined
    return policy === 'bigint' ? readBigInt(text) : text
  }
  const isOutOfRange = value === 0 ? /^[^eE]*[1-9]/.test(text) : !Number.isFinite(value)
  return !isOutOfRange ? value : policy === 'string' ? text : undefined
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

export function isInteger(text: string): boolean {
  return !/[.eE]/.test(text)
}
