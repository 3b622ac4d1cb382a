import { childAt, isSet, kindOf } from '@bough/core/internal'
import { isReference, needsStandIn } from './stand-in'

/** The first children of a container speak for the rest, so that a wide one is not gone through. */
const MAX_SAMPLED = 64

const answers = /* @__PURE__ */ new WeakMap<object, boolean>()

/**
 * Whether there is a function, a getter or a class instance in a value, at any depth. Such code may
 * read the whole state through `get()`, and a trace does not see it run on data that has no stand-in.
 */
export function holdsCode(value: unknown): boolean {
  if (!isReference(value)) return false
  if (!kindOf(value) && !isSet(value)) return needsStandIn(value)
  let answer = answers.get(value)
  if (answer === undefined) {
    // This is the answer for a value that turns out to be cyclic, or too deep to go through.
    answers.set(value, true)
    answer = sampleOf(value).some(holdsCode)
    answers.set(value, answer)
  }
  return answer
}

/** The first children of a container or Set. A getter stands for its own value. */
function sampleOf(container: object): unknown[] {
  if (Array.isArray(container) || isSet(container)) return firstOf(container)
  const kind = kindOf(container)!
  if (typeof kind === 'object') {
    return firstOf(kind.keys(container)).map((key) => childAt(kind, container, key as string))
  }
  return firstOf(Object.keys(container)).map((key) => {
    const field: { get?: unknown; value?: unknown } = Object.getOwnPropertyDescriptor(
      container,
      key,
    )!
    return field.get ?? field.value
  })
}

function firstOf<T>(items: Iterable<T>): T[] {
  const first: T[] = []
  for (const item of items) if (first.push(item) === MAX_SAMPLED) break
  return first
}
