// Different keys are different items, so an item that gets a new key would seem to have been replaced. A slice
// knows better: a write to a field leaves the objects around that field who they were. The keys that change
// in this way are noted here, and undo then takes an item's old key for its new one (`new-keys.ts`).
//
// A rename is noted with the address of its list, since another list may have the same keys. An item that has
// left its list is looked for within its _scope_, which is all lists. For an object in a field, the scope is the
// fields of that name. So setting `selection.id` from 1 to 2 does not make document 2 of document 1.
//
// Items of one list may share a key for a while, as when it is typed or the rows are renumbered. Such _twins_
// are told apart by their order, so what a rename really changes is a _name_: the key, and which twin it is.
import type { Segment } from '@bough/core'
import {
  ARRAY,
  candidateKeys,
  childAt,
  createInterner,
  hasSameContent,
  kindOf,
  locateCached,
  toKey,
  type KeyOf,
} from '@bough/core/internal'
import { addressOf, type Address, type PlaceRules, type RulesAt } from './place-rules'

type Path = readonly Segment[]
type List = readonly unknown[]
type Intern = (value: unknown) => unknown

/** A moment in the list of renames. It knows only what came after it, so the list goes with the old steps. */
export interface Moment {
  next?: { readonly rename: Rename; readonly moment: Moment }
}

export interface Rename {
  readonly scope: unknown
  readonly address: Address
  /** The names that change, all at once. Twins make more than one. */
  readonly moves: readonly (readonly [from: unknown, to: unknown])[]
  readonly keyOf: KeyOf
  /** The item with its new key. An undo notes none. */
  readonly item?: unknown
  /** Whether it is part of a step, as opposed to ignored. */
  readonly isRecorded: boolean
}

export const IN_A_LIST = 0
const TWIN = /* @__PURE__ */ Symbol('twin')

export function scopeOf({ step }: PlaceRules): unknown {
  const key = step?.key ?? ''
  return typeof key === 'string' && typeof toKey(key) !== 'number' ? key : IN_A_LIST
}

/** The address that a rename of the object at a place is noted with. */
export function homeOf(rules: PlaceRules): Address {
  return addressOf(scopeOf(rules) === IN_A_LIST ? rules.step!.from : rules)
}

export function keyInName(name: unknown): unknown {
  return Array.isArray(name) && name[0] === TWIN ? name[1] : name
}

/** Picks the renames that were made at an address, which itself changes as the items around it are renamed. */
export function madeAt(
  start: Address,
  renames: readonly Rename[],
): { made: Rename[]; address: Address } {
  const address = [...start]
  const made = renames.filter((rename) => {
    // The last leg decides, so that a list is still known after its owner has gone to another.
    const { owner, way } = rename.address.at(-1)!
    const isAt = (leg: Address[number]) => leg.way === way && hasSameContent(leg.owner, owner)
    for (const [at, leg] of address.entries()) {
      if (at === 0 || !isAt(address[at - 1]!)) continue
      const move = rename.moves.find(([from]) => hasSameContent(from, leg.owner))
      if (move) address[at] = { ...leg, owner: move[1] }
    }
    return isAt(address.at(-1)!)
  })
  return { made, address }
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

/** Gives what some renames, one after the other, make of a name. */
export function combine(
  renames: readonly Rename[],
  intern: Intern = createInterner(),
): (name: unknown) => unknown {
  const table = new Map<unknown, unknown>()
  const newName = (name: unknown) => table.get(intern(name)) ?? intern(name)
  for (const { moves } of [...renames].reverse()) {
    const results = moves.map(([, to]) => newName(to))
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

export function createRenames(rulesAt: RulesAt): Renames {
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
        const rules = rulesAt(previous, path.slice(0, at))
        for (const keyOf of candidateKeys(rules.ofValue)) {
          const [from, to] = [keyOf(before), keyOf(after)]
          if (from === undefined || to === undefined || hasSameContent(from, to)) continue
          const moves = findMoves(lists ?? [[before], [after]], keyOf, from, to)
          const [scope, address] = [scopeOf(rules), homeOf(rules)]
          note({ scope, address, moves, keyOf, item: after, isRecorded })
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
      const left = new Set(recorded)
      for (const first of left) {
        // An ignored change may have renamed the same item again.
        const since = [...recorded.slice(recorded.indexOf(first)), ...renamesBetween(end)]
        const { made, address } = madeAt(first.address, since)
        const currentName = combine(made)
        const own = made.filter((rename) => left.delete(rename))
        const moves = firstNames(own).map((name) => [currentName(name), name] as const)
        note({ ...first, address, moves, item: undefined })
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
    if (hasSameContent(key, from) || hasSameContent(key, to)) involved.push(at)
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
