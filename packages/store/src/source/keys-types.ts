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
