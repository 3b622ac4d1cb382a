import { ensure } from '../base/ensure'
import type { Key } from '../base/segment'
import { kindOf } from '../container/kind'
import { advance, startCursor, type Cursor } from './cursor'
import { toSteps } from './to-steps'

/**
 * What some patterns say about one place. Places where they say the same, there and below, have the
 * same object, so it can be the key of a cache.
 */
export interface Matcher {
  readonly isMatch: boolean
  /** Whether anything below can match. */
  readonly isOpen: boolean
  /** The matcher for the child `value`, which `parent` holds at `key`. */
  below(parent: unknown, key: Key, value: unknown): Matcher
}

/** Checks patterns, and gives their matcher for the root, for code that goes through a tree itself. */
export function compilePatterns(patterns: readonly unknown[]): Matcher {
  const matchers = new Map<Cursor, Matcher>()
  const matcherOf = (cursor: Cursor): Matcher => ensure(matchers, cursor, () => create(cursor))

  function create(cursor: Cursor): Matcher {
    const isMatch = cursor.matched >= 0
    const matcher: Matcher = {
      isMatch,
      isOpen: cursor.isOpen,
      below(parent, key, value) {
        if (!isMatch && !cursor.isOpen) return matcher
        return matcherOf(advance(cursor, kindOf(parent)!, parent, key, value))
      },
    }
    return matcher
  }
  return matcherOf(startCursor(patterns.map(toSteps)))
}
