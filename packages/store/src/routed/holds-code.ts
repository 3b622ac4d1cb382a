import { childAt, ensure, isSet, kindOf } from '@bough/core/internal'
import { isReference, needsStandIn } from './stand-in'

/** The first children of a container speak for the rest, and the nearest containers for a large tree. */
const MAX_SAMPLED = 64
const MAX_VISITED = 2000

const answers = /* @__PURE__ */ new WeakMap<object, boolean>()

/**
 * Whether there is a function, a getter or a class instance in a value, at any depth. Such code may
 * read the whole state through `get()`, and a trace does not see it run on data that has no stand-in.
 */
export function holdsCode(root: object): boolean {
  return ensure(answers, root, () => {
    const queue = new Set([root])
    for (const value of queue) {
      if (kindOf(value) || isSet(value)) {
        if (queue.size >= MAX_VISITED) continue
        for (const child of sampleOf(value)) if (isReference(child)) queue.add(child)
      } else if (needsStandIn(value)) return true
    }
    return false
  })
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
