import { fail, typeName } from '../base/bough-error'
import { isDevelopment } from '../base/development'
import { failTooDeep, MAX_DEPTH } from '../base/limits'
import { memoize } from '../base/memoize'
import {
  isKey,
  SEGMENTS,
  toKey,
  type AnyBuiltPath,
  type Match,
  type Segment,
} from '../base/segment'
import { kindOf, OBJECT } from '../container/kind'
import { scanPath } from './scan-path'

const parseCached = /* @__PURE__ */ memoize((text) => scanPath(text, toKey))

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
  const advice =
    isDevelopment() &&
    (value === undefined || value === null
      ? 'An id or key in it has probably not been set yet'
      : 'A path is a string, or a tuple of keys and matches such as { id: 7 }')
  fail('INVALID_PATH', path, `Unexpected ${typeName(value)} in a path`, advice)
}
