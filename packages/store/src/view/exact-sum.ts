/**
 * A total that numbers can be added to and taken out of for ever. It is kept without rounding, so it
 * depends only on the numbers that are in it, and not on their order or on those that have left.
 */
export class ExactSum {
  /** Whole numbers, such as counts and cents, are summed here for as long as that is exact. */
  #whole = 0
  /** The other finite numbers, in units of 2 ** -bits. */
  #units = 0n
  #bits = 0n
  /** How often `NaN` and each infinity are in the total. */
  readonly #unbounded = new Map<number, number>()

  /** Adds a number, or with a `sign` of -1 takes it out again. */
  add(amount: number, sign: 1 | -1): void {
    const whole = this.#whole + sign * amount
    if (Number.isInteger(amount) && Number.isSafeInteger(whole)) this.#whole = whole
    else if (Number.isFinite(amount)) this.#addUnits(sign * amount)
    else this.#unbounded.set(amount, (this.#unbounded.get(amount) ?? 0) + sign)
  }

  /** The number that is nearest to the exact total. */
  value(): number {
    let unbounded = 0
    for (const [amount, count] of this.#unbounded) if (count > 0) unbounded += amount
    if (unbounded !== 0) return unbounded
    if (this.#units === 0n) return this.#whole

    // Halving is multiplying by 5 and moving the decimal point. Reading that text rounds just once.
    const units = this.#units + (BigInt(this.#whole) << this.#bits)
    return Number(`${units * 5n ** this.#bits}e-${this.#bits}`)
  }

  #addUnits(amount: number): void {
    // Multiplying by a power of two is exact, and makes any finite number whole in the end.
    let bits = 0n
    for (; !Number.isInteger(amount); amount *= 2 ** 64) bits += 64n
    if (bits > this.#bits) {
      this.#units <<= bits - this.#bits
      this.#bits = bits
    }
    this.#units += BigInt(amount) << (this.#bits - bits)
  }
}
