import { fail, typeName } from '../base/bough-error'
import { isDevelopment } from '../base/development'
import { printPath } from '../base/print-path'
import type { Segment } from '../base/segment'

/**
 * The part of the Standard Schema interface that is needed to run a schema and infer its types.
 *
 * @example
 * const schema: StandardSchema<string> = z.string()
 */
export interface StandardSchema<Input = unknown, Output = Input> {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>
    readonly types?: { readonly input: Input; readonly output: Output } | undefined
  }
}

export type SchemaResult<Output = unknown> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly SchemaIssue[] }

export interface SchemaIssue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

/** Runs a schema. `path` is where the value sits, for the error about a schema that is none. */
export function validate<Output>(
  schema: StandardSchema<unknown, Output>,
  value: unknown,
  path: readonly Segment[],
): SchemaResult<Output> | Promise<SchemaResult<Output>> {
  if (typeof schema?.['~standard']?.validate === 'function') {
    return schema['~standard'].validate(value)
  }
  const advice = isDevelopment() && 'Pass a Standard Schema, such as one from zod or valibot'
  return fail('INVALID_ARGUMENT', path, `Cannot validate with ${typeName(schema)}`, advice)
}

/** Issues as one line of text, each with its place. */
export function describeIssues(issues: readonly SchemaIssue[]): string {
  return issues
    .map(({ message, path = [] }) => {
      const place = printPath(path.map((part) => (typeof part === 'object' ? part.key : part)))
      return place ? `${place}: ${message}` : message
    })
    .join('; ')
}
