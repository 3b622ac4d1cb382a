import { fail, isDevelopment, typeName } from '@bough/core/internal'
import type { GraphField } from './field-types'

/** Refuses a wrong argument, as in `failArgument('The rules', 'a list', 7)`. */
export function failArgument(subject: string, expected: string, value: unknown): never {
  const found = `${subject} must be ${expected}, but found ${typeName(value)}`
  return fail('INVALID_ARGUMENT', [], found, isDevelopment() && `Pass ${expected}`)
}

export function expectField(subject: string, value: GraphField): GraphField {
  return Array.isArray(value?.path) && typeof value.exists === 'function'
    ? value
    : failArgument(subject, 'a field', value)
}

export function expectDescription(text: string | undefined): string | undefined {
  return text === undefined || typeof text === 'string'
    ? text
    : failArgument('A description', 'a string', text)
}
