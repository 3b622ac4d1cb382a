import type { REMOVE } from '@bough/core'
import type { GraphField, OptionalInput } from './field-types'
import type { InputProblem } from './report'

export type Inputs = { readonly [name: string]: GraphField | OptionalInput }
export type Outputs = { readonly [name: string]: GraphField }

/**
 * Computes output fields from input fields.
 *
 * @example
 * const rules: Rule[] = [subtotalRule, totalRule]
 */
export interface Rule<In extends Inputs = Inputs, Out extends Outputs = Outputs> {
  /** Unique in its graph. Reports and errors use it. */
  readonly name: string
  /** Shown in the diagram. */
  readonly description?: string | undefined
  /** The fields to read, under the names that `run` receives. */
  readonly inputs: In
  /** The fields to write, under the names that `run` returns. */
  readonly outputs: Out
  /** A pure, synchronous function that returns every output. */
  run(this: void, inputs: NoInfer<Arguments<In>>): NoInfer<Results<Out>>
  /** What to write when an input is lacking. Without it, the outputs are removed. */
  readonly fallback?: NoInfer<Fallback<Out>> | undefined
}

/** Arguments<{ a: GraphField<1>; b: OptionalInput<2> }> is { a: 1; b: 2 | undefined } */
type Arguments<In> = { -readonly [Name in keyof In]: Argument<In[Name]> }

type Argument<Input> =
  Input extends OptionalInput<infer Value>
    ? Value | undefined
    : Input extends GraphField<infer Value, infer _Stored>
      ? Exclude<Value, undefined>
      : never

/** Results<{ a: GraphField<1> }> is { a: 1 | typeof REMOVE } */
type Results<Out> = { readonly [Name in keyof Out]: StoredIn<Out[Name]> | typeof REMOVE }

type StoredIn<Output> = Output extends GraphField<infer _Value, infer Stored> ? Stored : never

type Fallback<Out> = Results<Out> | ((problems: readonly InputProblem[]) => Results<Out>)
