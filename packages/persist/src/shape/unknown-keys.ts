import {
  ARRAY,
  childAt,
  findKeyOf,
  hasKey,
  isDate,
  isInterchangeable,
  keysOf,
  kindOf,
  pairItems,
  typeName,
  UNPAIRED,
  withWalker,
  type KeyRules,
  type Walker,
} from '@bough/core/internal'
import { mapChildren } from '../base/map-children'
import { wait, type Task } from '../base/task'
import { addMissingKeys } from './fill'
import type { Schema } from './settings'

/**
 * A schema drops the keys that it does not know, but they are the user's data all the same. What it
 * puts in place of invalid data, as with `.catch()`, must not get them. Such a fallback is known by
 * having nothing of the input, or by being the same object in a second run.
 */
export function* keepUnknownKeys(
  schema: Schema,
  input: unknown,
  output: unknown,
  rules: KeyRules,
): Task<unknown> {
  if (kindOf(output) !== kindOf(input)) throw new TypeError(`The schema gave ${typeName(output)}`)
  const restore = (again: unknown) =>
    withWalker((walker) => restoreKeys({ input, output, again }, rules, walker))
  if (restore(undefined) === output) return output
  const second = yield* wait(schema.validate(input))
  return restore(second.issues ? undefined : second.value)
}

/** One place in the input, and in the outputs of two runs. */
interface Versions {
  readonly input: unknown
  readonly output: unknown
  readonly again: unknown
}

function restoreKeys({ input, output, again }: Versions, rules: KeyRules, walker: Walker): unknown {
  const kind = kindOf(output)
  if (!kind || kind !== kindOf(input) || output === input || output === again) return output
  const keys = keysOf(kind, output)
  if (walker.depth > 0 && keys && !keys.some((key) => hasKey(kind, input, key))) return output

  const sources = keys ? undefined : findSources(input as unknown[], output as unknown[], rules)
  const result = mapChildren(output, walker, (value, key) => {
    if (!kindOf(value)) return value
    const versions = {
      input: childAt(kind, input, sources?.[key as number] ?? key),
      output: value,
      again: kindOf(again) === kind ? childAt(kind, again, key) : undefined,
    }
    return restoreKeys(versions, rules.below(kind, output, key, value), walker)
  })
  return kind === ARRAY ? result : addMissingKeys(kind, result, input, (value) => value)
}

/** For each item of the output, the index of the item that it was made from. A schema may sort or filter. */
function findSources(inputs: unknown[], outputs: unknown[], rules: KeyRules): number[] {
  const keyOf = findKeyOf([inputs, outputs], rules.ofItems)
  if (keyOf) return pairItems(inputs, outputs, keyOf)

  const unused = new Set(inputs.keys())
  const sources = outputs.map((output) => {
    for (const index of unused) {
      if (couldComeFrom(output, inputs[index]) && unused.delete(index)) return index
    }
    return UNPAIRED
  })
  const keepsPositions =
    inputs.length === outputs.length &&
    sources.every((source, index) => source === UNPAIRED || source === index)
  return keepsPositions ? [...inputs.keys()] : sources
}

/** Whether all fields that both have are equal, allowing for the usual conversions. */
function couldComeFrom(output: unknown, input: unknown): boolean {
  const kind = kindOf(output)
  if (isDate(output)) return output.getTime() === new Date(input as string).getTime()
  if (!kind) return isInterchangeable(output, input) || String(output) === String(input)
  if (kind !== kindOf(input)) return false
  const keys = keysOf(kind, output) ?? [...(output as unknown[]).keys()]
  const shared = keys.filter((key) => hasKey(kind, input, key))
  return shared.every((key) => couldComeFrom(childAt(kind, output, key), childAt(kind, input, key)))
}
