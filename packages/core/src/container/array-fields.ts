// An array can have named fields beside its items, as a RegExp match has `index` and a parsed CSV file
// may have `columns`. They are not children, so nothing walks them, but copies keep them and
// comparisons count them.
import { toKey } from '../base/segment'
import { putField } from './put'
import type { Fields } from './read'

/** Looking for fields takes several times as long as copying the items, which matters from this length. */
const LONG = 256

/**
 * The fast path for edits to a long list: long copies that were made without fields are not
 * searched again. The price is that a field which is later added to one in place is not noticed.
 */
const withoutFields = /* @__PURE__ */ new WeakSet<object>()

/** The named fields of an array, or `undefined` if it has none. */
export function extraFieldsOf(array: readonly unknown[]): Fields | undefined {
  if (array.length >= LONG && withoutFields.has(array)) return undefined
  // Counting values is much cheaper than listing keys, which makes a string for every index.
  if (Object.values(array).length === array.length) return undefined

  const names = Object.keys(array).filter((key) => !isIndex(key))
  if (names.length === 0) return undefined
  return Object.fromEntries(names.map((name) => [name, (array as unknown as Fields)[name]]))
}

/** Gives a fresh array the named fields of the one that it was made from, and returns it. */
export function keepExtraFields<Item>(source: readonly unknown[], fresh: Item[]): Item[] {
  const fields = extraFieldsOf(source)
  if (fields) {
    for (const name of Object.keys(fields)) putField(fresh as unknown as Fields, name, fields[name])
  } else if (fresh.length >= LONG) {
    withoutFields.add(fresh)
  }
  return fresh
}

function isIndex(key: string): boolean {
  const index = toKey(key)
  return typeof index === 'number' && index >= 0
}
