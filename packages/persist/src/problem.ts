import { BoughError, type BoughErrorCode } from '@bough/core'

/** An error about a whole stored entry, whose message ends with what its cause says. */
export function problem(code: BoughErrorCode, message: string, cause?: unknown): BoughError {
  if (cause === undefined) return new BoughError(code, message)
  const reason = (cause as Partial<Error> | null)?.message ?? cause
  const text =
    typeof reason === 'string' ? `${message} Cause: ${reason.replace(/\.$/, '')}.` : message
  return new BoughError(code, text, cause instanceof BoughError ? cause.path : [], { cause })
}
