import { mapLeaves, REMOVE } from '@bough/core'
import { expectTypeOf, test } from 'vitest'

declare const value: { a: number; b: { at: Date }[]; c: [1, 2] }

test('the shape stays and the leaves change', () => {
  expectTypeOf(mapLeaves(value, String)).toEqualTypeOf<{
    a: string
    b: { at: string }[]
    c: [string, string]
  }>()
  expectTypeOf(mapLeaves({ a: 1 }, (leaf) => leaf)).toEqualTypeOf<{ a: unknown }>()
})

test('REMOVE makes keys optional', () => {
  expectTypeOf(mapLeaves({ a: 1 }, (leaf) => (leaf ? Number(leaf) : REMOVE))).toEqualTypeOf<{
    a?: number
  }>()
})
