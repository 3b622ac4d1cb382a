/** What a view knows about one item. `Listing` writes the first three fields, and `Members` the others. */
export interface Entry {
  readonly key: unknown
  /** `ABSENT` once it has left the collection. */
  item: unknown
  /** Grows in the collection's order. */
  rank: number
  /** What it adds to each sum, or `undefined` if it is no member. */
  amounts: readonly number[] | undefined
  sortKey: unknown
  /** The groups that it is in, once each. It is `undefined` in a view without groups. */
  groups: readonly unknown[] | undefined
}

export function createEntry(key: unknown, item: unknown, rank: number): Entry {
  return { key, item, rank, amounts: undefined, sortKey: undefined, groups: undefined }
}
