import type { REMOVE } from '../base/remove-marker'
import type { Key } from '../base/segment'
import type { Keyed, KindInTree, Known, WithValues } from '../container/container-types'
import type { IsLiteral } from '../path/parse-types'

/** `T` without some keys at every depth. What a glob or RegExp may take becomes optional. */
export type Omitted<T, Keys extends readonly unknown[]> = Reshaped<
  T,
  {
    keysGone: number extends Keys['length'] ? never : Literal<Keys[number]>
    keysAtRisk: Keys[number] extends Key ? Keys[number] : Key
  }
>

/** `T` without the values of type `Gone` at every depth. */
export type Pruned<T, Gone> = Reshaped<T, { valuesGone: Gone; valuesAtRisk: Gone }>

/** `T` when anything in it may have been dropped. */
export type Thinned<T> = Reshaped<T, { valuesAtRisk: unknown }>

/** `T` with every leaf a `Leaf`. */
export type WithLeaves<T, Leaf> = Reshaped<
  T,
  {
    leaf: Exclude<Known<Leaf>, typeof REMOVE>
    valuesAtRisk: [Extract<Known<Leaf>, typeof REMOVE>] extends [never] ? never : unknown
  }
>

type Literal<K> = K extends unknown ? (IsLiteral<K> extends true ? K : never) : never

type Rule<Edit, Name> = Name extends keyof Edit ? Edit[Name] : never

/** The one deep edit behind the types above. What is at risk becomes optional. */
type Reshaped<T, Edit> = unknown extends T
  ? unknown
  : T extends readonly unknown[]
    ? Items<T, Edit>
    : KindInTree<T> extends 'object'
      ? Fields<T, Edit>
      : [KindInTree<T>, T] extends ['keyed', Keyed<infer K, infer V>]
        ? WithValues<T, K, Child<V, Edit>>
        : [KindInTree<T>, 'leaf'] extends ['leaf', keyof Edit]
          ? Rule<Edit, 'leaf'>
          : T

type Child<T, Edit> = Reshaped<Exclude<T, Rule<Edit, 'valuesGone'>>, Edit>

/** A tuple that may lose an item becomes an array. */
type Items<T extends readonly unknown[], Edit> = true extends
  | (T[number][] extends T ? true : false)
  | Overlaps<T[number], Rule<Edit, 'valuesAtRisk'>>
  ? T extends unknown[]
    ? Child<T[number], Edit>[]
    : readonly Child<T[number], Edit>[]
  : { [I in keyof T]: Child<T[I], Edit> }

type Fields<T, Edit> = {
  [K in keyof Layout<T, Edit>]: Child<T[K & keyof T], Edit>
} & {}

type Layout<T, Edit> = { [K in keyof T as Fate<K, T[K], Edit> extends 'kept' ? K : never]: 1 } & {
  [K in keyof T as Fate<K, T[K], Edit> extends 'at risk' ? K : never]?: 1
}

type Fate<K, V, Edit> =
  K extends Rule<Edit, 'keysGone'>
    ? 'gone'
    : IsLiteral<K> extends false
      ? 'kept'
      : true extends Overlaps<K, Rule<Edit, 'keysAtRisk'>> | Overlaps<V, Rule<Edit, 'valuesAtRisk'>>
        ? 'at risk'
        : 'kept'

type Overlaps<A, B> = [Extract<A, B> | Extract<B, A>] extends [never] ? false : true
