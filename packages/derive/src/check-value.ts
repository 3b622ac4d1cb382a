import {
  describeIssues,
  fail,
  isDevelopment,
  validate,
  type SchemaResult,
} from '@bough/core/internal'
import type { GraphField } from './field-types'

/** Gives up on a promise, if the value is one, so that its rejection does not go unhandled. */
export function abandonPromise(value: unknown): value is PromiseLike<unknown> {
  const promise = value as Partial<PromiseLike<unknown>> | undefined
  if (typeof promise?.then !== 'function') return false
  promise.then(undefined, () => {})
  return true
}

function check({ schema, path }: GraphField, value: unknown): SchemaResult {
  if (!schema) return { value }
  const result = validate(schema, value, path)
  if (!abandonPromise(result)) return result
  const advice = isDevelopment() && 'Use a synchronous one'
  return fail('INVALID_ARGUMENT', path, 'The schema returned a promise', advice)
}

/** Parses what was read. A schema may fill a missing value, but its complaint about one is dropped. */
export function checkRead(field: GraphField, value: unknown): SchemaResult {
  const result = check(field, value)
  return result.issues && value === undefined ? { value } : result
}

export function expectValid(field: GraphField, value: unknown): void {
  valueOf(field, check(field, value))
}

export function valueOf(field: GraphField, result: SchemaResult): unknown {
  if (!result.issues) return result.value
  const found = `Invalid value (${describeIssues(result.issues)})`
  const advice = isDevelopment() && 'Give it a value that its schema accepts'
  return fail('INVALID_VALUE', field.path, found, advice)
}
