import type { GraphField } from './field-types'

/**
 * What became of a rule in one run. `'would-run'` occurs only in a dry run.
 *
 * @example
 * const outcome: Outcome = 'lacked-input'
 */
export type Outcome =
  | 'ran'
  | 'fell-back'
  | 'failed'
  | 'lacked-input'
  | 'not-needed'
  | 'had-outputs'
  | 'unchanged'
  | 'would-run'

/**
 * One rule's line in a report.
 *
 * @example
 * const failures: RuleReport[] = report.filter(({ outcome }) => outcome === 'failed')
 */
export interface RuleReport {
  readonly name: string
  readonly outcome: Outcome
  /** The time it took in this run, in milliseconds. */
  readonly ms: number
  /** The inputs that it lacked, and the optional ones that were ignored as invalid. */
  readonly problems: readonly InputProblem[]
  /** What was thrown, if it failed. */
  readonly error?: unknown
}

/**
 * Why a rule could not use an input.
 *
 * @example
 * const problem: InputProblem | undefined = problems.find(({ field }) => field === count)
 */
export interface InputProblem {
  readonly field: GraphField
  /** `'blocked'` means that a rule which the field depends on has failed. */
  readonly reason: 'missing' | 'invalid' | 'blocked'
  /** For people. For an invalid value, it is the schema's own text. */
  readonly message: string
}

export function idleReport(name: string, outcome: Outcome): RuleReport {
  return { name, outcome, ms: 0, problems: [] }
}
