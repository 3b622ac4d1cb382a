// The edits that a closing page leaves are texts, which cannot carry a file that was not stored yet. The edit
// that brought such a file is lost, and no more than that: the place keeps what it had, such as the old photo.
import { BoughError, type Key } from '@bough/core'
import { ABSENT, ARRAY, kindOf, printPath, UNPAIRED, withWalker } from '@bough/core/internal'
import type { KeyRules, Walker } from '@bough/core/internal'
import { hasChangedKey } from '@bough/merge'
import { dataAt } from '../base/accessors'
import { mapChildren } from '../base/map-children'
import { toErrorPath } from '../base/problem'
import { FILE_CODEC, type Codecs } from '../format/codecs'
import { findCounterparts } from '../shape/put-back'
import type { Mended } from '../storage/backend'
import { fileCodec, findFile } from './files'

/** It has no stored form, so where it is not taken out, as in a Set, it is left out and reported. */
class MissingFile {
  readonly id: string

  constructor(id: string) {
    this.id = id
  }
}

export const codecsWithStandIns = (): Codecs =>
  new Map([
    [FILE_CODEC, { ...fileCodec, load: (id: string) => findFile(id) ?? new MissingFile(id) }],
  ])

/** Takes the stand-ins out of both sides of an edit. */
export function mendEdit(
  name: string,
  earlier: unknown,
  later: unknown,
  keyRules: KeyRules,
): Mended {
  const missing = new Map<string, Key[]>()

  function mend(value: unknown, old: unknown, rules: KeyRules, walker: Walker): unknown {
    if (value instanceof MissingFile) {
      if (!missing.has(value.id)) missing.set(value.id, walker.keys())
      return old
    }
    const kind = kindOf(value)
    if (!kind) return value
    const isSame = kind === kindOf(old) && !hasChangedKey(old, value, rules.ofValue)
    const partners = isSame && kind === ARRAY && findCounterparts(old as [], value as [], rules)
    return mapChildren(value, walker, (child, key) => {
      const oldKey = partners ? partners[key as number]! : key
      const isNew = !isSame || (partners && oldKey === UNPAIRED)
      const below = rules.below(kind, value, key, child)
      return mend(child, isNew ? ABSENT : dataAt(old, oldKey), below, walker)
    })
  }

  const before = withWalker((walker) => mend(earlier, ABSENT, keyRules, walker))
  const missingBefore = missing.size
  const after = withWalker((walker) => mend(later, before, keyRules, walker))
  const lost = [...missing.values()].slice(missingBefore).map(toErrorPath)
  if (lost.length === 0) return [before, after]
  const found = `"${name}" was left before the file at ${lost.map(printPath).join(', ')} was stored.`
  return [before, after, new BoughError('UNREADABLE_DATA', found, lost[0])]
}
