import { BoughError, type BoughErrorCode, type Key } from '@bough/core'
import { typeName, type Advice } from '@bough/core/internal'

/** An error about a stored entry, whose message ends with what its cause says. */
export function problem(
  code: BoughErrorCode,
  message: string,
  cause?: unknown,
  path: BoughError['path'] = cause instanceof BoughError ? cause.path : [],
): BoughError {
  if (cause === undefined) return new BoughError(code, message, path)
  const reason = (cause as Partial<Error> | null)?.message ?? cause
  const text =
    typeof reason === 'string' && reason
      ? `${message} Cause: ${reason.replace(/\.$/, '')}.`
      : message
  return new BoughError(code, text, path, { cause })
}

/** A message of what was found and, in development, what to do about it. */
export function advised(found: string, advice: Advice): string {
  return advice ? `${found}. ${advice}.` : `${found}.`
}

/** A Map's key may be anything, but only some values have a place in a path. */
export function toErrorPath(keys: readonly Key[]): Key[] {
  return keys.map((key) => (typeof key === 'object' ? typeName(key) : key))
}
