// devalue wrote these forms for earlier releases, so it says what they have to be.
import { parse, stringify } from 'devalue'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { fromStored, toStored } from './built-in-values'

const VIEWS = [
  [Int8Array, Uint8Array, Uint8ClampedArray, Int16Array, Uint16Array, Int32Array, Uint32Array],
  [Float32Array, Float64Array, BigInt64Array, BigUint64Array, DataView],
].flat()

const constant = fc.constantFrom(NaN, Infinity, -Infinity, -0)
const buffer = fc.uint8Array({ minLength: 24, maxLength: 24 }).map((bytes) => bytes.buffer)
const leaf = fc.oneof(
  fc.constant(undefined),
  constant,
  fc.bigInt(),
  fc.date(),
  fc.constantFrom(/a/, /<\/b>"\u2028/giu, new Date(NaN), new ArrayBuffer(0)),
  fc.webUrl({ withQueryParameters: true }).map((text) => new URL(text)),
  fc.dictionary(fc.string(), fc.string()).map((fields) => new URLSearchParams(fields)),
  fc.oneof(constant, fc.double(), fc.string(), fc.boolean(), fc.bigInt()).map(Object),
  fc.uint8Array().map((bytes) => bytes.buffer),
  fc
    .tuple(fc.constantFrom(...VIEWS), buffer, fc.constantFrom([], [8, 1], [0, 0]))
    .map(([View, bytes, bounds]) => Reflect.construct(View, [bytes, ...bounds])),
)

const readBack = (value) => fromStored(JSON.parse(stringify(value)))

test('a leaf is written as devalue writes it, and read as devalue reads it', () => {
  fc.assert(
    fc.property(leaf, (value) => {
      expect(toStored(value)).toEqual(JSON.parse(stringify(value)))
      expect(stringify(readBack(value))).toBe(stringify(value))
    }),
  )
})

test('so is binary data of a megabyte', () => {
  const bytes = Uint8Array.from({ length: 1_000_001 }, (_, at) => at * 7)
  expect(JSON.stringify(toStored(bytes)) === stringify(bytes)).toBe(true)
  expect(Buffer.from(readBack(bytes) as Uint8Array).equals(bytes)).toBe(true)
})

test('so is a value of the global Temporal', () => {
  class PlainDate {
    static from = (text) => Object.assign(new PlainDate(), { text })
    readonly [Symbol.toStringTag] = 'Temporal.PlainDate'
    text = ''
    toString = () => this.text
  }
  vi.stubGlobal('Temporal', { PlainDate })
  const date = PlainDate.from('2020-01-02')
  expect(JSON.stringify(toStored(date))).toBe(stringify(date))
  expect(readBack(date)).toMatchObject({ text: '2020-01-02' })
})

test('an object with an unusual prototype, which format 1 left to devalue, is read with all that it holds', () => {
  const anything = fc.anything({
    key: fc.stringMatching(/^[a-z]*$/),
    withBigInt: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withSet: true,
    withSparseArray: true,
    withTypedArray: true,
  })
  fc.assert(
    fc.property(anything, (value) => {
      const object = Object.assign(Object.create(Object.create(null)), { value })
      object.self = object
      expect(stringify(readBack(object))).toBe(stringify(parse(stringify(object))))
    }),
  )
})

test.each([
  [-2],
  [-7],
  [0],
  ['text'],
  [[]],
  [[['Function', 'return 1']]],
  [[['Date']]],
  [[['Object', -1]]],
  [[['Uint8Array', 1], 1e9]],
  [[['Uint8Array', 0]]],
  [[['ArrayBuffer', '!']]],
  [[{ a: 5 }]],
])('%j is refused', (stored) => {
  expect(() => fromStored(stored)).toThrow(/Malformed|Invalid|stack/)
})
