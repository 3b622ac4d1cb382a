// Runs a view's functions on the entries that have changed, and keeps a tally of all members and of each
// group. One instance serves one set of inputs.
//
// What must stay true: the view is what `fill` would give for the same entries, and each part of it that
// is equal to that part of the view before it is the same object.
import { ABSENT, ensure, isSameList } from '@bough/core/internal'
import type { Entry } from './entry'
import { compileCompare, signOf, type Compare } from './order'
import { Tally } from './tally'
import type { View, ViewOptions } from './view-types'

type Groups = ReadonlyMap<unknown, View<unknown, string>>

export interface AnyView extends View<unknown, string> {
  readonly groups?: Groups
}

export class Members {
  /** The values of the sources after the first. */
  readonly inputs: readonly unknown[]
  readonly #options: ViewOptions
  readonly #sumNames: readonly string[]
  readonly #amountsOf: readonly ((item: unknown, ...inputs: unknown[]) => number)[]
  readonly #sortBy: ViewOptions['sortBy']
  readonly #compare: Compare<unknown>
  readonly #order: Compare<Entry>
  readonly #all: Tally
  /** In the order of their first members. */
  #groups = new Map<unknown, Tally>()
  /** The groups that have changed since they were last settled. */
  readonly #touched = new Map<unknown, Tally>()
  #view: AnyView | undefined

  constructor(options: ViewOptions, inputs: readonly unknown[], previous: AnyView | undefined) {
    const descending =
      typeof options.descending === 'function' ? options.descending(...inputs) : options.descending
    const compare = compileCompare(options.compare, descending, inputs)
    const sortsItems = options.compare || Array.isArray(descending)
    this.inputs = inputs
    this.#options = options
    this.#sumNames = Object.keys(options.sum ?? {})
    this.#amountsOf = Object.values(options.sum ?? {})
    this.#sortBy = options.sortBy ?? (sortsItems ? (item) => item : undefined)
    this.#compare = compare
    // Ties keep the collection's order, unless that order is all that there is to reverse.
    const rankSign = this.#sortBy ? 1 : signOf(descending)
    this.#order = (a, b) => compare(a.sortKey, b.sortKey) || rankSign * (a.rank - b.rank)
    this.#all = new Tally(this.#sumNames, previous)
    this.#view = previous
  }

  /** The first view. The entries may have been members for other inputs. */
  fill(entries: readonly Entry[]): AnyView {
    for (const entry of entries) entry.amounts = undefined
    return this.update(entries, true)
  }

  update(changed: readonly Entry[], isReordered: boolean): AnyView {
    let hasChanged = isReordered
    for (const entry of changed) hasChanged = this.#refile(entry) || hasChanged
    if (!hasChanged) return this.#view!

    this.#all.settle(this.#order, isReordered)
    const all = this.#all.view!
    if (!this.#options.groupBy) return (this.#view = all)

    const old = this.#view
    const groups = this.#settleGroups(isReordered, old?.groups)
    const isSame = old?.groups === groups && old.keys === all.keys && old.sums === all.sums
    return (this.#view = isSame ? old : { ...all, groups })
  }

  /** Moves an entry to where it now belongs. Returns false if its change makes no difference to the view. */
  #refile(entry: Entry): boolean {
    const { amounts: oldAmounts, sortKey: oldSortKey, groups: oldGroups = [] } = entry
    this.#evaluate(entry)
    const { amounts, sortKey, groups = [] } = entry
    if (!oldAmounts && !amounts) return false

    const stays = !!oldAmounts && !!amounts && this.#compare(oldSortKey, sortKey) === 0
    // An entry whose groups differ at all is filed anew in each, since their order may be that of the view's groups.
    const staysInGroups = stays && isSameList(oldGroups, groups)
    if (staysInGroups && isSameList(oldAmounts, amounts)) return false

    if (oldAmounts) {
      this.#all.remove(entry, oldAmounts, stays)
      for (const group of oldGroups) this.#touch(group).remove(entry, oldAmounts, staysInGroups)
    }
    if (amounts) {
      this.#all.add(entry, amounts, stays)
      for (const group of groups) this.#touch(group).add(entry, amounts, staysInGroups)
    }
    return true
  }

  #evaluate(entry: Entry): void {
    const { where, groupBy } = this.#options
    const sortBy = this.#sortBy
    const { inputs } = this
    const { item } = entry
    if (item === ABSENT || (where && !where(item, ...inputs))) {
      entry.amounts = undefined
      return
    }
    entry.amounts = this.#amountsOf.map((amountOf) => Number(amountOf(item, ...inputs)))
    entry.sortKey = sortBy?.(item, ...inputs)
    entry.groups = groupBy && listGroups(groupBy(item, ...inputs))
  }

  /** The tally of a group that is about to change. */
  #touch(group: unknown): Tally {
    return ensure(this.#touched, group, () =>
      ensure(this.#groups, group, () => new Tally(this.#sumNames, this.#view?.groups?.get(group))),
    )
  }

  #settleGroups(isReordered: boolean, old: Groups | undefined): Groups {
    let hasNewFirst = false
    for (const [group, tally] of isReordered ? this.#groups : this.#touched) {
      hasNewFirst = tally.settle(this.#order, isReordered) || hasNewFirst
      if (tally.members.length === 0) this.#groups.delete(group)
    }
    this.#touched.clear()
    if (hasNewFirst) {
      const sorted = [...this.#groups].sort(([a, ofA], [b, ofB]) => {
        const first = ofA.members[0]!
        // Groups that have the same first member come in the order in which it names them.
        return (
          this.#order(first, ofB.members[0]!) || first.groups!.indexOf(a) - first.groups!.indexOf(b)
        )
      })
      this.#groups = new Map(sorted)
    }

    const groups = new Map<unknown, View<unknown, string>>()
    for (const [group, tally] of this.#groups) groups.set(group, tally.view!)
    // A group keeps its view only under its own key, so the keys need no comparing.
    return old && isSameList([...old.values()], [...groups.values()]) ? old : groups
  }
}

function listGroups(given: unknown): unknown[] {
  return Array.isArray(given) || given instanceof Set ? [...new Set<unknown>(given)] : [given]
}
