import fc from 'fast-check'
import * as jsonP3 from 'json-p3'
import { afterEach, expect, test, vi } from 'vitest'

afterEach(() => {
  vi.doUnmock('json-p3')
  vi.unstubAllGlobals()
})

/** A fresh `query`, which has not made its parser yet. */
async function loadQuery() {
  vi.resetModules()
  return (await import('./query')).query
}

test('reads a Unicode escape without TextEncoder', async () => {
  const query = await loadQuery()
  vi.stubGlobal('TextEncoder', undefined)
  expect(query({ é: 1 }, String.raw`$['\u00E9']`)).toEqual([{ path: ['é'], value: 1 }])
})

test.each(['+0e9', '0x41', '00g9', '00é9'])(
  'refuses %s as the digits of an escape',
  async (digits) => {
    const query = await loadQuery()
    expect(() => query({}, `$['\\u${digits}']`)).toThrow(/^Malformed JSONPath.*escape sequence/)
  },
)

test.each([
  '$[?count(@[?@==1,?@==0])==2]',
  '$[?count(@[?@==1, 1])==2]',
  '$[?count(@[?@==1, 1:2])==2 && count(@..[?@==0,?@==9])==1]',
  '$[?count(@[?@==1, *])==3]',
  `$[?count(@[?@=="],'(",?@==1,?@==0])==2]`,
  '$[?count(@[?count($[0][?@==1,?@==0])==2,?@==9])==2 && @[0]==1]',
])('in %s, selectors may follow a filter inside a function call', async (text) => {
  const query = await loadQuery()
  expect(query([[1, 0], [5]], text)).toEqual([{ path: [0], value: [1, 0] }])
})

test('a mistake among those selectors is reported at its position', async () => {
  const query = await loadQuery()
  expect(() => query([], '$[?count(@[?@==1,01])==2]')).toThrow('position 17: leading zero')
  expect(() => query([], '$[?length(@[?@==1,0])==2]')).toThrow('Malformed JSONPath')
})

test.each([
  ['$.a ', 'position 4: trailing whitespace'],
  ['$[?@.a 12]', "position 7: unexpected '12'"],
  ['$[?length(@ true)]', "position 12: unexpected 'true'"],
  ['$.', 'position 2: it ends too early'],
])('the mistake in "%s" is told in plain words', async (text, reason) => {
  const query = await loadQuery()
  expect(() => query([], text)).toThrow(`(${reason})`)
})

test("no message has the parser's name for a token", async () => {
  const query = await loadQuery()
  const parts = [...'$@.[]()?*,:!< 1a'.split(''), '..', '==', '&&', "'a'", 'null', 'count(', '[?@']
  const texts = fc.array(fc.constantFrom(...parts), { maxLength: 6 }).map((list) => list.join(''))
  const messages = []
  for (const text of fc.sample(texts, 3000).flatMap((text) => [`$${text}`, `$[?${text}]`])) {
    try {
      query([], text)
    } catch (error) {
      messages.push(error.message.replace('JSONPath', ''))
    }
  }
  expect(messages.length).toBeGreaterThan(1000)
  expect(messages.filter((message) => /[A-Z_]{3}/.test(message))).toEqual([])
})

test('such selectors cannot nest without end', async () => {
  const query = await loadQuery()
  const text = `$${'[?count(@'.repeat(5000)}${')==1,0]'.repeat(5000)}`
  expect(() => query([], text)).toThrow('nests too deeply')
})

test.each(['$[1:2 3]', '$[:2 3]', '$[1:2-3]', '$[?@[1:2 3]]'])('%s lacks a colon', async (text) => {
  const query = await loadQuery()
  expect(() => query([], text)).toThrow('expected a colon or a comma')
})

test.each([
  ['has moved its parser', (environment) => delete environment.parser],
  ['ignores the correction of numbers', ({ parser }) => (parser.tokenMap.set = () => {})],
  [
    'ignores the correction of escapes',
    ({ parser }) => {
      const original = parser.stringFromCodePoint
      Object.defineProperty(parser, 'stringFromCodePoint', { get: () => original, set() {} })
    },
  ],
])('every query fails and names the cause, if json-p3 %s', async (_, change) => {
  class JSONPathEnvironment extends jsonP3.JSONPathEnvironment {
    constructor() {
      super()
      change(this)
    }
  }
  vi.doMock('json-p3', () => ({ ...jsonP3, JSONPathEnvironment }))
  const query = await loadQuery()
  expect(() => query({}, '$.a')).toThrow('cannot correct the parser of this json-p3')
  expect(() => query({}, '$.b')).toThrow('cannot correct the parser of this json-p3')
})
