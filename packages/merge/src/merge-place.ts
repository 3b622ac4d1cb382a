import type { Key } from '@bough/core'
import type { NewKeys } from './entities'
import type { MergeRules } from './merge-rules'
import type { Sides } from './sides'

export interface MergeOptions {
  readonly rules: MergeRules
  /**
   * Whether the root may be an entity or a member of a union, as any value below it may. By default it
   * is taken for a store's state, whose fields are always merged, even if one is called `id` or `type`.
   */
  readonly rootIsValue?: boolean
  /**
   * Whether the base only holds the place for `theirs`, as defaults do for saved data. That the two differ
   * is then no sign of another entity or another member of a union.
   */
  readonly baseIsDefault?: boolean | undefined
  /** Whether `ours` is an undo, or a lost write that is made again. It adds no item that `theirs` has in another list. */
  readonly isReplay?: boolean | undefined
  readonly newKeys?: NewKeys | undefined
}

/** How the versions of a child were found to belong together. */
export type Pairing = 'key' | 'position'

/** What the merge of one container needs from the merge around it. The `rules` are that container's. */
export interface MergePlace extends MergeOptions {
  readonly path: readonly Key[]
  /** False where both sides have made the container, and its base is an empty stand-in. */
  readonly hasBase: boolean
  /** Merges the versions of one child. `ABSENT` as a result means that it is removed. */
  mergeChild(key: Key, children: Sides<unknown>, pairing?: Pairing): unknown
  /** Notes that `theirs` has lost something in this container. */
  reportConflict(): void
}
