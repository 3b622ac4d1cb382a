// A recorded place belongs to the objects around it, its parents, which are not recorded themselves. When
// one of them arrives, goes, or gives way to another entity, the same path names another place. That is
// no edit, and older edits cannot be taken back there.
import type { Segment } from '@bough/core'
import { keysOf, kindOf, OBJECT, sizeOf, write } from '@bough/core/internal'
import { findEntityKey, hasChangedKey, type NewKeys } from '@bough/merge'
import { findIn } from '../source/place'
import { endsInItem } from './follow-path'
import type { RulesAt } from './place-rules'

type Path = readonly Segment[]

/** A path in one state. */
interface Spot {
  readonly state: unknown
  readonly path: Path
}

export interface Parents {
  /** Whether two spots have the same parents. If `from` has no state, those of `to` need only be there. */
  areSame(from: Spot, to: Spot, newKeys: NewKeys | undefined): boolean
  /** Whether any parent is an entity, which `areSame` can recognise only with the state. */
  includeEntity(spot: Spot): boolean
}

export function createParents(
  sourcePath: Path,
  recordedPaths: readonly Path[],
  rulesAt: RulesAt,
): Parents {
  /** The root of a store is no entity to a history of one slice, whatever fields it has. */
  function mayBeEntity(parent: unknown, depth: number): boolean {
    return kindOf(parent) === OBJECT && (depth > 0 || sourcePath.length === 0)
  }

  function isReplaced(
    { state, path }: Spot,
    before: unknown,
    after: unknown,
    newKeys?: NewKeys,
  ): boolean {
    if (before === after || !mayBeEntity(before, path.length)) return false
    // An index was followed to its item, which the keys alone could not do where rows have swapped them.
    if (newKeys && typeof path.at(-1) === 'number' && endsInItem(state, path)) return false
    const rules = rulesAt(state, path)
    if (!hasChangedKey(before, after, rules.ofValue, newKeys?.ofKeyAt(rules))) return false

    // A key that is itself recorded is data like any other, so it must differ without those changes too.
    let unedited = after
    for (const recorded of recordedPaths) {
      if (recorded.length === 0 || findIn(state, recorded.slice(0, -1)) !== before) continue
      unedited = write(unedited, recorded.slice(-1), findIn(state, recorded))
    }
    return hasChangedKey(before, unedited, rules.ofValue)
  }

  function isSameParent(from: Spot, to: Spot, newKeys?: NewKeys): boolean {
    const after = findIn(to.state, to.path)
    const kind = kindOf(after)
    if (!kind) return false
    if (from.state === undefined) return true
    const before = findIn(from.state, from.path)
    if (kindOf(before)) return kindOf(before) === kind && !isReplaced(from, before, after, newKeys)
    // The first write to a slice creates its missing parents, which then hold nothing else.
    return to.path.length < sourcePath.length && sizeOf(after, keysOf(kind, after)) === 1
  }

  return {
    areSame: (from, to, newKeys) =>
      to.path.every((_, depth) =>
        isSameParent(parentAt(from, depth), parentAt(to, depth), newKeys),
      ),
    includeEntity: ({ state, path }) =>
      path.some((_, depth) => {
        const parentPath = path.slice(0, depth)
        const parent = findIn(state, parentPath)
        if (!mayBeEntity(parent, depth)) return false
        return findEntityKey(parent, rulesAt(state, parentPath).ofValue) !== undefined
      }),
  }
}

function parentAt({ state, path }: Spot, depth: number): Spot {
  return { state, path: path.slice(0, depth) }
}
