import type { REMOVE } from '../base/remove-marker'
import type { AnyPath, NullablePath } from '../base/segment'
import type { Known } from '../container/container-types'
import type { Follow, Found, Gap, NextSegments, Reached, Unset } from './child-types'
import type { Hints, Mistake, TextHints } from './hint-types'
import type { CannotCreate, MissingParent } from './missing-types'
import type { SegmentsOf } from './parse-types'

/**
 * Each mode is a subtype of the one before: this default, which reads, then `Updating`, then
 * `'write'`. The compiler therefore lets generic code pass one mode where another is asked for.
 */
type AnyMode = 'read' | 'update' | 'write'
type Updating = 'update' | 'write'

/**
 * `P` if it is a path into `T`, and otherwise the paths it could have been. Only the path that was
 * typed is checked, so the size of `T` costs nothing. With `'write'`, it stops at leaves such as Date.
 *
 * @example
 * function read<const P extends AnyPath>(path: Path<State, P>): ValueAt<State, P> {
 *   return getIn(state, path)
 * }
 */
export type Path<T, P extends NullablePath, Mode extends AnyMode = AnyMode> = [P, Mode] extends [
  unknown,
  'write',
]
  ? Checked<T, P, true>
  : Checked<T, P, false>

/**
 * The type that is read at path `P` of `T`, with `undefined` if the place may be missing. With
 * `'write'`, the type that may be written there.
 *
 * @example
 * type Read = ValueAt<{ rows: number[] }, 'rows.0'> // number | undefined
 * type Written = ValueAt<{ rows: number[] }, 'rows.0', 'write'> // number
 */
export type ValueAt<T, P extends NullablePath, Mode extends AnyMode = AnyMode> = [P, Mode] extends [
  unknown,
  'write',
]
  ? Writable<T, SegmentsOf<P>>
  : [P, Mode] extends [unknown, Updating]
    ? Readable<T, SegmentsOf<P>, UpdaterGap>
    : Readable<T, SegmentsOf<P>, Gap>

/**
 * Takes the value at path `P` of `T`, and returns the next value or `REMOVE`.
 *
 * @example
 * const toggle: Updater<{ done: boolean }, 'done'> = (done) => !done
 */
export type Updater<T, P extends AnyPath> = (
  value: ValueAt<T, P, Updating>,
) => ValueAt<T, P, 'write'> | typeof REMOVE

/**
 * An updater never sees a match that failed, since that write throws. An index or Record key is
 * as certain as the user's compiler takes `rows[0]` to be, under `noUncheckedIndexedAccess` or not.
 */
type UpdaterGap = 'absent' | (undefined extends typeof record.key ? 'unused' : never)
declare const record: Record<string, true>

type Checked<T, P, Writing> = [Mistakes<T, P, Writing>] extends [never]
  ? P | NoInfer<FirstKeys<T, P, Writing>>
  : NoInfer<Corrected<T, P, Writing>>

/** The empty string is a valid path, but it is also where completion starts. */
export type FirstKeys<T, P, Writing> = [P] extends ['']
  ? TextHints<'', NextSegments<T, Writing>>
  : never

type Corrected<T, P, Writing> = P extends unknown
  ? [Mistakes<T, P, Writing>] extends [never]
    ? P
    : Hints<P, Mistakes<T, P, Writing>, Writing>
  : never

type Mistakes<T, P, Writing> = FirstMistake<T, SegmentsOf<P>, Writing, []>

/** `never` if every segment leads somewhere. */
export type FirstMistake<
  T,
  Segments,
  Writing,
  Before extends unknown[],
> = Segments extends readonly [infer S, ...infer Rest]
  ? unknown extends T
    ? never
    : false extends Leads<T, S, Writing>
      ? Mistake<Before, T>
      : FirstMistake<
          Reached<Follow<T, Exclude<S, Unset>, Writing>, never>,
          Rest,
          Writing,
          [...Before, S]
        >
  : never

type Leads<T, S, Writing> = S extends Unset
  ? never
  : [Extract<Follow<T, S, Writing>, Found<unknown>>] extends [never]
    ? false
    : true

/** The type at the end of the segments, with `undefined` for the gaps that are `Counted`. */
export type Readable<T, Segments, Counted> = Segments extends readonly [infer S, ...infer Rest]
  ? Readable<Reached<FollowToRead<T, S>, Counted>, Rest, Counted>
  : Segments extends readonly []
    ? Known<T>
    : unknown

type FollowToRead<T, S> = S extends unknown ? Follow<T, S, false> : never

/** A value written to one of several places must suit them all, hence the intersection. */
type Writable<T, Segments, MayCreate = true> =
  Slots<T, Segments, MayCreate> extends (value: infer V) => void ? V : never

/** What may be written at path `P` by a write that creates no parents. */
export type WritableIfPresent<T, P> = Writable<T, SegmentsOf<P>, false>

type Slots<T, Segments, MayCreate> = Segments extends readonly [infer S, ...infer Rest]
  ? S extends Unset
    ? never
    : SlotsBelow<FollowToWrite<T, [S, Rest] extends [object, []] ? number : S>, Rest, MayCreate>
  : (value: Segments extends readonly [] ? Known<T> : unknown) => void

/** The root is not checked: a slice's type has `undefined` also where only the way to it may fail. */
type SlotsBelow<Child, Rest, MayCreate> = true extends MayCreate & CannotCreate<Child, Rest>
  ? (value: MissingParent) => void
  : Slots<Child, Rest, MayCreate>

/** A last match counts as an index above: the item it picks may be replaced by any other kind. */
type FollowToWrite<T, S> = Reached<Follow<T, S, true>, never>
