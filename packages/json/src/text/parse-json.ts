import type { CollisionPolicy } from '@bough/core'
import { ABSENT, checkChoice, checkPolicy, expectOptions, withinStack } from '@bough/core/internal'
import { decode } from './decode'
import { parseFully } from './parse-fully'
import { parseNatively } from './parse-natively'

/**
 * Options of `parseJson`.
 *
 * @example
 * const options: ParseJsonOptions = { duplicates: 'collect', bigNumbers: 'bigint' }
 */
export interface ParseJsonOptions {
  /** What to do when an object has a key twice. The default is `'throw'`, with `strict` too. */
  readonly duplicates?: CollisionPolicy | undefined
  /**
   * How to read an integer past `Number.MAX_SAFE_INTEGER`, or a number out of range such as `1e999`.
   * The default is `'throw'`. With `'bigint'` or `'string'`, a decimal that would lose digits counts too.
   * A function gets the text of each number whose digits would change, and returns what stands for it.
   */
  readonly bigNumbers?:
    | 'throw'
    | 'bigint'
    | 'string'
    | 'round'
    | ((text: string) => unknown)
    | undefined
  /** Takes only the grammar of RFC 8259: no comments and no trailing commas. */
  readonly strict?: boolean | undefined
}

/**
 * Reads JSON from text or bytes, as people save it: with a byte-order mark, in UTF-8 or UTF-16, with
 * comments and trailing commas. It drops no duplicate key and rounds no integer unless told to, and its
 * errors give `line`, `column` and `excerpt`.
 *
 * @example
 * parseJson('{ "a": 1, "a": 2, }', { duplicates: 'collect' }) // => { a: [1, 2] }
 */
export function parseJson(
  source: string | ArrayBufferLike | ArrayBufferView,
  options?: ParseJsonOptions,
): unknown {
  const given = expectOptions(options, ['duplicates', 'bigNumbers', 'strict'])
  const strict = Boolean(given.strict)
  const duplicates = checkPolicy('duplicates', given.duplicates)
  const bigNumbers =
    typeof given.bigNumbers === 'function'
      ? given.bigNumbers
      : checkChoice('bigNumbers', given.bigNumbers, ['throw', 'bigint', 'string', 'round'])
  const text = decode(source)
  const value = withinStack(() => parseNatively(text, bigNumbers, duplicates === 'last'))
  return value === ABSENT
    ? withinStack(() => parseFully(text, { strict, duplicates, bigNumbers }))
    : value
}
