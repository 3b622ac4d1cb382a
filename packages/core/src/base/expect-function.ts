import { fail, typeName } from './bough-error'
import { isDevelopment } from './development'
import type { Segment } from './segment'

/** Refuses a missing callback at once, even where the data would not have called it. */
export function expectFunction<Callback>(value: Callback, path: readonly Segment[] = []): Callback {
  if (typeof value === 'function') return value
  const found = `Expected a function, but got ${typeName(value)}`
  const advice = isDevelopment() && 'Pass a function, not the result of calling it'
  return fail('INVALID_ARGUMENT', path, found, advice)
}
