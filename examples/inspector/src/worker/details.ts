import { formatPath, type Key } from 'bough'
import { shorten } from '../format'
import { current } from './document'
import { write } from './json-text'
import { childrenOf, kindOf } from './values'

/** A text area that holds much more than this makes typing slow. */
const MAX_TEXT = 30_000

export type Details = ReturnType<typeof describe>

/** What the editor shows of one place. */
export function describe(path: Key[]) {
  const value = current.at(path).get()
  const key = path.at(-1)
  const text = roomAfter(value, MAX_TEXT) >= 0 ? write(value) : undefined
  return {
    path,
    label: shorten(formatPath(path)) || 'root',
    kind: kindOf(value),
    key: typeof key === 'string' && key.length <= MAX_TEXT ? key : undefined,
    text,
  }
}

/** Estimates the length of a value's text, and stops as soon as the room runs out. */
function roomAfter(value: unknown, room: number, depth = 0): number {
  room -= 8 + 2 * depth + (typeof value === 'string' ? value.length : 0)
  const children = childrenOf(value)
  for (let index = 0; index < children.count && room >= 0; index++) {
    const [key, child] = children.at(index)
    room = roomAfter(child, room - String(key).length, depth + 1)
  }
  return room
}
