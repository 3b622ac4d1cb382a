import { expect, test, vi } from 'vitest'
import { errorOf } from '../../test-support/compare'
import { getIn, insertIn, setIn } from '../index'

test('is an Error with a code, a path and a message that says what, where and what to do', () => {
  const error = errorOf(() => setIn({ todos: [] }, ['todos', { id: 7 }, 'done'], true))
  expect(error).toBeInstanceOf(Error)
  expect(error).toMatchObject({ code: 'NO_MATCH', path: ['todos', { id: 7 }] })
  expect(String(error)).toBe(
    'BoughError: No array item matches at todos[id=7]. It may have been removed, or its id may have another type, as "7" and 7 do. If it may be gone, check with hasIn, or write through slice.ifPresent().',
  )
})

test('changing its path does not reach the cache of parsed paths', () => {
  errorOf(() => insertIn({ a: 1 }, 'a', 0, 1)).path.push('b')
  expect(getIn({ a: 1 }, 'a')).toBe(1)
})

test('has only the line and column of a text, also where every error has those of the code', async () => {
  class SafariError extends Error {
    constructor(message) {
      super(message)
      const hidden = { value: 99, writable: true, configurable: true }
      Object.defineProperties(this, { line: hidden, column: hidden })
    }
  }
  vi.stubGlobal('Error', SafariError)
  vi.resetModules()
  const { BoughError } = await import('./bough-error')
  vi.unstubAllGlobals()

  const error = new BoughError('NOT_FOUND', '')
  expect(error).toBeInstanceOf(SafariError)
  expect([error.line, error.column]).toEqual([undefined, undefined])
  const inText = new BoughError('INVALID_JSON', '', [], { line: 1, column: 2 })
  expect(Object.entries(inText)).toEqual(
    expect.arrayContaining([
      ['line', 1],
      ['column', 2],
    ]),
  )
})
