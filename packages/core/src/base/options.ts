import { fail, typeName } from './bough-error'
import { isDevelopment } from './development'

/** A function's options, which may be left out. */
export function expectOptions<Options>(options: Options | undefined): Partial<Options> {
  if (options !== null) return options ?? {}
  const advice = isDevelopment() && 'Pass an object, or leave them out'
  return fail('INVALID_ARGUMENT', [], 'The options are null', advice)
}

/** An option that takes one of a few words. The first is its default. */
export function checkChoice<const Choice extends string>(
  option: string,
  value: Choice | undefined,
  choices: readonly Choice[],
): Choice {
  if (value === undefined) return choices[0]!
  if (choices.includes(value)) return value
  const shown = typeof value === 'string' ? `"${value}"` : typeName(value)
  const advice = isDevelopment() && `Use one of ${choices.join(', ')}`
  return fail('INVALID_ARGUMENT', [], `The option ${option} cannot be ${shown}`, advice)
}
