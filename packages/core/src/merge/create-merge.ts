import { fail } from '../base/bough-error'
import { isDevelopment } from '../base/development'
import { expectFunction } from '../base/expect-function'
import { isKey, type Key } from '../base/segment'
import { kindOf, OBJECT } from '../container/kind'
import { advance, startCursor, type Cursor } from '../pattern/cursor'
import { DEEP, type LoosePattern } from '../pattern/pattern'
import { toSteps } from '../pattern/to-steps'
import type { Trail } from '../traverse/trail'
import { mergingArrays, type ArrayStrategy } from './merge-arrays'
import { mergeAll } from './merge-deep'
import type { Merge } from './merge-types'
import { replace } from './merge-value'

type ArrayRule = readonly [pattern: LoosePattern, strategy: ArrayStrategy]

/**
 * Options of `createMerge`.
 *
 * @example
 * const options: MergeOptions = { arrays: [['todos', { by: 'id' }], ['**.tags', 'concat']] }
 */
export interface MergeOptions {
  /**
   * How two arrays merge: one strategy, or one per pattern, as a list of pairs or a record. The
   * first pattern that fits wins, and other arrays replace.
   */
  readonly arrays?:
    | ArrayStrategy
    | readonly ArrayRule[]
    | { readonly [pattern: string]: ArrayStrategy }
    | undefined
  /** Combines two leaves at the same place, even equal ones. It may return `REMOVE`. */
  readonly resolve?: ((old: unknown, next: unknown, path: Key[]) => unknown) | undefined
}

/**
 * Makes a `mergeDeep` with other rules for arrays and leaves.
 *
 * @example
 * const merge = createMerge({ arrays: { by: 'id' } })
 * merge([{ id: 1, a: 1 }], [{ id: 1, a: 2 }, { id: 2, a: 3 }])
 * // => [{ id: 1, a: 2 }, { id: 2, a: 3 }]
 */
export function createMerge(
  options?: MergeOptions & { readonly arrays?: 'replace' | 'concat' | undefined },
): Merge
export function createMerge(options: MergeOptions): Merge<true>
export function createMerge(
  options: MergeOptions = {},
): (base: unknown, ...patches: unknown[]) => unknown {
  const { arrays = 'replace', resolve } = options
  if (resolve !== undefined) expectFunction(resolve)
  const rules = toRules(arrays)
  const start = startCursor(rules.map(([pattern]) => toSteps(pattern)))

  const strategyAt = (array: unknown, depth: number, trail: Trail) =>
    rules[ruleAt(start, array, depth, trail)]?.[1] ?? 'replace'

  /** The id that paired two items is not data to combine, or a merge that sums would double it. */
  function isId(depth: number, trail: Trail) {
    const array = trail.nodes[depth - 2]
    const strategy = Array.isArray(array) && strategyAt(array, depth - 2, trail)
    return typeof strategy === 'object' && strategy.by === trail.path[depth - 1]
  }

  const combine = mergingArrays(strategyAt, (base, patch, depth, trail) => {
    const canResolve =
      resolve && !kindOf(base) && !kindOf(patch) && base !== undefined && !isId(depth, trail)
    const next = canResolve ? resolve(base, patch, trail.path.slice(0, depth)) : patch
    return replace(base, next, depth, trail)
  })
  return (base, ...patches) => mergeAll(base, patches, combine)
}

/** Matches the patterns only where an array needs them, which keeps them out of the merge loop. */
function ruleAt(start: Cursor, array: unknown, depth: number, { path, nodes }: Trail): number {
  let cursor = start
  for (let at = 0; at < depth; at++) {
    const value = at + 1 < depth ? nodes[at + 1] : array
    cursor = advance(cursor, kindOf(nodes[at])!, nodes[at], path[at]!, value)
  }
  return cursor.matched
}

function toRules(arrays: unknown): readonly ArrayRule[] {
  if (isStrategy(arrays)) return [[[DEEP], arrays]]
  const rules = kindOf(arrays) === OBJECT ? Object.entries(arrays as object) : arrays
  if (Array.isArray(rules) && rules.every((rule) => Array.isArray(rule) && isStrategy(rule[1]))) {
    return rules
  }
  const advice =
    isDevelopment() && "Use 'replace', 'concat', 'index' or { by: 'id' }, alone or per pattern"
  return fail('INVALID_ARGUMENT', [], 'Unknown array strategy', advice)
}

function isStrategy(value: unknown): value is ArrayStrategy {
  if (kindOf(value) !== OBJECT)
    return value === 'replace' || value === 'concat' || value === 'index'
  return Object.keys(value as object).length === 1 && isKey((value as { by: unknown }).by)
}
