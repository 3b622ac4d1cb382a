import { firstNotBelow, isSameList } from '@bough/core/internal'
import type { Entry } from './entry'
import { ExactSum } from './exact-sum'
import type { Compare } from './order'
import type { View } from './view-types'

/** Each splice moves the rest of the list, so more changes than this are quicker to sort in at once. */
const MOST_SPLICES = 100

/** The sorted members and the sums of a whole view, or of one group. Changes show after `settle`. */
export class Tally {
  /** As of the last `settle`. Until then it may be an older one, whose equal parts are to be kept. */
  view: View<unknown, string> | undefined
  members: Entry[] = []
  /** The keys of `members`. Copying this list is many times faster than reading each member. */
  #keys: unknown[] = []
  readonly #sums: readonly (readonly [name: string, sum: ExactSum])[]
  readonly #leaving = new Set<Entry>()
  #arriving: Entry[] = []

  constructor(sumNames: readonly string[], previous: View<unknown, string> | undefined) {
    this.#sums = sumNames.map((name) => [name, new ExactSum()])
    this.view = previous
  }

  /** Takes out an entry's old amounts, and its place unless it `stays`. */
  remove(entry: Entry, amounts: readonly number[], stays: boolean): void {
    this.#sums.forEach(([, sum], index) => sum.add(amounts[index]!, -1))
    if (!stays) this.#leaving.add(entry)
  }

  /** Adds an entry's amounts, and gives it a place unless it `stays` in the one that it has. */
  add(entry: Entry, amounts: readonly number[], stays: boolean): void {
    this.#sums.forEach(([, sum], index) => sum.add(amounts[index]!, 1))
    if (!stays) this.#arriving.push(entry)
  }

  /** Brings `view` up to date. Returns whether the first member may be another, or sort differently. */
  settle(order: Compare<Entry>, isReordered: boolean): boolean {
    const first = this.members[0]
    const isFirstLeaving = this.#leaving.has(first!)
    const moves = this.#leaving.size + this.#arriving.length
    if (isReordered || moves > MOST_SPLICES) this.#sortAll(order)
    else this.#spliceEach(order)
    this.#publish(isReordered || moves > 0)
    this.#leaving.clear()
    this.#arriving = []
    return isReordered || isFirstLeaving || first !== this.members[0]
  }

  #sortAll(order: Compare<Entry>): void {
    const staying = this.members.filter((entry) => !this.#leaving.has(entry))
    this.members = staying.concat(this.#arriving).sort(order)
    this.#keys = this.members.map((entry) => entry.key)
  }

  #spliceEach(order: Compare<Entry>): void {
    const { members } = this
    for (const entry of this.#leaving) {
      // The entry has its new sort key by now, so a binary search would not find it.
      const index = members.indexOf(entry)
      members.splice(index, 1)
      this.#keys.splice(index, 1)
    }
    for (const entry of this.#arriving) {
      const index = placeFor(entry, members, order)
      members.splice(index, 0, entry)
      this.#keys.splice(index, 0, entry.key)
    }
  }

  #publish(mayHaveOtherKeys: boolean): void {
    const old = this.view
    const totals = this.#sums.map(([name, sum]) => [name, sum.value()] as const)
    const hasSameKeys = old && (!mayHaveOtherKeys || isSameList(old.keys, this.#keys))
    const hasSameSums = old && totals.every(([name, total]) => Object.is(old.sums[name], total))
    if (hasSameKeys && hasSameSums) return
    this.view = {
      keys: hasSameKeys ? old.keys : this.#keys.slice(),
      count: this.#keys.length,
      sums: hasSameSums ? old.sums : Object.fromEntries(totals),
    }
  }
}

function placeFor(entry: Entry, sorted: readonly Entry[], order: Compare<Entry>): number {
  return firstNotBelow(sorted.length, (index) => order(sorted[index]!, entry) < 0)
}
