export type BigNumbers = 'throw' | 'bigint' | 'string' | 'round'

/** Reads a JSON number by the policy. `undefined` means that it cannot be kept. */
export function readNumber(text: string, policy: BigNumbers): number | bigint | string | undefined {
  const value = Number(text)
  if (policy === 'round' || (value !== 0 && Math.abs(value) <= Number.MAX_SAFE_INTEGER))
    return value
  if (value !== 0 && isInteger(text)) {
    // What JSON.stringify writes, such as 100000000000000000000, must read back.
    if (policy === 'throw') return `${value}` === text ? value : undefined
    return policy === 'bigint' ? BigInt(text) : text
  }
  const isOutOfRange = value === 0 ? /^[^eE]*[1-9]/.test(text) : !Number.isFinite(value)
  return !isOutOfRange ? value : policy === 'string' ? text : undefined
}

export function isInteger(text: string): boolean {
  return !/[.eE]/.test(text)
}
