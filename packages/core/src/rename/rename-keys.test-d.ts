import { renameKeys } from '@bough/core'
import { expectTypeOf, test } from 'vitest'

declare const value: { a: number; b?: string; c: { a: boolean } }

test('a table gives a typed result', () => {
  expectTypeOf(renameKeys(value, { a: 'b', b: 'a' })).toEqualTypeOf<{
    b: number
    a?: string
    c: { a: boolean }
  }>()
  expectTypeOf(renameKeys([value], { a: 'x' }, { deep: true })).toEqualTypeOf<
    { x: number; b?: string; c: { x: boolean } }[]
  >()
  expectTypeOf(renameKeys([value], { a: 'x' })).toEqualTypeOf<(typeof value)[]>()
})

test('a function or rules give a record', () => {
  const flat = { a: 1, b: 'x' }
  type Result = Record<string, number | string>
  expectTypeOf(renameKeys(flat, (key) => key.toUpperCase())).toEqualTypeOf<Result>()
  expectTypeOf(renameKeys(flat, [['a*', 'b$1']])).toEqualTypeOf<Result>()
  expectTypeOf(renameKeys({ a: 1 }, () => 'x', { onCollision: 'collect' })).toExtend<
    Record<string, number | number[]>
  >()
})
