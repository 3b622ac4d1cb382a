import { keyCase } from './key-case'
import { convertKeys, type RenameOptions } from './rename-tree'
import type { KebabKeys } from './rename-types'

const toKebab = /* @__PURE__ */ keyCase((words) => words.join('-'))

/**
 * Converts object keys to kebab-case at every depth. Keys that are data, such as UUIDs, URLs and
 * the keys of a Map, stay as they are.
 *
 * @example
 * kebabKeys({ firstName: { _id: 1 } }) // => { 'first-name': { _id: 1 } }
 */
export function kebabKeys<T, const Options extends RenameOptions = {}>(
  value: T,
  options?: Options,
): KebabKeys<T, Options>
export function kebabKeys(value: unknown, options?: RenameOptions): unknown {
  return convertKeys(value, toKebab, options)
}
