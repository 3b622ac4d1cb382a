import {
  ABSENT,
  ARRAY,
  childAt,
  fail,
  isDevelopment,
  kindOf,
  typeName,
  WRONG_STATE,
} from '@bough/core/internal'
import { keyFor, type Name } from '../value/members'

export interface Target {
  readonly path: Name[]
  /** `ABSENT` where only the parent exists. */
  readonly value: unknown
}

/** Follows a pointer by the rules of RFC 6902: every parent exists, and arrays take only indexes. */
export function findTarget(root: unknown, tokens: readonly Name[]): Target {
  const path: Name[] = []
  let value = root
  for (const token of tokens) {
    const kind = kindOf(value)
    if (value === ABSENT) failMissing(path)
    if (!kind)
      fail(
        'NOT_A_CONTAINER',
        path,
        `Cannot go inside ${typeName(value)}`,
        isDevelopment() && WRONG_STATE,
      )
    const key = kind === ARRAY ? indexFor(value, token, path) : keyFor(kind, value, `${token}`)
    path.push(key)
    value = childAt(kind, value, key)
  }
  return { path, value }
}

/** Like `findTarget`, but the value must exist too. */
export function findValue(root: unknown, tokens: readonly Name[]): Target {
  const target = findTarget(root, tokens)
  return target.value === ABSENT ? failMissing(target.path) : target
}

function indexFor(items: unknown, token: Name, path: readonly Name[]): number {
  if (typeof token === 'number') return token
  if (token === '-') return (items as unknown[]).length
  const advice = isDevelopment() && 'Use digits with no sign or leading zero, or - to append'
  return fail('INVALID_INDEX', [...path, token], 'Not an array index', advice)
}

function failMissing(path: readonly Name[]): never {
  fail('NOT_FOUND', path, 'There is no value', isDevelopment() && WRONG_STATE)
}
