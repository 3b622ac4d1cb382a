import { fail, typeName } from '../bough-error'
import { ARRAY } from '../container/kind'
import { orUndefined } from '../container/read'
import { lookup } from '../path/lookup'
import type { Key, Segment } from '../path/segment'
import type { Draft } from './draft'
import { isSlot, refuse, write } from './write'

/** Inserts items before the one that `position` names. */
export function insertAt(
  draft: Draft,
  arrayPath: readonly Segment[],
  position: Segment,
  items: readonly unknown[],
): void {
  const array = lookupArray(draft, arrayPath)
  const index: Key | undefined = draft.locate(ARRAY, array, position)
  if (index === undefined || !isSlot(array, index)) refuse(ARRAY, array, [...arrayPath, position])
  if (items.length === 0) return
  const insert = () => draft.edit(ARRAY, array, index, undefined, items)
  draft.root = write(draft.root, arrayPath, undefined, insert, draft)
}

function lookupArray(draft: Draft, path: readonly Segment[]): unknown[] {
  const value = orUndefined(lookup(draft.root, path, draft.locate)) ?? []
  if (Array.isArray(value)) return value
  return fail('NOT_AN_ARRAY', path, `Cannot insert into ${typeName(value)}`, 'Name an array')
}
