import { ANY, DEEP, type AnyPath } from '@bough/core'
import { expectFunction, fail, isDevelopment, toSteps, typeName } from '@bough/core/internal'
import type { Place } from '../source/place'

/**
 * What an async function writes after its first `await` would escape. The function is tested and not its
 * result, since zustand's `setState` returns a promise of its own in a store that is saved asynchronously.
 */
export function expectSynchronous<Run extends () => unknown>(run: Run): Run {
  if (Object.prototype.toString.call(run) !== '[object AsyncFunction]') return expectFunction(run)
  const advice =
    isDevelopment() && 'Await first, and then wrap the write. For a longer step, use begin and end'
  return fail('INVALID_ARGUMENT', [], 'A history cannot follow an async function', advice)
}

export function checkNumbers({ path }: Place, limit: number, mergeWithin: number): void {
  if (limit >= 1 && mergeWithin >= 0) return
  fail(
    'INVALID_ARGUMENT',
    path,
    `Cannot create a history with ${limit >= 1 ? `mergeWithin ${mergeWithin}` : `limit ${limit}`}`,
    isDevelopment() &&
      'Give a limit from 1, which counts undo steps, and a mergeWithin from 0, in milliseconds',
  )
}

export function checkPaths({ path }: Place, paths: unknown): readonly AnyPath[] {
  if (!Array.isArray(paths)) {
    const advice = isDevelopment() && "Pass one, as in ['nodes', 'edges']"
    fail('INVALID_ARGUMENT', path, 'The paths to record are not a list', advice)
  }
  if (paths.flatMap(toSteps).some((step) => step === ANY || step === DEEP)) {
    const advice =
      isDevelopment() && "Record the whole collection, as 'rows' in place of 'rows.*.title'"
    fail('INVALID_ARGUMENT', path, 'A path to record has a wildcard', advice)
  }
  return paths
}

export function checkPosition({ path }: Place, position: number, length: number): void {
  if (Number.isInteger(position) && position >= 0 && position <= length) return
  const shown = typeof position === 'number' ? position : typeName(position)
  fail(
    'INVALID_ARGUMENT',
    path,
    `Cannot go to ${shown} in a history whose positions are 0 to ${length}`,
    isDevelopment() &&
      'A position counts the steps that are done, so steps[index] ends at index + 1',
  )
}
