import type { Segment, StandardSchema } from '@bough/core'

/**
 * A described place in the state. Rules receive a `Value` from it and return a `Stored` for it.
 * The two differ where the schema converts, as from a form's text to a number.
 *
 * @example
 * const total: GraphField<number> = field('order.total', { schema: z.number() })
 */
export interface GraphField<Value = unknown, Stored = Value> {
  readonly path: readonly Segment[]
  readonly description: string | undefined
  readonly schema: StandardSchema | undefined
  /** The value as the schema parses it, or `undefined` if it is missing. An invalid one throws. */
  get(this: void, state: unknown): Value | undefined
  /** Checks the value and returns a state that holds it, as it was given. */
  set<State>(this: void, state: State, value: Stored): State
  /** Tells whether the state holds anything but `undefined` here, valid or not. */
  exists(this: void, state: unknown): boolean
  /** Marks an input that the rule can do without. */
  optional(this: void): OptionalInput<Value>
}

/**
 * An input that reads as `undefined` when it is missing or invalid, so that the rule still runs.
 *
 * @example
 * const input: OptionalInput<string> = field<string>('coupon').optional()
 */
export interface OptionalInput<Value = unknown> {
  readonly field: GraphField<Value, unknown>
}

/**
 * Options of `field`.
 *
 * @example
 * const options: GraphFieldOptions<number> = { description: 'In cents', schema: z.int() }
 */
export interface GraphFieldOptions<Value = unknown, Stored = Value> {
  /** Shown in the diagram. */
  readonly description?: string | undefined
  /** Any synchronous Standard Schema. It types the field, and checks each read and write. */
  readonly schema?: StandardSchema<Stored, Value> | undefined
}
