import { camelKeys, kebabKeys, pascalKeys, renameKeys, snakeKeys } from 'bough'
import type { CollisionPolicy, Key } from 'bough'
import { parseJson } from 'bough/json'
import { current } from './document'
import { attempt } from './problem'

// Paths are tuples, in which every key is literal: "a.b", "*" and "__proto__" need no escaping.
// Each edit is one write, and so one undo step. One that is refused changes nothing.

export function setValue(path: Key[], text: string) {
  return attempt(() => current.at(path).set(parseJson(text, { bigNumbers: 'bigint' })))
}

export function remove(path: Key[]) {
  return attempt(current.at(path).remove)
}

/** The key keeps its place among its siblings, and a name that is taken is refused. */
export function renameKey(path: Key[], name: string) {
  const parent = current.at(path.slice(0, -1))
  const table = { [String(path.at(-1))]: name }
  return attempt(() => parent.update((object) => renameKeys(object, table)))
}

const CASES = {
  camelCase: camelKeys,
  snake_case: snakeKeys,
  'kebab-case': kebabKeys,
  PascalCase: pascalKeys,
}

export type Case = keyof typeof CASES

export function convertCase(path: Key[], to: Case, onCollision: CollisionPolicy) {
  return attempt(() => current.at(path).update((value) => CASES[to](value, { onCollision })))
}
