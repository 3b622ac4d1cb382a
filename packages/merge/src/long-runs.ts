// Keeps the cost of merging a long list near that of its changes. A long run of items that neither side has
// touched is folded into one symbol, which the merge orders like any other item, and never looks into.
import { changesBetween, findPartialKeyOf, type KeyOf } from '@bough/core/internal'
import type { MergeOptions } from './merge-place'
import { listSides, mapSides, type List, type Sides } from './sides'
import { findSplices, type Splice } from './splices'

/** Shorter runs stay, so that all items of a short list have a say in which field is their key. */
const SHORTEST_RUN = 32

/** Where a run is in the base. */
interface Run {
  readonly start: number
  readonly length: number
}

export interface FoldedLists {
  readonly whole: Sides<List>
  readonly lists: Sides<List>
  /** The items that each symbol stands for. */
  readonly runs: ReadonlyMap<unknown, Run>
  /** The three lists without the runs, and how to read the keys of their items, if any of them has one. */
  readonly touched: readonly List[]
  readonly keyOf: KeyOf | undefined
}

export function foldLongRuns(whole: Sides<List>, { rules, newKeys }: MergeOptions): FoldedLists {
  const runs = new Map<unknown, Run>()
  const lists = fold(whole, runs)
  const touched = listSides(lists).map((items) => items.filter((item) => !runs.has(item)))
  const ownKey = findPartialKeyOf(touched, rules.ofItems)
  const keyOf = ownKey && (newKeys?.ofItems(ownKey, touched, listSides(whole), rules) ?? ownKey)
  return { whole, lists, runs, touched, keyOf }
}

function fold(lists: Sides<List>, runs: Map<unknown, Run>): Sides<List> {
  const { base } = lists
  const ours = base.length >= SHORTEST_RUN && findFewSplices(base, lists.ours)
  const theirs = ours && findFewSplices(base, lists.theirs)
  if (!ours || !theirs) return lists

  let start = 0
  const splices = [...ours, ...theirs, { at: base.length, removed: 0 }]
  for (const { at, removed } of splices.sort((a, b) => a.at - b.at)) {
    if (at - start >= SHORTEST_RUN) runs.set(Symbol(), { start, length: at - start })
    start = Math.max(start, at + removed)
  }

  return mapSides({ base: [], ours, theirs }, (own, version) => {
    const parts: List[] = []
    let next = 0
    for (const [symbol, run] of runs) {
      const index = own
        .filter(({ at }) => at <= run.start)
        .reduce((sum, { removed, added }) => sum + added.length - removed, run.start)
      parts.push(lists[version].slice(next, index), [symbol])
      next = index + run.length
    }
    return [...parts, lists[version].slice(next)].flat()
  })
}

function findFewSplices(base: List, items: List): Splice[] | undefined {
  // Searching for more edits than this would cost more than reading all the items.
  const most = Math.sqrt(base.length)
  // The fast path for edited rows, whose indexes a slice has noted.
  const edited = items.length === base.length && (changesBetween(base, items).keys as number[])
  if (!edited || edited.length > most) return findSplices(base, items, Object.is, most)
  return edited.map((at) => ({ at, removed: 1, added: [items[at]] }))
}
