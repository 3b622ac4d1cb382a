import { ensure } from '../base/ensure'
import { createInterner } from '../equality/intern'
import type { KeyOf } from './item-key'

/** In the result of `pairItems`: an item that has no counterpart. */
export const UNPAIRED = -1

/**
 * For each item of `after`, the index of its counterpart in `before`, or `UNPAIRED`. An item is paired
 * with itself, or else by its key, or by its content if it has no key. No index is used twice.
 */
export function pairItems(
  before: readonly unknown[],
  after: readonly unknown[],
  keyOf?: KeyOf,
): number[] {
  const partners = Array.from(after, () => UNPAIRED)
  const isTaken = Array.from(before, () => false)

  function pair(afterIndex: number, beforeIndex: number) {
    partners[afterIndex] = beforeIndex
    isTaken[beforeIndex] = true
  }

  /** Pairs what is left and has the same label. An item labelled `SKIP` stays as it is. */
  function pairByLabel(labelOf: (item: unknown) => unknown) {
    if (!partners.includes(UNPAIRED) || !isTaken.includes(false)) return
    const waiting = new Map<unknown, number[]>()
    for (let index = before.length - 1; index >= 0; index--) {
      if (!isTaken[index]) ensure(waiting, labelOf(before[index]), () => []).push(index)
    }
    waiting.delete(SKIP)
    for (let index = 0; index < after.length; index++) {
      if (partners[index] !== UNPAIRED) continue
      const partner = waiting.get(labelOf(after[index]))?.pop()
      if (partner !== undefined) pair(index, partner)
    }
  }

  /** Pairs the items that are as far from the start, or from the end, as they were. */
  function pairInPlace(isSame: (beforeIndex: number, afterIndex: number) => boolean) {
    const shift = before.length - after.length
    const shorter = Math.min(before.length, after.length)
    let start = 0
    for (; start < shorter && isSame(start, start); start++) pair(start, start)
    for (let index = after.length - 1; index >= start && index + shift >= start; index--) {
      if (isSame(index + shift, index)) pair(index, index + shift)
      else if (shift !== 0) break
    }
  }

  // Items that have stayed where they were go first, so that a repeated value does not seem to move.
  pairInPlace((beforeIndex, index) => Object.is(before[beforeIndex], after[index]))

  const intern = createInterner()
  pairByLabel((item) => item)
  if (keyOf) pairByLabel((item) => intern(keyOf(item)) ?? SKIP)
  const contentOf = (item: unknown) => (keyOf?.(item) === undefined ? intern(item) : SKIP)

  // So do copies that have stayed, such as the blank rows of a grid that was read from a storage.
  pairInPlace((beforeIndex, index) => {
    if (partners[index] !== UNPAIRED || isTaken[beforeIndex]) return partners[index] === beforeIndex
    const content = contentOf(after[index])
    return content !== SKIP && Object.is(content, contentOf(before[beforeIndex]))
  })
  pairByLabel(contentOf)
  return partners
}

const SKIP = /* @__PURE__ */ Symbol('skip')
