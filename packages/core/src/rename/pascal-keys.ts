import { capitalize, keyCase } from './key-case'
import { convertKeys, type RenameOptions } from './rename-tree'
import type { PascalKeys } from './rename-types'

const toPascal = /* @__PURE__ */ keyCase((words) => words.map(capitalize).join(''))

/**
 * Converts object keys to PascalCase at every depth. Keys that are data, such as UUIDs, URLs and
 * the keys of a Map, stay as they are.
 *
 * @example
 * pascalKeys({ first_name: { _id: 1 } }) // => { FirstName: { _id: 1 } }
 */
export function pascalKeys<T, const Options extends RenameOptions = {}>(
  value: T,
  options?: Options,
): PascalKeys<T, Options>
export function pascalKeys(value: unknown, options?: RenameOptions): unknown {
  return convertKeys(value, toPascal, options)
}
