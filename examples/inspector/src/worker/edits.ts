import { camelKeys, kebabKeys, pascalKeys, renameKeys, setIn, snakeKeys, updateIn } from 'bough'
import type { CollisionPolicy, Key } from 'bough'
import { current } from './document'
import { read } from './json-text'
import { attempt } from './problem'

// Paths are tuples, in which every key is literal: "a.b", "*" and "__proto__" need no escaping.
// Each edit is one write, and so one undo step. One that is refused changes nothing.

/** What was typed over a key and its value. */
export interface Draft {
  key?: string
  text?: string
}

/** A renamed key keeps its place among its siblings, and a name that is taken is refused. */
export function save(path: Key[], { key, text }: Draft) {
  return attempt(() =>
    current.update((json) => {
      const edited = text === undefined ? json : setIn(json, path, read(text))
      if (key === undefined) return edited
      const table = { [String(path.at(-1))]: key }
      return updateIn(edited, path.slice(0, -1), (parent) => renameKeys(parent, table))
    }),
  )
}

export function remove(path: Key[]) {
  return attempt(current.at(path).remove)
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
