import type { AnyPath, BoughError, Key, Pattern, StandardSchema } from '@bough/core'
import type { EachPath, EachPattern, LoosePattern } from '@bough/core/internal'

/**
 * Anything that keeps text under keys, at once or with promises.
 *
 * @example
 * const storage: StringStorage = sessionStorage
 */
export interface StringStorage {
  getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>
  setItem(key: string, text: string): unknown
  removeItem(key: string): unknown
}

/**
 * What `onError` receives.
 *
 * @example
 * const onError = (error: PersistError) => console.warn(error.code, error.backupKey)
 */
export interface PersistError extends BoughError {
  /** Where the storage holds a copy of the text that the error is about, if one was made. */
  readonly backupKey?: string
}

/**
 * How to save and load the instances of one class.
 *
 * @example
 * const codec: Codec<Error, string> = {
 *   is: (value) => value instanceof Error,
 *   save: (error) => error.message,
 *   load: (message) => new Error(message),
 * }
 */
export interface Codec<Value = unknown, Saved = unknown> {
  /** Whether this codec is for the value. Plain objects and arrays are never offered. */
  is(value: unknown): boolean
  /** Gives data that can be saved. It may hold Maps, Dates and the values of other codecs. */
  save(value: Value): Saved
  /** Makes the value again from what `save` gave. */
  load(saved: Saved): Value
}

type Migrate = { migrate(saved: unknown, version: number): unknown }['migrate']

/** Being a method, it lets a migration declare the old shape that it takes. */
type Migration = { migrate(saved: unknown): object | PromiseLike<object> }['migrate']

type OnRehydrate<T> = (state: T) => ((state?: T, error?: unknown) => void) | void

/** Being methods, these let an app declare the shapes that they take. */
type Merge<T> = { merge(saved: unknown, current: T): T }['merge']
type Partialize<T> = { partialize(state: T): unknown }['partialize']

type ItemKey = Key | ((item: never) => unknown)

type KeysByPattern<T, Keyed extends string> = {
  readonly [P in Keyed]: P extends Pattern<T, P> ? ItemKey : never
}

/** The lists of patterns and paths in one set of options, as they were written. */
export type Patterns = readonly LoosePattern[]

/**
 * The options of `persist`. The parameters after `T` are inferred, so that
 * the paths and patterns can be checked.
 *
 * @example
 * const config: PersistConfig<State, ['settings']> = { name: 'app', paths: ['settings'] }
 */
export interface PersistConfig<
  T = unknown,
  Paths extends readonly AnyPath[] = readonly AnyPath[],
  Omitted extends Patterns = Patterns,
  Whole extends Patterns = Patterns,
  Atomic extends Patterns = Patterns,
  Keyed extends string = string,
> {
  /** The key in the storage. */
  readonly name: string
  /** The parts of the state to save. By default, all of it. */
  readonly paths?: EachPath<T, Paths> | undefined
  /** In place of `paths`, as in zustand: gives what is to be saved of a state. */
  readonly partialize?: Partialize<T> | undefined
  /** As in zustand: makes the state from what was saved, which is `undefined` at a first visit. */
  readonly merge?: Merge<T> | undefined
  /** Patterns for what is not saved, such as `'todos.*.isEditing'`. */
  readonly omit?: EachPattern<NoInfer<T>, Omitted> | undefined
  /** The paths whose saved value replaces the default, instead of being merged over it. */
  readonly whole?: EachPattern<NoInfer<T>, Whole> | undefined
  /** What tells the items of an array apart. By default, `id`, `_id`, `uuid` or `key`. */
  readonly by?: ItemKey | KeysByPattern<NoInfer<T>, Keyed> | undefined
  /** Patterns for values in which two tabs' edits are never merged, such as `'shapes.*.points'`. */
  readonly atomic?: EachPattern<NoInfer<T>, Atomic> | undefined
  /** The version of the saved shape. By default, the highest key of `migrations`, or 0. */
  readonly version?: number | undefined
  /** `migrations[n]` turns the data of version `n - 1` into that of version `n`. */
  readonly migrations?: { readonly [version: number]: Migration } | undefined
  /** In place of `migrations`, as in zustand: turns data of any earlier version into that of `version`. */
  readonly migrate?: Migrate | undefined
  /** A Standard Schema for the saved paths. It runs once they are migrated and have their defaults. */
  readonly schema?: StandardSchema | undefined
  /** How to save the app's own classes. The names are stored with the data, so keep them. */
  readonly codecs?: { readonly [name: string]: Codec } | undefined
  /** The storage, or a function that gives it. By default, `localStorage`. */
  readonly storage?: StringStorage | (() => StringStorage | undefined) | undefined
  /** The longest time in ms that a change waits, so that several become one write. By default, 0. */
  readonly saveDelay?: number | undefined
  /** Hears of whatever could not be loaded or saved. By default, `console.error`. */
  readonly onError?: ((error: PersistError) => void) | undefined
  /** Load nothing until `store.persist.rehydrate()` is called. */
  readonly skipHydration?: boolean | undefined
  /** zustand's option of this name: called before hydration, and its result after. */
  readonly onRehydrateStorage?: OnRehydrate<T> | undefined
}

/** Returns the function that stops the listening. */
type Listen<T> = (listener: (state: T) => void) => () => void

/**
 * What `persist` adds to a store, as `store.persist`.
 *
 * @example
 * const signOut = <T>(store: { persist: PersistApi<T> }) => store.persist.clearStorage()
 */
export interface PersistApi<T> {
  /** Changes some options. With another `name` or `storage`, the saved paths go back to their defaults. */
  setOptions: (options: Partial<PersistConfig<T>>) => void
  getOptions: () => PersistConfig<T>
  /** Signs out: resets the saved paths, and resolves once the entry and all its copies are gone. */
  clearStorage: () => Promise<void>
  /** Loads the entry again, as a reload would. */
  rehydrate: () => Promise<void>
  hasHydrated: () => boolean
  onHydrate: Listen<T>
  onFinishHydration: Listen<T>
}
