import type { Keyed, KindOf } from '../container/container-types'
import type { REMOVE } from '../update/remove-marker'

/**
 * A merge patch for `T`: every key is optional at every depth, and may be `undefined` (skipped) or
 * `REMOVE`. Maps merge by key. Arrays and leaves are given whole.
 *
 * @example
 * const patch: DeepPartial<{ user: { name: string; nick?: string } }> = { user: { nick: REMOVE } }
 */
export type DeepPartial<T> = unknown extends T
  ? unknown
  : T extends unknown
    ? KindOf<T> extends 'object'
      ? { [K in keyof T]?: PatchEntry<T[K]> }
      : KindOf<T> extends 'keyed'
        ? T extends Keyed<infer K, infer V>
          ? Keyed<K, PatchEntry<V>>
          : never
        : T
    : never

type PatchEntry<T> = DeepPartial<T> | typeof REMOVE | undefined
