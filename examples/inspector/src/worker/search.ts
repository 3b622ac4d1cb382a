import { getIn, selectAll, type Entry } from 'bough'
import { query } from 'bough/json'
import { rounded } from './json-text'
import { attempt, type Problem } from './problem'

/** `$`, `$.a` and `$[0]` are JSONPath, but `$schema` is a key. */
const JSON_PATH = /^\$($|[.[])/

let last: { json: unknown; text: string; matches: Entry[]; problem?: Problem } | undefined

/** Both kinds of search give `{ path, value }`. The empty pattern gives the root. */
export function search(json: unknown, text: string) {
  // The same reference is the same document, so opening a row does not search again.
  if (last && last.json === json && last.text === text) return last
  let matches: Entry[] = []
  const problem = attempt(() => {
    matches = JSON_PATH.test(text) ? queryExactly(json, text) : selectAll(json, text)
  })
  return (last = { json, text, matches, problem })
}

/** A filter compares rounded numbers, and the matches still have every digit. */
const queryExactly = (json: unknown, text: string) =>
  query(rounded(json), text).map(({ path }) => ({ path, value: getIn(json, path) }))
