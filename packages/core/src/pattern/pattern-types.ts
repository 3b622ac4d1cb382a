import type { AnyBuiltPath, Key } from '../base/segment'
import type { ChildOf, Every } from '../path/child-types'
import type { Hints } from '../path/hint-types'
import type { Malformed, SegmentsOf, Tokens } from '../path/parse-types'
import type { FirstKeys, FirstMistake, Readable } from '../path/path-types'
import type { ANY, DEEP, Step } from './pattern'

/**
 * The constraint on the `P` of `Pattern<T, P>`. Its steps are `unknown` because an inline predicate
 * has no type yet while the steps before it are working out its parameter.
 *
 * @example
 * declare function count<const P extends AnyPattern>(pattern: Pattern<State, P>): number
 */
export type AnyPattern = string | readonly unknown[] | AnyBuiltPath

/**
 * `P` if it is a pattern that can match something in `T`, and otherwise what it could have been.
 * Steps after `**` are not checked.
 *
 * @example
 * function count<const P extends AnyPattern>(pattern: Pattern<State, P>): number {
 *   return selectAll(state, pattern).length
 * }
 */
export type Pattern<T, P extends AnyPattern> =
  IsTuple<P> extends true
    ? Checked<T, P, { readonly [I in keyof P]: StepAt<T, P, I, P[I]> }>
    : Checked<T, P, P | NoInfer<FirstKeys<T, P, true>>>

/**
 * The type of the values that pattern `P` finds in `T`. It is `unknown` after `**`.
 *
 * @example
 * type Price = ValueAtPattern<{ items: { price: number }[] }, 'items.*.price'> // number
 */
export type ValueAtPattern<T, P extends AnyPattern> = P extends unknown
  ? Readable<T, StepsOf<P>, never>
  : never

type IsTuple<P> = [P] extends [readonly unknown[]] ? true : false

type Checked<T, P, Accepted> = [FirstMistake<T, StepsOf<P>, true, []>] extends [never]
  ? Accepted
  : NoInfer<Hints<P, FirstMistake<T, StepsOf<P>, true, []>, true>>

/** What may stand at position `I`: a predicate there is given the children of the steps before it. */
type StepAt<T, P, I, Given> = I extends `${number}`
  ? Plain<Given> | NoInfer<(value: ChildAt<T, P, I>, key: Key) => unknown>
  : Given

type Plain<Given> = Given extends Function ? never : Given extends Step ? Given : never

type ChildAt<T, P, I> = ChildOf<Readable<T, StepsBefore<StepsOf<P>, I, []>, never>>

type StepsBefore<Steps, I, Taken extends unknown[]> = I extends `${Taken['length']}`
  ? Taken
  : Steps extends readonly [infer First, ...infer Rest]
    ? StepsBefore<Rest, I, [...Taken, First]>
    : unknown[]

/** StepsOf<'a.*.b.**.c'> is ['a', Every, 'b', ...unknown[]] */
type StepsOf<P> = FromTuple<AsTuple<P>, []>

/** AsTuple<'a.*'> is ['a', typeof ANY] */
export type AsTuple<P> = P extends string
  ? string extends P
    ? unknown[]
    : Unstarred<Tokens<P>>
  : SegmentsOf<P>

type Unstarred<Found> = { [I in keyof Found]: Wildcard<Found[I]> }

/** Goes by the text of the token, because a quoted star is a plain key. */
type Wildcard<Token> = Token extends [infer Segment, infer Text]
  ? Text extends '*' | '.*' | '[*]'
    ? typeof ANY
    : Text extends '**' | '.**'
      ? typeof DEEP
      : Text extends `${string}*${string}`
        ? Text extends `["${string}`
          ? Segment
          : Malformed
        : Segment
  : unknown

type FromTuple<Steps, Done extends unknown[]> = Steps extends readonly [infer First, ...infer Rest]
  ? [First] extends [typeof DEEP]
    ? [...Done, ...unknown[]]
    : FromTuple<Rest, [...Done, FromStep<First>]>
  : Steps extends readonly []
    ? Done
    : [...Done, ...unknown[]]

type FromStep<S> = S extends typeof ANY ? Every : S extends Key | Malformed ? S : Every<S>

/** A list of patterns in an option, each checked against `T`. */
export type EachPattern<T, Patterns> = {
  readonly [At in keyof Patterns]: Patterns[At] extends AnyPattern
    ? Pattern<T, Patterns[At]>
    : never
}
