import type { KindOf } from '../container/container-types'
import type { SegmentsOf } from './parse-types'
import type { Readable } from './path-types'

/**
 * The type at a path that is known to be present.
 *
 * PresentAt<{ a?: { b?: 1 } }, 'a.b'> is 1
 */
export type PresentAt<T, P> = Present<T, SegmentsOf<P>>

type Present<T, Segments> = Segments extends readonly [...infer Parents, infer Last]
  ? Readable<Complete<Readable<T, Parents, never>>, [Last], never>
  : Readable<T, Segments, never>

type Complete<T> = T extends unknown ? (KindOf<T> extends 'object' ? Required<T> : T) : never
