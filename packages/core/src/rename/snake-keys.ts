import { keyCase } from './key-case'
import { convertKeys, type RenameOptions } from './rename-tree'
import type { SnakeKeys } from './rename-types'

const toSnake = /* @__PURE__ */ keyCase((words) => words.join('_'))

/**
 * Converts object keys to snake_case at every depth. Keys that are data, such as UUIDs, URLs and
 * the keys of a Map, stay as they are.
 *
 * @example
 * snakeKeys({ firstName: { _id: 1 } }) // => { first_name: { _id: 1 } }
 */
export function snakeKeys<T, const Options extends RenameOptions = {}>(
  value: T,
  options?: Options,
): SnakeKeys<T, Options>
export function snakeKeys(value: unknown, options?: RenameOptions): unknown {
  return convertKeys(value, toSnake, options)
}
