import { fail, typeName } from '../bough-error'
import { ARRAY } from '../container/kind'
import { orUndefined } from '../container/read'
import { lookup } from '../path/lookup'
import type { Segment } from '../path/segment'
import type { Draft } from './draft'
import { isSlot, refuse } from './write'

/** Inserts items before the one that `position` names. */
export function insertAt(
  draft: Draft,
  path: readonly Segment[],
  position: Segment,
  items: readonly unknown[],
): void {
  const array = orUndefined(lookup(draft.root, path, draft.locate)) ?? []
  if (!Array.isArray(array)) {
    fail('NOT_AN_ARRAY', path, `Cannot insert into ${typeName(array)}`, 'Name an array')
  }
  const index = draft.locate(ARRAY, array, position)
  if (!isSlot(array, index)) refuse(ARRAY, array, [...path, position])
  if (items.length) {
    draft.write(path, undefined, () => draft.edit(ARRAY, array, index!, undefined, items))
  }
}
