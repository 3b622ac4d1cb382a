import type { AnyPath, Path, ValueAt } from '@bough/core'
import { field } from './field'
import type { GraphField, GraphFieldOptions } from './field-types'

/**
 * `field` for one type of state. A schema may narrow what is stored, but never widens it.
 *
 * @example
 * const orderField: FieldFactory<Order> = fieldsOf<Order>()
 */
export type FieldFactory<State> = <
  const P extends AnyPath,
  Value = ValueAt<State, P>,
  Stored = unknown,
>(
  path: Path<State, P>,
  options?: GraphFieldOptions<Value, Stored>,
) => NoInfer<GraphField<Value, Stored & ValueAt<State, P, 'write'>>>

/**
 * Returns a `field` that checks paths against the type of the state, and takes types from it.
 *
 * @example
 * const field = fieldsOf<{ cart: { prices: number[] } }>()
 * const prices = field('cart.prices') // GraphField<number[]>
 */
export function fieldsOf<State>(): FieldFactory<State>
export function fieldsOf(): unknown {
  return field
}
