import { fail, typeName } from '../bough-error'
import { kindOf, OBJECT } from '../container/kind'
import { MAX_DEPTH } from '../limits'
import { memoize } from '../memoize'
import { scanPath, toKey } from './scan-path'
import { SEGMENTS, type AnyBuiltPath, type Key, type Match, type Segment } from './segment'

const parseCached = /* @__PURE__ */ memoize((text) => scanPath(text, toKey))

export function isKey(value: unknown): value is Key {
  return (
    typeof value === 'string' ||
    (typeof value === 'number' ? !Number.isNaN(value) : typeof value === 'symbol')
  )
}

export function isMatch(value: unknown): value is Match {
  return kindOf(value) === OBJECT && !(value as Partial<AnyBuiltPath>)[SEGMENTS]
}

/** Checks a path of any form. The result may be cached or the caller's own, so never change it. */
export function toSegments(path: unknown): readonly Segment[] {
  const segments = typeof path === 'string' ? parseCached(path) : checkTuple(path)
  if (segments.length > MAX_DEPTH) failTooDeep(segments)
  return segments
}

function checkTuple(path: unknown): readonly Segment[] {
  if (!Array.isArray(path)) {
    return (path as AnyBuiltPath | undefined)?.[SEGMENTS] ?? failSegment(path, [])
  }
  for (let depth = 0; depth < path.length; depth++) {
    const segment: unknown = path[depth]
    if (!isKey(segment) && !isMatch(segment)) failSegment(segment, path.slice(0, depth))
  }
  return path
}

function failSegment(value: unknown, path: readonly Segment[]): never {
  const advice = 'Use a string, or a tuple of keys and matches'
  fail('INVALID_PATH', path, `Unexpected ${typeName(value)} in a path`, advice)
}

/** Only the start of the path is named, to keep the message readable. */
export function failTooDeep(path: readonly Segment[]): never {
  fail('TOO_DEEP', path.slice(0, 8), `Over ${MAX_DEPTH} levels of nesting`, 'Flatten the data')
}
