import { glob, omitDeep } from '@bough/core'
import { expectTypeOf, test } from 'vitest'

declare const value: { id: number; at: Date; rows: { id: number; readonly n?: 1 }[] }

test('literal keys are gone at every depth', () => {
  expectTypeOf(omitDeep(value, ['id'])).toEqualTypeOf<{ at: Date; rows: { readonly n?: 1 }[] }>()
})

test('a glob may take any key', () => {
  expectTypeOf(omitDeep({ id: 1, a: { b: 1 } }, ['id', glob('_*')])).toEqualTypeOf<{
    a?: { b?: number }
  }>()
})
