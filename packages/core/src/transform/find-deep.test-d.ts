import { findDeep, type Entry } from '@bough/core'
import { expectTypeOf, test } from 'vitest'

test('a type guard types the values', () => {
  const isDate = (value: unknown): value is Date => value instanceof Date
  expectTypeOf(findDeep({}, isDate)).toEqualTypeOf<Entry<Date>[]>()
  expectTypeOf(findDeep({}, (_value, path) => path.length)).toEqualTypeOf<Entry[]>()
})
