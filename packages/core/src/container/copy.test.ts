import fc from 'fast-check'
import { expect, onTestFinished, test, vi } from 'vitest'
import { anyKey, anyValue, SYMBOL } from '../../test-support/arbitraries'
import { difference } from '../../test-support/compare'
import { build, foreignPrototype, frozen } from '../../test-support/containers'
import * as model from '../../test-support/path-model'
import { REMOVE, removeIn, setIn } from '../index'

const WRITES = 40

/** Each way of copying, and the sizes at which a few writes lead from one to the next. */
const SIZES = [4, 12, 60, 122, 600]

function record(prototype, length) {
  const entries = Array.from({ length }, (_, n) => [`k${length - n}`, { n }])
  entries.push(['__proto__', { n: -1 }], ['constructor', undefined], ['7', -0], [SYMBOL, NaN])
  return build(Object.create(prototype), entries)
}

test.each(
  [Object.prototype, null, foreignPrototype].flatMap((prototype) =>
    SIZES.map((size) => [size, prototype]),
  ),
)('a record of %i keys keeps the laws (%#)', (size, prototype) => {
  const write = fc.tuple(
    fc.oneof(anyKey, fc.constant('k3')),
    fc.oneof(anyValue, fc.constant(REMOVE)),
  )
  fc.assert(
    fc.property(fc.array(write, { minLength: WRITES, maxLength: WRITES }), (writes) => {
      let state = frozen(record(prototype, size))
      for (const [key, value] of writes) {
        const next = setIn(state, [key], value)
        expect(
          difference(
            next,
            model.update(state, [key], () => value),
          ),
        ).toBe('')
        state = frozen(next)
      }
    }),
    { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 30) },
  )
})

test('what a caller adds to an earlier result, or takes from it, carries over', () => {
  let state = record(Object.prototype, 600)
  for (let n = 0; n < WRITES; n++) {
    state[`added${n}`] = n
    state[Symbol(n)] = n
    delete state[`k${n}`]
    const next = setIn(state, 'k300', n)
    expect(Reflect.ownKeys(next)).toEqual(Reflect.ownKeys(state))
    state = next
  }
})

test('only enumerable own keys are copied, and a getter becomes its value', () => {
  const state = Object.defineProperties(
    {},
    { hidden: { value: 1 }, shown: { get: () => 2, enumerable: true } },
  )
  expect(Object.getOwnPropertyDescriptors(setIn(state, 'shown', 3))).toEqual(
    Object.getOwnPropertyDescriptors({ shown: 3 }),
  )
})

test('a subclass of Map keeps its fields, and its constructor is not called', () => {
  class Named extends Map {
    label: string
    constructor(label: string) {
      super()
      this.label = label.trim()
    }
  }
  const next = setIn(new Named('users'), 'a', 1)
  expect(next).toBeInstanceOf(Named)
  expect([next.label, ...next]).toEqual(['users', ['a', 1]])
})

test('a Map that immer 10.0 has frozen, by assigning over its methods, can be written', () => {
  const refuse = () => expect.unreachable()
  const map = Object.freeze(Object.assign(new Map([['a', 1]]), { set: refuse, delete: refuse }))
  expect([...setIn(map, 'a', 2)]).toEqual([['a', 2]])
  expect([...removeIn(map, 'a')]).toEqual([])
})

test('a key that Object.prototype has as read-only is copied, as under a frozen prototype', () => {
  const own = Object.getOwnPropertyDescriptor(Object.prototype, 'toLocaleString')!
  Object.defineProperty(Object.prototype, 'toLocaleString', { writable: false })
  onTestFinished(() => void Object.defineProperty(Object.prototype, 'toLocaleString', own))
  expect(Object.entries(setIn({ toLocaleString: 1, a: 1 }, 'a', 2))).toEqual([
    ['toLocaleString', 1],
    ['a', 2],
  ])
})

test.each([
  ['V8', 'stack', true],
  ['Firefox', 'lineNumber', false],
  ['Safari', 'line', false],
])('a wide record is copied by the loop only in V8 (%s)', async (_, errorField, isByLoop) => {
  class EngineError extends Error {}
  Object.assign(EngineError.prototype, { [errorField]: 1 })
  vi.stubGlobal('Error', EngineError)
  vi.resetModules()
  const { copyOf, isKnownLarge } = await import('./copy')
  const { OBJECT } = await import('./kind')
  vi.unstubAllGlobals()

  const source = frozen(record(Object.prototype, 600))
  // Only the loop starts from an object without a prototype.
  const setPrototype = vi.spyOn(Object, 'setPrototypeOf')
  const copy = copyOf(OBJECT, source)
  const calls = setPrototype.mock.calls.length
  setPrototype.mockRestore()

  expect(calls > 0).toBe(isByLoop)
  expect(Reflect.ownKeys(copy)).toEqual(Reflect.ownKeys(source))
  expect(copy).toEqual(source)
  expect(isKnownLarge(copy)).toBe(true)
})
