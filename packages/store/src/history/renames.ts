// Different keys are different items, so an item that gets a new key would seem to have been replaced. A slice
// knows better: a write to a field leaves the objects around that field who they were. The keys that change
// in this way are noted here, and undo then takes an item's old key for its new one (`new-keys.ts`).
//
// A rename holds within its _scope_: among the items of lists, which may move, or else for the objects in fields
// of one name. So setting `selection.id` from 1 to 2 does not make document 2 of document 1.
//
// Items of one list may share a key for a while, as when it is typed or the rows are renumbered. Such _twins_
// are told apart by their order, so what a rename really changes is a _name_: the key, and which twin it is.
import type { Segment } from '@bough/core'
import {
  ARRAY,
  candidateKeys,
  childAt,
  createInterner,
  ensure,
  hasSameContent,
  isObject,
  kindOf,
  locateCached,
  toKey,
  type KeyOf,
} from '@bough/core/internal'

type Path = readonly Segment[]
type List = readonly unknown[]
type Intern = (value: unknown) => unknown

/** A moment in the list of renames. It knows only what came after it, so the list goes with the old steps. */
export interface Moment {
  next?: { readonly rename: Rename; readonly moment: Moment }
}

export interface Rename {
  readonly scope: unknown
  /** The names that change, all at once. */
  readonly moves: readonly (readonly [from: unknown, to: unknown])[]
  /** How to read the key, if there were twins before or after. */
  readonly keyOfTwins: KeyOf | undefined
  /** Whether it is part of a step, as opposed to ignored. */
  readonly isRecorded: boolean
}

export const IN_A_LIST = 0
const TWIN = /* @__PURE__ */ Symbol('twin')

export function scopeOf(path: Path): unknown {
  const last = path.at(-1) ?? ''
  return typeof last === 'string' && typeof toKey(last) !== 'number' ? last : IN_A_LIST
}

/** The first item with a key has that key for its name. */
export function namesOf(items: List, keyOf: KeyOf, intern: Intern = createInterner()): unknown[] {
  const counts = new Map<unknown, number>()
  return items.map((item) => {
    const key = intern(keyOf(item))
    const earlier = counts.get(key) ?? 0
    counts.set(key, earlier + 1)
    return earlier === 0 || key === undefined ? key : intern([TWIN, key, earlier])
  })
}

export function renamesBetween(start: Moment, end?: Moment): Rename[] {
  const renames: Rename[] = []
  for (let at = start; at !== end && at.next; at = at.next.moment) renames.push(at.next.rename)
  return renames
}

/** Gives what some renames, one after the other, make of a name in a scope. */
export function combine(
  renames: readonly Rename[],
  intern: Intern = createInterner(),
): (scope: unknown, name: unknown) => unknown {
  const tables = new Map<unknown, Map<unknown, unknown>>()
  const newName = (scope: unknown, name: unknown) =>
    tables.get(scope)?.get(intern(name)) ?? intern(name)
  for (const { scope, moves } of [...renames].reverse()) {
    const table = ensure(tables, scope, () => new Map())
    const results = moves.map(([, to]) => newName(scope, to))
    moves.forEach(([from], at) => table.set(intern(from), results[at]))
  }
  return newName
}

export function reverse(renames: readonly Rename[]): Rename[] {
  return renames
    .map((rename): Rename => ({ ...rename, moves: rename.moves.map(([from, to]) => [to, from]) }))
    .reverse()
}

export interface Renames {
  readonly now: () => Moment
  /** Notes the keys that differ between two states, in the first `depth` objects on the way down a path. */
  noteWrite(previous: unknown, next: unknown, path: Path, depth: number, isRecorded: boolean): void
  /** Notes that the items which were renamed between two moments have their names of the first again. */
  takeBack(start: Moment, end: Moment): void
}

/** `keyAt` gives the key that `by` names for the object at a path. */
export function createRenames(keyAt: (state: unknown, path: Path) => KeyOf | undefined): Renames {
  let now: Moment = {}

  function note(rename: Rename) {
    now.next = { rename, moment: {} }
    now = now.next.moment
  }

  return {
    now: () => now,
    noteWrite(previous, next, path, depth, isRecorded) {
      let [before, after] = [previous, next]
      let lists: [List, List] | undefined
      for (let at = 0; at < depth; at++) {
        const kind = kindOf(before)
        if (!kind || kind !== kindOf(after)) return
        const own = path.slice(0, at)
        for (const keyOf of candidateKeys(keyAt(previous, own))) {
          const [from, to] = [keyOf(before), keyOf(after)]
          if (from === undefined || to === undefined || hasSameContent(from, to)) continue
          const moves = findMoves(lists ?? [[before], [after]], keyOf, from, to)
          const keyOfTwins = moves.length > 1 ? keyOf : undefined
          note({ scope: scopeOf(own), moves, keyOfTwins, isRecorded })
        }
        // A match such as `{ id: 'new' }` finds the item only in the state before the write.
        const key = at < path.length ? locateCached(kind, before, path[at]!) : undefined
        if (key === undefined) return
        lists = kind === ARRAY ? [before as List, after as List] : undefined
        // A removal has put another item there.
        if (lists && lists[0].length !== lists[1].length) return
        before = childAt(kind, before, key)
        after = childAt(kind, after, key)
      }
    },
    takeBack(start, end) {
      const recorded = renamesBetween(start, end).filter((rename) => rename.isRecorded)
      if (recorded.length === 0) return
      // An ignored change may have renamed the same item again.
      const currentName = combine([...recorded, ...renamesBetween(end)])
      const keyOfTwins = recorded.find((rename) => rename.keyOfTwins)?.keyOfTwins
      for (const scope of new Set(recorded.map((rename) => rename.scope))) {
        const moves = firstNames(recorded.filter((rename) => rename.scope === scope)).map(
          (name) => [currentName(scope, name), name] as const,
        )
        note({ scope, moves, keyOfTwins, isRecorded: true })
      }
    },
  }
}

/** The names before and after of all items that have one of two keys. */
function findMoves(
  [before, after]: [List, List],
  keyOf: KeyOf,
  from: unknown,
  to: unknown,
): Rename['moves'] {
  const involved: number[] = []
  for (let at = 0; at < before.length; at++) {
    const key = keyOf(before[at])
    if (
      key === from ||
      key === to ||
      (isObject(key) && [from, to].some((each) => hasSameContent(each, key)))
    )
      involved.push(at)
  }
  const namesIn = (items: List) =>
    namesOf(
      involved.map((at) => items[at]),
      keyOf,
    )
  const newNames = namesIn(after)
  return namesIn(before).map((name, at) => [name, newNames[at]])
}

/** The names that the renamed items had at first, without those that they had only on the way. */
function firstNames(renames: readonly Rename[]): unknown[] {
  const intern = createInterner()
  const given = new Set<unknown>()
  return renames.flatMap(({ moves }) => {
    const names = moves.map(([from]) => intern(from)).filter((name) => !given.delete(name))
    for (const [, to] of moves) given.add(intern(to))
    return names
  })
}
