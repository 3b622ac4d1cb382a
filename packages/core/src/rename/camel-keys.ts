import { capitalize, keyCase } from './key-case'
import { convertKeys, type RenameOptions } from './rename-tree'
import type { CamelKeys } from './rename-types'

const toCamel = /* @__PURE__ */ keyCase((words) =>
  words.reduce((name, word) => name + capitalize(word)),
)

/**
 * Converts object keys to camelCase at every depth. Keys that are data, such as UUIDs, URLs and
 * the keys of a Map, stay as they are.
 *
 * @example
 * camelKeys({ first_name: { _id: 1 } }) // => { firstName: { _id: 1 } }
 */
export function camelKeys<T, const Options extends RenameOptions = {}>(
  value: T,
  options?: Options,
): CamelKeys<T, Options>
export function camelKeys(value: unknown, options?: RenameOptions): unknown {
  return convertKeys(value, toCamel, options)
}
