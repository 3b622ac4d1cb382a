import { REMOVE } from '@bough/core'
import {
  ABSENT,
  fail,
  followSegment,
  isDevelopment,
  kindOf,
  reconcileWith,
  typeName,
  type Advice,
  type WorkingCopy,
} from '@bough/core/internal'
import { abandonPromise, expectValid } from './check-value'
import { quoteName, type Port, type Task } from './plan'

/** Takes the value of each output from what a rule returned, and checks it. */
export function checkResult(task: Task, outputs: readonly Port[], result: unknown): unknown[] {
  if (abandonPromise(result)) {
    const advice =
      isDevelopment() &&
      'Rules are synchronous: put awaited data in the state, and read it as an input'
    failResult(task, outputs[0]!, 'returned a promise for its output', advice)
  }
  return outputs.map((output) => {
    const { name, field } = output
    if (typeof result !== 'object' || !result) {
      const advice = isDevelopment() && `Return { ${name} }`
      failResult(task, output, `returned ${typeName(result)} for its output`, advice)
    }
    if (!Object.hasOwn(result, name)) {
      const advice = isDevelopment() && 'Return a value for it, or REMOVE'
      failResult(task, output, `left out its output "${name}"`, advice)
    }
    const value = (result as Record<string, unknown>)[name]
    if (value !== REMOVE) expectValid(field, value)
    return value
  })
}

function failResult(task: Task, { path }: Port, deed: string, advice: Advice): never {
  return fail('INVALID_RESULT', path, `Rule ${quoteName(task)} ${deed}`, advice)
}

/**
 * Writes all values or none. What equals the stored value keeps its reference, and an object that the
 * rule took from its inputs stays that very object.
 */
export function writeOutputs(
  working: WorkingCopy,
  outputs: readonly Port[],
  values: unknown[],
  inputs: readonly unknown[],
): void {
  if (outputs.length > 1) outputs.forEach(({ path }, at) => working.checkSet(path, values[at]))
  outputs.forEach((output, at) => {
    const value = values[at]
    if (value === REMOVE) return removeOutput(working, output)
    const { path } = output
    const shared =
      typeof value === 'object'
        ? reconcileWith(working.read(path), value, { sources: inputs })
        : value
    working.set(path, shared)
  })
}

/** An array item becomes `undefined`, since closing the gap would move its neighbours. */
export function removeOutput(working: WorkingCopy, { path }: Port): void {
  let parent = working.peek([])
  for (const segment of path.slice(0, -1)) {
    if (!kindOf(parent)) return
    parent = followSegment(parent, segment, working.locate)
  }
  if (!kindOf(parent) || followSegment(parent, path.at(-1)!) === ABSENT) return
  if (Array.isArray(parent) && path.at(-1) === 'length') return
  working.set(path, Array.isArray(parent) ? undefined : REMOVE)
}
