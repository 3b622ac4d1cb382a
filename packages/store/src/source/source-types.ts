import type { AnyPath, LAST, PatchAt, Path, REMOVE, Segment, ValueAt } from '@bough/core'
import type {
  ArrayItemOf,
  Assigned,
  Destination,
  ItemOf,
  KeyOfItem,
  NoResult,
  NullablePath,
  Returning,
  SomeFields,
  WritableBelow,
  WritableIfPresent,
} from '@bough/core/internal'

/**
 * Anything that holds state and tells when it changes, such as a zustand or Redux store.
 *
 * @example
 * const store: Store<{ count: number }> = createStore(() => ({ count: 0 }))
 */
export interface Store<T> {
  getState(): T
  /** Gives the function that unsubscribes, or a subscription as an observable does. */
  subscribe(listener: () => void): (() => void) | { unsubscribe(): void }
  /** Used by `reset`, by `dirty` and for server rendering. */
  getInitialState?(): unknown
}

/**
 * A store that slices can write to. They call `setState(next, true, name)`.
 *
 * @example
 * const store: WritableStore<{ count: number }> = createStore(() => ({ count: 0 }))
 */
export interface WritableStore<T> extends Store<T> {
  setState(state: never, replace: true): unknown
}

/**
 * One place in a store, to read and watch. Its methods can be passed around unbound.
 *
 * @example
 * const total: ReadonlySlice<number> = computed([items], (list) => list.length)
 */
export interface ReadonlySlice<T> {
  /** Where it is in its store. */
  readonly path: readonly Segment[]
  /** The current value, or `undefined` if the place has vanished. */
  readonly get: () => T
  /** Calls the listener whenever this value changes. Returns the function that unsubscribes. */
  readonly subscribe: (listener: (value: T, previous: T) => void) => () => void
  /** A slice further down. */
  at<const P extends AnyPath>(this: void, path: Path<T, P>): ReadonlySlice<ValueAt<T, P>>
}

/**
 * One place in a store, to read, write and watch. Its methods can be passed around unbound.
 *
 * `T` is what it reads. Where the place may be missing, `Written` is what it takes, and `Current`
 * what an updater is given; `Slice<Row | undefined>` accepts such a slice too. Below a Map that may
 * be missing it takes nothing, and `Present` is what it takes behind `ifPresent`.
 *
 * @example
 * const city: Slice<string> = sliceOf(store, 'user.address.city')
 */
// Item types are taken from `T`. Taken from `Written`, they would make the compiler stop accepting a
// slice that may be missing as a `Slice<Row | undefined>`.
export interface Slice<T, Written = T, Current = T, Present = Written> extends Omit<
  ReadonlySlice<T>,
  'at'
> {
  /** Sets the value, as `setIn` does. */
  set(this: void, value: Written): void
  /** Replaces the value with a function of it, as `updateIn` does. */
  update<Result extends NoResult = NoResult>(
    this: void,
    updater: Returning<(value: Current) => Written | typeof REMOVE, Result>,
  ): void
  /** Merges a patch into the value, as `mergeIn` does. */
  merge(this: void, patch: PatchAt<Written, []>): void
  /** Sets some fields, as `assignIn` does. */
  assign<Fields extends SomeFields<Written>>(this: void, fields: Assigned<Written, Fields>): void
  /** Adds items at the end of this array, as `appendIn` does. */
  append(this: void, ...items: ArrayItemOf<T>[]): void
  /** Inserts items into this array before an index, as `insertIn` does. */
  insert(this: void, index: number, ...items: ArrayItemOf<T>[]): void
  /** Replaces the item that has the same key, or else adds it, as `upsertIn` does. */
  upsert(this: void, item: ItemOf<T>, by?: KeyOfItem<ItemOf<T>>): void
  /** Moves an item of this array, as `moveIn` does. Each place is an index or a match. */
  move(this: void, from: ArrayPosition<T>, to: ArrayPosition<T>): void
  /** Moves a value between two paths from this slice, as `moveIn` does. */
  move<const From extends AnyPath, const To extends AnyPath>(
    this: void,
    from: Path<T, From, 'write'>,
    to: Destination<T, From, To>,
  ): void
  /** Deletes this key or array item. */
  readonly remove: () => void
  /** Goes back to the store's initial value here, or deletes a field that had none. It never deletes an item. */
  readonly reset: () => void
  /** A slice further down. */
  at<const P extends AnyPath>(this: void, path: Path<T, P>): SliceAt<T, P, Written, Current>
  /** The slice of one item of this collection. Unlike `at`, it is typed in generic code too. */
  // There `{ id }` does not count as a `Partial<Item>`, so a match may also be given by its fields.
  item<Field extends keyof ItemOf<T>>(
    this: void,
    which: Position<T> | IfArray<T, { readonly [Name in Field]: ItemOf<T>[Name] }>,
  ): Slice<
    ItemOf<T> | undefined,
    WritableBelow<Written, Current, [string], ItemOf<T>>,
    ItemOf<T> | undefined,
    ItemOf<T>
  >
  /** The same slice, whose writes do nothing while it is missing, `null` or `undefined`. So do those below it. */
  ifPresent(this: void): Slice<T, Present, Exclude<Present, null | undefined>>
}

/** An index or a match. */
type ArrayPosition<List> = unknown extends List
  ? Segment
  : List extends readonly (infer Item)[]
    ? number | typeof LAST | Partial<Item>
    : never

type IfArray<List, Match> = List extends readonly unknown[] ? Match : never

/** What names one item: an index or a match in an array, and a key in a record or a Map. */
type Position<Collection> = unknown extends Collection
  ? Segment
  : Collection extends readonly unknown[]
    ? ArrayPosition<Collection>
    : Collection extends { keys(): Iterable<infer K> }
      ? K
      : keyof Collection

/**
 * The slice at path `P` of `T`. Where `T` is the value of another slice, `Written` and `Current` are that slice's.
 *
 * @example
 * const row: SliceAt<State, ['rows', { id: number }]> = sliceOf(store, ['rows', { id }])
 */
export type SliceAt<T, P extends NullablePath, Written = unknown, Current = unknown> = Slice<
  ValueAt<T, P>,
  WritableBelow<Written, Current, P, ValueAt<T, P, 'write'>>,
  ValueAt<T, P, 'update' | 'write'>,
  WritableIfPresent<T, P>
>

/** Every source fits this. It is there to have `Keys` inferred as the names of the source's members. */
export type HasKeys<Keys extends PropertyKey> = { readonly [Name in Keys]?: unknown }

/** The slice at `P`, which is read-only unless the source is a store with `setState` or a slice with `set`. */
export type SliceFor<T, P extends NullablePath, Keys> = 'setState' extends Keys
  ? SliceAt<T, P>
  : 'path' | 'set' extends Keys
    ? SliceAt<T, P>
    : ReadonlySlice<ValueAt<T, P>>

/**
 * A store or a slice, to read from.
 *
 * @example
 * const useName = (user: Source<{ name: string }>) => useValue(user, 'name')
 */
export type Source<T> = Store<T> | Omit<ReadonlySlice<T>, 'at'>

/**
 * A store or a slice, to read from and write to.
 *
 * @example
 * const useName = (user: WritableSource<{ name: string }>) => usePath(user, 'name')
 */
export type WritableSource<T> =
  | WritableStore<T>
  | (Omit<ReadonlySlice<T>, 'at'> & { readonly set: (value: never) => void })

/** Any source at all. */
export type AnySource =
  | Store<unknown>
  | { readonly path: readonly Segment[]; readonly get: () => unknown }

/** The values of a list of sources: `[Store<A>, Slice<B>]` gives `[A, B]`. */
export type ValuesOf<Sources extends readonly AnySource[]> = {
  -readonly [K in keyof Sources]: Sources[K] extends { getState(): infer T }
    ? T
    : Sources[K] extends { get: () => infer T }
      ? T
      : never
}
