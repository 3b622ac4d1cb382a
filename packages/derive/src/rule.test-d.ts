import { pathsOf, REMOVE } from '@bough/core'
import { createGraph, field, fieldsOf, rule, type GraphField, type Rule } from '@bough/derive'
import { computed, sliceOf } from '@bough/store'
import * as v from 'valibot'
import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'
import { createStore } from 'zustand/vanilla'

interface Order {
  lines: { id: number; price: number }[]
  countText: string
  coupon?: string
  sums?: { total?: number; state: 'ok' | 'late' }
}
declare const order: Order

const price = field('price', { schema: z.number() })
const count = field('count', { schema: v.pipe(v.string(), v.transform(Number)) })
const coupon = field<string>('coupon')
const total = field<number>('total')

test('a field is typed by its schema or its type argument, or else is unknown', () => {
  expectTypeOf(price).toEqualTypeOf<GraphField<number>>()
  expectTypeOf(count).toEqualTypeOf<GraphField<number, string>>()
  expectTypeOf(coupon.get(order)).toEqualTypeOf<string | undefined>()
  expectTypeOf(field('a', { description: 'A' }).get(order)).toBeUnknown()
  expectTypeOf(count.set(order, '1')).toEqualTypeOf<Order>()
  // @ts-expect-error The state holds the text.
  count.set(order, 1)
  // @ts-expect-error The schema contradicts the type argument.
  field<string>('a', { schema: z.number() })
})

test('fieldsOf checks the path and takes the type from the state', () => {
  const at = fieldsOf<Order>()
  expectTypeOf(at('lines')).toEqualTypeOf<GraphField<Order['lines']>>()
  expectTypeOf(at(pathsOf<Order>().countText, { description: 'N' })).toEqualTypeOf<
    GraphField<string>
  >()
  expectTypeOf(at(['lines', { id: 1 }, 'price'])).toEqualTypeOf<
    GraphField<number | undefined, number>
  >()
  expectTypeOf(at('countText', { schema: z.coerce.number() })).toEqualTypeOf<
    GraphField<number, string>
  >()
  // @ts-expect-error No such path.
  at('sums.totl')

  rule({
    name: 'inline',
    inputs: { lines: at('lines'), coupon: at('coupon'), plain: field('x') },
    outputs: { state: at('sums.state') },
    run(inputs) {
      expectTypeOf(inputs).toEqualTypeOf<{
        lines: Order['lines']
        coupon: string
        plain: unknown
      }>()
      return { state: 'ok' }
    },
    // @ts-expect-error Not one of the states.
    fallback: { state: 'lost' },
  })
})

test('a rule infers its arguments and results', () => {
  const totalRule = rule({
    name: 'total',
    inputs: { price, count, coupon: coupon.optional() },
    outputs: { total },
    run: (inputs) => {
      expectTypeOf(inputs).toEqualTypeOf<{
        price: number
        count: number
        coupon: string | undefined
      }>()
      return { total: inputs.coupon ? REMOVE : 1 }
    },
    fallback: (problems) => ({ total: problems.length }),
  })
  expectTypeOf(totalRule).toExtend<Rule>()

  const base = { name: 'r', inputs: { price }, outputs: { total } }
  // @ts-expect-error The wrong type.
  rule({ ...base, run: () => ({ total: '1' }) })
  // @ts-expect-error An output is left out.
  rule({ ...base, run: () => ({}) })
  // @ts-expect-error A promise.
  rule({ ...base, run: async () => ({ total: 1 }) })
  // @ts-expect-error No such input.
  rule({ ...base, run: ({ count }) => ({ total: count }) })
  // @ts-expect-error The fallback leaves out an output.
  rule({ ...base, run: () => ({ total: 1 }), fallback: {} })
  // @ts-expect-error Only inputs are optional.
  rule({ ...base, outputs: { total: total.optional() }, run: () => ({ total: 1 }) })
})

test('a graph keeps the type of the state, and attaches to what can be written', () => {
  const graph = createGraph([
    rule({
      name: 'total',
      inputs: { price },
      outputs: { total },
      run: ({ price }) => ({ total: price * 2 }),
    }),
  ])
  const { state, report } = graph.run(order, { only: [total, count], previous: order })
  expectTypeOf(state).toEqualTypeOf<Order>()
  expectTypeOf(report[0]!.error).toBeUnknown()

  const store = createStore(() => order)
  expectTypeOf(graph.attach(store)).toExtend<() => void>()
  // @ts-expect-error It cannot be written.
  graph.attach({ getState: () => order, subscribe: () => () => {} })
  graph.attach(sliceOf(store, 'sums'))
  // @ts-expect-error Nor can this.
  graph.attach(computed([store], (state) => state))
})
