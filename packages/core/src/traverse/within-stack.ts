import { fail } from '../base/bough-error'
import { isDevelopment } from '../base/development'

/**
 * Runs a recursive traversal. A worker, or a caller that is deep in its own calls, has too little
 * stack for the most levels that are allowed, and gets the same error as for one level more.
 */
export function withinStack<Result>(run: () => Result): Result {
  try {
    return run()
  } catch (cause) {
    if (!isStackOverflow(cause)) throw cause
    const advice =
      isDevelopment() &&
      'The data nests too deeply for the stack that is left, or a callback calls itself'
    return fail('TOO_DEEP', [], 'The stack ran out', advice, { cause })
  }
}

export function isStackOverflow(error: unknown): boolean {
  // V8 and JavaScriptCore word it the first way, SpiderMonkey the second.
  const words = /^Maximum call stack|^too much recursion/
  return error instanceof Error && words.test(error.message)
}
