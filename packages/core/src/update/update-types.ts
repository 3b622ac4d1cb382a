import type { DeepPartial } from '../merge/merge-types'
import type { Path, ValueAt } from '../path/path-types'
import type { PresentAt } from '../path/require-types'
import type { AnyPath } from '../path/segment'
import type { REMOVE } from './remove-marker'

/**
 * What may be merged into path `P` of `T`: a `DeepPartial` of the value there, or `REMOVE`.
 *
 * @example
 * const patch: PatchAt<{ user: { name: string; age: number } }, 'user'> = { age: 2 }
 */
export type PatchAt<T, P extends AnyPath> =
  | DeepPartial<ValueAt<T, P, 'write'>>
  | typeof REMOVE
  | undefined

/** What may be inserted into the array at path `P` of `T`. */
export type ItemAt<T, P extends AnyPath> = ItemOf<ValueAt<T, P, 'write'>>

/** The write path `To`, provided that the value at `From` may be stored there. */
export type Destination<T, From extends AnyPath, To extends AnyPath> = Path<T, To, 'write'> &
  NoInfer<Fitting<PresentAt<T, From>, ValueAt<T, To, 'write'>>>

type ItemOf<List> = unknown extends List
  ? unknown
  : List extends readonly (infer Item)[]
    ? Item
    : never

type Fitting<Moved, Place> = unknown extends Moved
  ? unknown
  : [Moved] extends [Place]
    ? unknown
    : { 'cannot move': Moved; 'to a place for': Place }
