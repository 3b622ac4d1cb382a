import { fail, keysOf, kindOf, sizeOf, typeName, valueAt } from '@bough/core'
import type { Segment, Trail } from '@bough/core'

/** Refuses a value that `JSON.stringify` would drop or change. `start` is where the trail begins. */
export function checkJson(
  value: unknown,
  depth: number,
  trail: Trail,
  start: readonly Segment[] = [],
): void {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return
  if (Number.isFinite(value)) return
  const kind = kindOf(value)
  if (typeof kind !== 'number') {
    const what = typeof value === 'number' ? `${value}` : typeName(value)
    failNotJson(what, [...start, ...trail.path.slice(0, depth)])
  }

  const keys = keysOf(kind, value)
  const size = sizeOf(value, keys)
  trail.enter(value, depth, size)
  for (let index = 0; index < size; index++) {
    const key = (trail.path[depth] = keys ? keys[index]! : index)
    if (typeof key === 'symbol') {
      failNotJson('a symbol key', [...start, ...trail.path.slice(0, depth + 1)])
    }
    checkJson(valueAt(kind, value, key), depth + 1, trail, start)
  }
}

export function failNotJson(what: string, path: readonly Segment[]): never {
  const advice = 'Convert it to a JSON value first, or leave it out'
  fail('NOT_SERIALIZABLE', path, `JSON cannot carry ${what}`, advice)
}
