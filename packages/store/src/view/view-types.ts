import type { Key } from '@bough/core'
import type { KeyOf } from '../source/keys-types'
import type { AnySource, ValuesOf } from '../source/source-types'

/**
 * The value of a view, and of each of its groups.
 *
 * @example
 * const open: ReadonlySlice<View<string, 'points'>> = viewOf(tasks, { sum: { points: (task) => task.points } })
 */
export interface View<K, SumName extends string = never> {
  /** The keys of the members, in order. */
  readonly keys: readonly K[]
  /** How many members there are. */
  readonly count: number
  /** The total of each function in `sum`. */
  readonly sums: { readonly [Name in SumName]: number }
}

/**
 * The value of a view that has `groupBy`.
 *
 * @example
 * const board: ReadonlySlice<GroupedView<string, Column>> = viewOf(tasks, { groupBy: (task) => task.column })
 */
export interface GroupedView<K, Group, SumName extends string = never> extends View<K, SumName> {
  /** Each group that has members, in the order of their first members. */
  readonly groups: ReadonlyMap<Group, View<K, SumName>>
}

/** `Inputs` are the values of the sources after the first. */
export interface ViewOptions<
  Item = unknown,
  Inputs extends readonly unknown[] = unknown[],
  By = unknown,
  SortKey = unknown,
  Group = unknown,
  SumName extends string = string,
> {
  /** The field or function that gives an item's key. In an array, the default is `id`, `_id`, `uuid` or `key`. */
  readonly by?: By | undefined
  /** Whether an item is a member of the view. */
  readonly where?: ((item: Item, ...inputs: Inputs) => unknown) | undefined
  /** What to sort by: a number, string, date or boolean, or an array of those. Missing values come last. */
  readonly sortBy?: ((item: Item, ...inputs: Inputs) => SortKey | null | undefined) | undefined
  /** Compares two results of `sortBy`, or two items if there is no `sortBy`. A list has a function for each field. */
  readonly compare?:
    | Comparer<SortKey, Inputs>
    | FieldComparers<FieldsOf<SortKey, Item>, Inputs>
    | undefined
  /** Whether the largest comes first. A list says so for each field. Ties still keep the collection's order. */
  readonly descending?:
    | Directions<FieldsOf<SortKey, Item>>
    | ((...inputs: Inputs) => Directions<FieldsOf<SortKey, Item>>)
    | undefined
  /** The group of a member, or an array or Set of all its groups. Groups are told apart as the keys of a Map are. */
  readonly groupBy?: ((item: Item, ...inputs: Inputs) => Group) | undefined
  /** For each total, what a member adds to it. */
  readonly sum?:
    | { readonly [Name in SumName]: (item: Item, ...inputs: Inputs) => number }
    | undefined
}

/** Any value. As a constraint, it has an array inferred as a tuple, so that each field keeps its own type. */
export type AnySortKey = {} | [] | null | undefined

export type Comparer<T, Inputs extends readonly unknown[]> = (
  a: T,
  b: T,
  ...inputs: Inputs
) => number

/**
 * The sort key if it is an array. The compiler checks a list once before it has read `sortBy`, while `SortKey`
 * still stands for the item, so that has to let any list through.
 */
type FieldsOf<SortKey, Item> = SortKey extends readonly unknown[]
  ? SortKey
  : [SortKey] extends [Item]
    ? never[]
    : never

/** A missing field never reaches its function. */
type FieldComparers<Fields, Inputs extends readonly unknown[]> = {
  readonly [Index in keyof Fields]?: Comparer<NonNullable<Fields[Index]>, Inputs> | undefined
}

type Directions<Fields> = boolean | { readonly [Index in keyof Fields]?: boolean | undefined }

/** The `infer` keeps a function that asks for more inputs from being taken as proof that they exist. */
export type InputsOf<Others extends readonly AnySource[]> =
  ValuesOf<Others> extends infer Inputs extends readonly unknown[] ? Inputs : never

export type ViewBy<Item> = keyof Item | ((item: Item) => Key)

/** `Group` is `never` without `groupBy`. */
export type ViewFor<K, Group, SumName extends string> = [Group] extends [never]
  ? View<K, SumName>
  : GroupedView<
      K,
      Group extends readonly (infer Each)[] | ReadonlySet<infer Each> ? Each : Group,
      SumName
    >

/** The keys of a view. `By` is the whole of `ViewBy` where the option is left out. */
export type ViewKey<Collection, Item, By> = [ViewBy<Item>] extends [By]
  ? Collection extends readonly unknown[]
    ? UsualKey<Item, ['id', '_id', 'uuid', 'key']>
    : KeyOf<Collection>
  : By extends (item: never) => infer K
    ? K
    : NonNullable<Item[By & keyof Item]>

/** The first of the fields that an item has, or else its index. An optional field may be passed over. */
type UsualKey<Item, Fields> = unknown extends Item
  ? unknown
  : Fields extends [infer Field, ...infer Rest]
    ? Item extends unknown
      ? Field extends keyof Item
        ? Item[Field] extends {}
          ? Item[Field]
          : NonNullable<Item[Field]> | UsualKey<Item, Rest>
        : UsualKey<Item, Rest>
      : never
    : number
