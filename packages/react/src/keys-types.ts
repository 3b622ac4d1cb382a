/** What a collection holds: `Row` for `Row[]`, `Record<string, Row>` and `Map<string, Row>`. */
export type ItemOf<Collection> = unknown extends Collection
  ? unknown
  : Collection extends readonly (infer Item)[]
    ? Item
    : Collection extends { values(): Iterable<infer Item> }
      ? Item
      : Collection extends object
        ? Collection[keyof Collection]
        : never

/** A collection's keys as they are at run time: an object's numbers come as strings. */
export type KeyOf<Collection> = unknown extends Collection
  ? unknown
  : Collection extends readonly unknown[]
    ? number
    : Collection extends { keys(): Iterable<infer K> }
      ? K
      : Collection extends object
        ? Spelled<keyof Collection>
        : never

type Spelled<K> = K extends number ? `${K}` : K
