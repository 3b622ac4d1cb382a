import { enableMapSet, Immer, type Draft } from 'immer'

let producer: Immer | undefined

/**
 * Turns a recipe that mutates a draft into an updater for `updateIn`, `updateAll` or
 * `slice.update`. Only that subtree is drafted, Map and Set work, and nothing is frozen. As in
 * immer, a recipe that leaves the draft alone may return the next value, which may be `REMOVE`.
 *
 * @example
 * updateIn({ user: { tags: ['a'] } }, 'user', draft((user) => { user.tags.push('b') }))
 * // => { user: { tags: ['a', 'b'] } }
 */
export function draft<T, Rest extends unknown[] = []>(
  recipe: (draft: NoInfer<Draft<T>>, ...rest: Rest) => NoInfer<Draft<T>> | symbol | void,
): (value: T, ...rest: Rest) => NoInfer<T>
// For a recipe that stands alone, where only its annotation tells the type.
export function draft<T>(recipe: (draft: T) => NoInfer<T> | symbol | void): (value: T) => T
export function draft(
  recipe: (...args: unknown[]) => unknown,
): (value: unknown, ...rest: unknown[]) => unknown {
  // An instance of our own, so that the app's other uses of immer go on freezing.
  if (!producer) {
    enableMapSet()
    producer = new Immer({ autoFreeze: false })
  }
  const { produce } = producer
  return (value, ...rest) => produce<unknown>(value, (current: unknown) => recipe(current, ...rest))
}
