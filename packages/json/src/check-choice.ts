import { fail, isDevelopment } from '@bough/core/internal'

/** Checks an option that takes one of a few words. The first word is the default. */
export function checkChoice<Choice extends string>(
  option: string,
  value: Choice | undefined,
  choices: readonly [Choice, ...Choice[]],
): Choice {
  if (value === undefined) return choices[0]
  if (choices.includes(value)) return value
  const found = `Unknown ${option} option "${value}"`
  return fail('INVALID_ARGUMENT', [], found, isDevelopment() && `Use one of ${choices.join(', ')}`)
}
