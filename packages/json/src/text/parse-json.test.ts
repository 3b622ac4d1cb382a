import { ABSENT } from '@bough/core/internal'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { errorOf, expectSameJson, json } from '../../test-support/values'
import { parseFully } from './parse-fully'
import { parseJson } from './parse-json'
import { parseNatively } from './parse-natively'

describe('duplicate keys', () => {
  const text = '{ "a": 1, "b": 2, "a": [3], "a_2": 4, "\\u0061": 5 }'
  test.each([
    ['first', { a: 1, b: 2, a_2: 4 }],
    ['last', { a: 5, b: 2, a_2: 4 }],
    ['suffix', { a: 1, b: 2, a_3: [3], a_2: 4, a_4: 5 }],
    ['collect', { a: [1, [3], 5], b: 2, a_2: 4 }],
  ] as const)('%s', (duplicates, expected) => {
    expect(Object.entries(parseJson(text, { duplicates }) as object)).toEqual(
      Object.entries(expected),
    )
  })

  test.each([false, true])('by default both positions are named (strict: %s)', (strict) => {
    expect(
      errorOf(() => parseJson('{"list": [0, {\n "id": 1,\r\n   "id": 2}]}', { strict })),
    ).toMatchObject({
      code: 'KEY_COLLISION',
      path: ['list', 1, 'id'],
      line: 3,
      column: 4,
      message: expect.stringContaining('"id" is at line 2, column 2 and again at line 3, column 4'),
    })
  })

  test('__proto__ is an own key, once or twice', () => {
    expectSameJson(parseJson('{"__proto__":{"x":1},}'), JSON.parse('{"__proto__":{"x":1}}'))
    const twice = parseJson('{"__proto__":1,"__proto__":2}', { duplicates: 'collect' })
    expect(JSON.stringify(twice)).toBe('{"__proto__":[1,2]}')
  })
})

describe('numbers', () => {
  const tiny = `0.${'0'.repeat(400)}1`
  test.each([
    ['9007199254740993', 9007199254740993n],
    ['-12345678901234567890', -12345678901234567890n],
    ['9'.repeat(400), BigInt('9'.repeat(400))],
  ])('the integer %s', (digits, exact) => {
    const text = `{ "id": ${digits} }`
    expect(errorOf(() => parseJson(text))).toMatchObject({
      code: 'UNSAFE_NUMBER',
      path: ['id'],
      line: 1,
      column: 9,
    })
    expect(parseJson(text, { bigNumbers: 'bigint' })).toEqual({ id: exact })
    expect(parseJson(text, { bigNumbers: 'string', strict: true })).toEqual({ id: digits })
    expect(parseJson(text, { bigNumbers: 'round' })).toEqual(JSON.parse(text))
    expect(errorOf(() => parseJson(text, { strict: true })).code).toBe('UNSAFE_NUMBER')
  })

  test.each([
    ['9007199254740993.0', 9007199254740993n],
    ['-9.007199254740993e15', -9007199254740993n],
    ['90071992547409930E-1', 9007199254740993n],
  ])('%s is a big integer too', (text, exact) => {
    expect(errorOf(() => parseJson(text)).message).toContain("'bigint'")
    expect(parseJson(text, { bigNumbers: 'bigint' })).toBe(exact)
    expect(parseJson(text, { bigNumbers: 'string' })).toBe(text)
  })

  test('a big number with a fraction is not rounded either', () => {
    expect(errorOf(() => parseJson('9007199254740993.5')).message).toContain("to 'string' or")
  })

  test.each(['1.123456789012345678', '0.12345678901234567890123', '1.00000000000000000001e30'])(
    '%s is read as the nearest number, unless all digits are asked for',
    (text) => {
      expect(parseJson(text)).toBe(JSON.parse(text))
      expect(parseJson(text, { bigNumbers: 'string' })).toBe(text)
      expect(errorOf(() => parseJson(text, { bigNumbers: 'bigint' })).code).toBe('UNSAFE_NUMBER')
    },
  )

  test.each([
    '9007199254740993',
    '-9007199254740993.0',
    '1.123456789012345678',
    '0.10000000000000001',
    '1e999',
    '-1e-999',
  ])('a function reads %s, once, and no string that looks the same', (text) => {
    const seen = []
    const bigNumbers = (digits) => ({ nth: seen.push(digits) })
    expect(parseJson(`[${text}, "${text}"]`, { bigNumbers })).toEqual([{ nth: 1 }, text])
    expect(seen).toEqual([text])
  })

  test('a function is not asked about a number that keeps its digits', () => {
    const bigNumbers = () => 'asked'
    expect(parseJson('[1.50, 1E22, 0e999]', { bigNumbers })).toEqual([1.5, 1e22, 0])
    fc.assert(
      fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }).filter(Boolean), (value) => {
        expect(parseJson(`${value}`, { bigNumbers })).toBe(value)
        expect(parseJson(`${value} // A comment`, { bigNumbers })).toBe(value)
      }),
    )
  })

  test('a number that a program has printed is always read', () => {
    const finite = fc.double({ noNaN: true, noDefaultInfinity: true }).filter(Boolean)
    fc.assert(
      fc.property(finite, fc.constantFrom('throw', 'bigint', 'string'), (value, bigNumbers) => {
        expect(parseJson(value.toExponential(), { bigNumbers })).toBe(value)
      }),
    )
  })

  test.each(['1e999', '-1E+999', '1e-999', tiny])('%s is out of range', (text) => {
    expect(errorOf(() => parseJson(text)).code).toBe('UNSAFE_NUMBER')
    expect(errorOf(() => parseJson(text, { bigNumbers: 'bigint' })).code).toBe('UNSAFE_NUMBER')
    expect(parseJson(text, { bigNumbers: 'string' })).toBe(text)
    expect(parseJson(text, { bigNumbers: 'round' })).toBe(JSON.parse(text))
  })

  test.each([
    '9007199254740991',
    '-0',
    '0e999',
    '1e308',
    '5e-324',
    '1e22',
    '0.10000000000000001',
    '6.0221407599999999e+23',
    '1.50000000000000000000',
    '9007199254740992.0',
  ])('%s is an ordinary number', (text) => {
    expect(parseJson(text, { bigNumbers: 'string' })).toBe(JSON.parse(text))
    expect(parseJson(`${text} // comment`)).toBe(JSON.parse(text))
  })

  test('a big integer that is written back the same is kept, in the type that was asked for', () => {
    expect(parseJson('100000000000000000000')).toBe(1e20)
    expect(parseJson('100000000000000000000', { bigNumbers: 'bigint' })).toBe(10n ** 20n)
  })
})

test('takes comments and trailing commas, unless strict', () => {
  expect(parseJson('// "a\n{ "url": "//x/*", /* " */ "b": [1,], } // end')).toEqual({
    url: '//x/*',
    b: [1],
  })
  for (const [text, cause] of [
    ['1 // a', 'A comment'],
    ['1 /* a', 'A comment'],
    ['[1, ]', 'A comma before ]'],
    ['{"a":1,}', 'A comma before }'],
  ]) {
    expect(errorOf(() => parseJson(text!, { strict: true })).message).toContain(cause)
  }
})

test.each([
  ['', 1, 1, 'empty'],
  ['{"a": [1', 1, 9, 'ends too early'],
  ['{"a": 1\r"b": 2}', 2, 1, 'Expected a comma'],
  ['{"a" 1}', 1, 6, 'Expected a colon'],
  ["{'a': 1}", 1, 2, 'double quotes'],
  ['{1: 1}', 1, 2, 'Expected a key'],
  ['[NaN]', 1, 2, 'Unexpected NaN'],
  ['[007]', 1, 3, 'leading zero'],
  ['[1.]', 1, 2, 'unfinished number'],
  ['[1,,2]', 1, 4, 'Expected a value'],
  ['[,]', 1, 2, 'Expected a value'],
  ['[\u00A01]', 1, 2, '<U+00A0>'],
  ['["C:\\dir"]', 1, 2, 'bad escape'],
  ['["\\u12"]', 1, 2, 'four hex digits'],
  ['["a\tb"]', 1, 2, 'control character'],
  ['["a\nb"]', 1, 2, 'unclosed string'],
  ['1 /* a', 1, 3, 'unclosed comment'],
  ['{}\n{}', 2, 1, 'JSON Lines'],
  ['[\x001\0]\0', 1, 2, 'UTF-16'],
])('the error for %j gives line, column and cause', (text, line, column, cause) => {
  expect(errorOf(() => parseJson(text))).toMatchObject({
    code: 'INVALID_JSON',
    line,
    column,
    message: expect.stringContaining(cause),
  })
})

test.each([{ duplicates: 'merge' }, { bigNumbers: true }])('refuses the options %j', (options) => {
  expect(errorOf(() => parseJson('1', options as never)).code).toBe('INVALID_ARGUMENT')
})

describe('limits', () => {
  test.each(['', '// comment\n'])('takes 2,000 levels and no more (after %j)', (start) => {
    const nested = (levels: number) => `${'{"a":'.repeat(levels)}1${'}'.repeat(levels)}`
    expect(JSON.stringify(parseJson(start + nested(2000)))).toBe(nested(2000))
    expect(errorOf(() => parseJson(start + nested(2001)))).toMatchObject({
      code: 'TOO_DEEP',
      column: 10_001,
    })
    expect(errorOf(() => parseJson(start + '['.repeat(1e7))).code).toBe('TOO_DEEP')
  })

  test('refuses a run of blanks that would fill the memory, unless the text is plain JSON', () => {
    const blanks = ' '.repeat(20_000_001)
    expect(errorOf(() => parseJson(blanks)).code).toBe('TOO_LARGE')
    expect(parseJson(`${blanks}1`)).toBe(1)
  })

  test('refuses over 20 million values', () => {
    expect(errorOf(() => parseJson(`[${'0,'.repeat(20_000_000)}0]`)).code).toBe('TOO_LARGE')
  })
})

describe('properties', () => {
  const generated = fc.oneof(json, fc.jsonValue({ stringUnit: 'binary' }))
  const text = fc
    .tuple(generated, fc.constantFrom('', '\t', '\r\n '))
    .map(([value, gap]) => JSON.stringify(value, null, gap))

  const scraps = [
    ...String.raw`{ } [ ] , : " \ \" \u00 / // /* */ - + . e E 0 1 true null "a": "a":1, ,"a":{"b":1}`.split(
      ' ',
    ),
    ' ',
    '\n',
    '\r',
    '\t',
    '\v',
    '\f',
    '\0',
    '\u00A0',
    '\u2028',
    '9007199254740993',
    'e999',
  ]
  const edit = fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom(...scraps))
  const damaged = fc.tuple(json, fc.array(edit, { maxLength: 2 })).map(([value, edits]) =>
    edits.reduce(
      (source, [pick, cut, scrap]) => {
        const at = pick % (source.length + 1)
        return source.slice(0, at) + scrap + source.slice(at + cut)
      },
      JSON.stringify(value).replaceAll('"b":', '"a":'),
    ),
  )

  function outcome(parse: () => unknown) {
    try {
      return JSON.stringify({ value: parse() })
    } catch {
      return 'refused'
    }
  }

  test('agrees with JSON.parse on generated JSON, natively or not', () => {
    fc.assert(
      fc.property(text, (source) => {
        expect(JSON.stringify(parseJson(source))).toBe(JSON.stringify(JSON.parse(source)))
        expectSameJson(parseJson(Buffer.from(`/**/${source}`)), JSON.parse(source))
      }),
    )
  })

  test('ordinary JSON takes the native way', () => {
    fc.assert(
      fc.property(
        text,
        (source) => void expect(parseNatively(source, 'throw', false)).not.toBe(ABSENT),
      ),
    )
  })

  test('strict accepts and refuses the same damaged texts as JSON.parse', () => {
    const settings = { strict: true, duplicates: 'last', bigNumbers: 'round' } as const
    fc.assert(
      fc.property(damaged, (source) => {
        const expected = outcome(() => JSON.parse(source))
        expect(outcome(() => parseFully(source, settings))).toBe(expected)
        expect(outcome(() => parseJson(source, settings))).toBe(expected)
      }),
    )
  })

  test('the native way never changes the outcome', () => {
    const settings = fc.record({
      strict: fc.boolean(),
      duplicates: fc.constantFrom('throw', 'first', 'last', 'suffix', 'collect'),
      bigNumbers: fc.constantFrom('throw', 'string', 'round'),
    })
    fc.assert(
      fc.property(damaged, settings, (source, options) => {
        expect(outcome(() => parseJson(source, options))).toBe(
          outcome(() => parseFully(source, options)),
        )
      }),
    )
  })
})
