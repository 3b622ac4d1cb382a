import * as core from 'bough'
import { createGraph } from 'bough/derive'
import * as json from 'bough/json'
import { expect, test, vi } from 'vitest'

const values = () => [undefined, null, 1, 'a', '$', { a_b: [1] }, [], [null], () => 1, Symbol('s')]
const OPTIONS = ['onCollision', 'skip', 'arrays', 'by', 'duplicates', 'indent', 'onCycle', 'only']
const options = OPTIONS.flatMap((name) =>
  [null, Symbol('s'), Object.create(null)].map((value) => ({ [name]: value })),
)

const functions = Object.entries({ ...core, ...json, run: createGraph([]).run }).filter(
  ([name, value]) => typeof value === 'function' && /^[a-z]/.test(name) && name !== 'freezeDeep',
)

function* argumentLists() {
  for (const last of [...values(), ...options]) {
    yield [last]
    for (const first of values()) {
      yield [first, last]
      for (const second of ['a', {}]) yield [first, second, last]
    }
  }
}

test.each(functions)('whatever %s is given, it throws only a BoughError', (_, call) => {
  const raw = [...argumentLists()].filter((list) => {
    try {
      call(...list)
      return false
    } catch (error) {
      return !(error instanceof core.BoughError)
    }
  })
  expect(raw).toEqual([])
})

test.each([
  () => core.camelKeys({}, null),
  () => core.createMerge(null),
  () => core.interpolate('', {}, null),
])('null is refused in place of options (%#)', (call) => {
  expect(call).toThrow(expect.objectContaining({ code: 'INVALID_ARGUMENT' }))
})

test('an integer that is too long for the engine is TOO_LARGE', () => {
  // Firefox does this from about 315,000 digits.
  vi.stubGlobal('BigInt', () => {
    throw new RangeError('BigInt is too large to allocate')
  })
  const digits = '1'.repeat(30)
  const tooLarge = expect.objectContaining({ code: 'TOO_LARGE' })
  expect(() => json.parseJson(digits, { bigNumbers: 'bigint' })).toThrow(tooLarge)
  expect(() => json.query([], `$[?@ == ${digits}]`)).toThrow(tooLarge)
})
