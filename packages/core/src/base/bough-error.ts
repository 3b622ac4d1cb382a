import type { BoughErrorCode } from './error-code'
import { printPath } from './print-path'
import type { Segment } from './segment'

/** What some errors tell beyond their code and path. */
export interface ErrorDetails {
  readonly cause?: unknown
  readonly index?: number
  readonly line?: number
  readonly column?: number
}

/**
 * The one error class of the library. Branch on `code`; the message is for people and may change.
 *
 * @example
 * try {
 *   requireIn(config, 'server.port')
 * } catch (error) {
 *   if (error instanceof BoughError && error.code === 'NOT_FOUND') console.log(error.path)
 * }
 */
export class BoughError extends Error {
  override name = 'BoughError'
  /** The cause, as a stable code. */
  declare readonly code: BoughErrorCode
  /** The place in the data where it went wrong. `[]` is the root. */
  declare readonly path: readonly Segment[]
  /** For a patch that does not fit: its position in the list. */
  declare readonly index?: number
  /** For an error in text: its line, counted from 1. */
  declare readonly line?: number
  /** For an error in text: its column, counted from 1. */
  declare readonly column?: number
  /** For an error in text: what stands on each side of it. Not enumerable, to keep it out of logs. */
  declare readonly excerpt?: { readonly before: string; readonly after: string }

  constructor(
    code: BoughErrorCode,
    message: string,
    path: readonly Segment[] = [],
    details?: ErrorDetails,
  ) {
    super(message)
    // Safari and Bun give every error a hidden `line` and `column`, of the code that threw it.
    for (const name of ['line', 'column']) Reflect.deleteProperty(this, name)
    Object.assign(this, { code, path: [...path] }, details)
  }
}

/** What to do about an error. Write it as `isDevelopment() && '…'`, so that production leaves it out. */
export type Advice = string | false

/** Throws in the library's one wording: what was found, where, and what to do. */
export function fail(
  code: BoughErrorCode,
  path: readonly Segment[],
  found: string,
  advice: Advice,
  details?: ErrorDetails,
): never {
  const place = printPath(path)
  const cause = place ? `${found} at ${place}.` : `${found}.`
  throw new BoughError(code, advice ? `${cause} ${advice}.` : cause, path, details)
}

/** Names a value's class, or the value itself where it has none. */
export function typeName(value: unknown): string {
  if (value === null || value === undefined || Number.isNaN(value)) return String(value)
  if (typeof value !== 'object') return typeof value
  const prototype: object | null = Object.getPrototypeOf(value)
  return prototype?.constructor?.name || 'object'
}
