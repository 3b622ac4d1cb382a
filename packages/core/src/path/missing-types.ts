// A write creates a missing parent as a plain object, or before the index 0 as an array. These types refuse
// the writes for which that would be the wrong kind of container.
import type { KindOf, Known } from '../container/container-types'
import type { SegmentsOf } from './parse-types'

/**
 * What such a write takes. No value is one, and the compiler prints the key in its error. It is taken out of
 * a tuple to drop its name, which a user who emits declarations could not import.
 */
export type MissingParent = [
  { 'the Map or record may be missing, so set it whole first': never },
][0]

export type MayBeMissing<T> = [Extract<T, null | undefined>] extends [never] ? false : true

/** Whether `T` is a Map or the like that may be missing. */
export type IsOptionalMap<T> =
  MayBeMissing<T> extends true ? ('keyed' extends KindOf<T> ? true : false) : false

/** Whether writing the first of `Segments` in `T` may create it as something that it is not. */
export type CannotCreate<T, Segments> =
  MayBeMissing<T> extends true
    ? Segments extends readonly [infer S, ...unknown[]]
      ? NeedsItsOwnKind<T, S>
      : false
    : false

/**
 * What a write at path `P` of a slice takes: `Value`, unless it may create the slice's own value as something
 * that it is not. `Written` is what the slice takes, and `Current` what its updater is given, which `ifPresent` narrows.
 */
export type WritableBelow<Written, Current, P, Value> = true extends
  | IsRefused<Written>
  | (MayBeMissing<Current> & CannotCreate<Written, SegmentsOf<P>>)
  ? MissingParent
  : Value

type IsRefused<Written> = Known<Written> extends MissingParent ? true : false

type NeedsItsOwnKind<T, S> = T extends unknown
  ? KindOf<T> extends 'keyed'
    ? true
    : KindOf<T> extends 'object'
      ? 0 extends S
        ? true
        : [number, Extract<keyof T, string>] extends [keyof T, never]
          ? true
          : false
      : false
  : never
