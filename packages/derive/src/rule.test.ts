import { expect, test } from 'vitest'
import { field, rule } from './index'

const valid = { name: 'r', inputs: {}, outputs: { a: field('a') }, run: () => ({ a: 1 }) }

test('keeps run callable, for unit tests', () => {
  expect(rule(valid).run({})).toEqual({ a: 1 })
})

test.each([
  [{ name: '' }, 'The name of a rule must be a non-empty string'],
  [{ run: undefined }, 'The run of rule "r" must be a function'],
  [{ fallback: 0 }, 'The fallback of rule "r" must be an object of outputs or a function'],
  [{ inputs: [field('b')] }, 'The inputs of rule "r" must be an object of fields'],
  [{ inputs: { b: 'b' } }, 'The input "b" of rule "r" must be a field, but found string'],
  [{ inputs: { b: undefined } }, 'The input "b" of rule "r" must be a field'],
  [{ outputs: {} }, 'The outputs of rule "r" must be an object of one field or more'],
  [{ outputs: { a: field('a').optional() } }, 'The output "a" of rule "r" must be a field'],
])('refuses %j', (change, message) => {
  expect(() => rule({ ...valid, ...change })).toThrow(
    expect.objectContaining({
      code: 'INVALID_ARGUMENT',
      message: expect.stringContaining(message),
    }),
  )
})

test.each([[''], [['rows', { id: 1 }]]])('refuses the output %j, which has no key', (path) => {
  expect(() => rule({ ...valid, outputs: { a: field(path) } })).toThrow(
    expect.objectContaining({ code: 'INVALID_PATH' }),
  )
})
