import type { REMOVE } from '../base/remove-marker'
import type { EntityMap } from './entity-map'

export type Primitive = string | number | bigint | boolean | symbol | null | undefined

/** Accepts what `unknown` does. As a constraint, it keeps a literal type from widening. */
export type Anything = Primitive | {}

/** Accepts anything. As a constraint it keeps `REMOVE` in a literal from widening to `symbol`. */
export type AnyLayer = { [key: string]: AnyLayer } | typeof REMOVE | {} | null | undefined

/** A Map, or a class for `defineContainer`: anything with `get(key)` and `entries()`. */
export interface Keyed<K, V> {
  get(key: never): unknown
  entries(): Iterable<readonly [K, V]>
}

/**
 * What the runtime takes one member of a union for. `'open'` is a type that does not tell:
 * `unknown`, `any`, `object` and `{}`.
 *
 * KindOf<string[]> is 'array', KindOf<Date> is 'leaf'
 */
export type KindOf<T> = unknown extends T
  ? 'open'
  : T extends Primitive | Function
    ? 'leaf'
    : T extends readonly unknown[]
      ? 'array'
      : T extends PlatformLeaf
        ? 'leaf'
        : T extends Keyed<unknown, unknown>
          ? 'keyed'
          : [keyof T] extends [never]
            ? 'open'
            : IsInstance<T> extends true
              ? 'leaf'
              : 'object'

/**
 * `KindOf` for the functions that go through a whole tree and pass over instances. To these, a class or
 * an interface with a method is a leaf, as a Dayjs is. Paths cannot assume that, since a store's state is
 * often an interface with actions.
 */
export type KindInTree<T> =
  KindOf<T> extends 'object'
    ? T extends Record<string, unknown>
      ? 'object'
      : true extends { [K in keyof T]: IsMethod<T[K]> }[keyof T]
        ? 'leaf'
        : 'object'
    : KindOf<T>

/** A function that is optional, or that returns nothing, is more likely a callback in plain data. */
type IsMethod<Member> = unknown extends Member
  ? false
  : [Member] extends [(...args: never[]) => infer Result]
    ? [Result] extends [void | Promise<void>]
      ? false
      : true
    : false

/** `any` becomes `unknown`, and every other type stays. */
export type Known<T> = unknown extends T ? unknown : T

/** The same kind of Map with other values. A custom container cannot be rebuilt, so it loses its class. */
export type WithValues<T, K, V> =
  T extends Map<unknown, unknown>
    ? Map<K, V>
    : T extends EntityMap<infer _Key, infer _Value>
      ? EntityMap<K & (string | number), V>
      : T extends ReadonlyMap<unknown, unknown>
        ? ReadonlyMap<K, V>
        : T extends Keyed<unknown, infer Old>
          ? [Old, V] extends [V, Old]
            ? T
            : { get(key: K): V | undefined; entries(): Iterable<[K, V]> }
          : never

type PlatformLeaf =
  | Date
  | RegExp
  | Instance<'Blob' | 'URL' | 'URLSearchParams' | 'Headers' | 'FormData' | 'Node' | 'AbortSignal'>

/** Looks a class up by name, so that these types need neither the DOM's library nor Node's. */
type Instance<Name> = Name extends keyof typeof globalThis
  ? (typeof globalThis)[Name] extends { prototype: infer Prototype }
    ? unknown extends Prototype
      ? never
      : Prototype
    : never
  : never

/** Types do not record classes. These signs give one away: a tag, a Set's or Error's fields, a private member. */
type IsInstance<T> = T extends { readonly [Symbol.toStringTag]: string } | ReadonlySet<unknown>
  ? true
  : [T, keyof Error] extends [Error, keyof T]
    ? true
    : { [K in keyof T]: T[K] } extends T
      ? false
      : true
