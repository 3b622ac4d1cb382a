// Reads and writes JSON with every digit. A number that JavaScript would round is held as its text behind
// a random mark. So it stays apart from the file's strings, and `diff` compares it by value.
import { mapLeaves, type CollisionPolicy } from 'bough'
import { parseJson, stringifyJson } from 'bough/json'

const MARK = `${crypto.getRandomValues(new Uint32Array(4)).join('-')}:`
const QUOTED_NUMBER = new RegExp(`"${MARK}([^"]+)"`, 'g')

let hasLongNumbers = false

function markNumber(digits: string) {
  hasLongNumbers = true
  return MARK + digits
}

export function read(source: string | ArrayBuffer, duplicates?: CollisionPolicy) {
  return parseJson(source, { duplicates, bigNumbers: markNumber })
}

export const write = (value: unknown) =>
  stringifyJson(value, { indent: 2 }).replace(QUOTED_NUMBER, '$1')

/** The text of a long number, or `undefined` for any other value. */
export const digitsOf = (value: unknown) =>
  typeof value === 'string' && value.startsWith(MARK) ? value.slice(MARK.length) : undefined

/** The document with the nearest number in place of each long one, for a filter to compare. */
export function rounded(json: unknown): unknown {
  if (!hasLongNumbers) return json
  return mapLeaves(json, (value) => (digitsOf(value) ? Number(digitsOf(value)) : value))
}
