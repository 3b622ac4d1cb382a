import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ExactSum } from './exact-sum'

function sumOf(amounts: number[]) {
  const sum = new ExactSum()
  for (const amount of amounts) sum.add(amount, 1)
  return sum
}

test.each([
  [[], 0],
  [[0.1, 0.2, 0.3], 0.6],
  [Array.from({ length: 10 }, () => 0.1), 1],
  [[1e20, 1, -1e20], 1],
  [[2 ** 53 - 1, 1, 1, 1], 2 ** 53 + 2],
  [[1e308, 1e308, -1e308], 1e308],
  [[1e308, 1e308], Infinity],
  [[1e308, 5e-324, -1e308], 5e-324],
  [[Infinity, -Infinity], NaN],
])('%j adds up to %d', (amounts, total) => {
  expect(sumOf(amounts).value()).toBe(total)
})

const amount = fc.oneof(fc.double(), fc.maxSafeInteger(), fc.double({ min: -9, max: 9 }))

test('two numbers add up as they do with +, whatever else has come and gone', () => {
  fc.assert(
    fc.property(amount, amount, fc.array(amount), (a, b, others) => {
      const sum = sumOf([a, ...others, b])
      for (const other of others) sum.add(other, -1)
      expect(sum.value()).toBe(0 + a + b)
    }),
  )
})
