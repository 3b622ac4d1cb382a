import { firstNotBelow } from '../base/first-not-below'

/** A stretch of two arrays: from each start up to, not including, each end. */
export interface Stretch {
  aStart: number
  aEnd: number
  bStart: number
  bEnd: number
}

type Same = (a: unknown, b: unknown, index: number) => boolean

/** Shrinks a stretch past the items that are the same at its two ends. */
export function trim(
  a: readonly unknown[],
  b: readonly unknown[],
  stretch: Stretch,
  same: Same,
): void {
  let { aStart, aEnd, bStart, bEnd } = stretch
  while (aStart < aEnd && bStart < bEnd && same(a[aStart], b[bStart], bStart)) {
    aStart++
    bStart++
  }
  while (aStart < aEnd && bStart < bEnd && same(a[aEnd - 1], b[bEnd - 1], bEnd - 1)) {
    aEnd--
    bEnd--
  }
  stretch.aStart = aStart
  stretch.aEnd = aEnd
  stretch.bStart = bStart
  stretch.bEnd = bEnd
}

/** The stretches in which two arrays differ, found by identity in O(n log n). */
export function changedStretches(a: readonly unknown[], b: readonly unknown[]): Stretch[] {
  const whole = { aStart: 0, aEnd: a.length, bStart: 0, bEnd: b.length }
  trim(a, b, whole, Object.is)
  const aSize = whole.aEnd - whole.aStart
  const bSize = whole.bEnd - whole.bStart
  if (aSize === 0 || bSize === 0 || aSize + bSize === 2) return [whole]

  const anchors = findAnchors(a, b, whole)
  let unmoved = 0
  for (let at = whole.aStart; at < whole.aEnd && at < whole.bEnd; at++) {
    if (Object.is(a[at], b[at])) unmoved++
  }
  // Comparing by position already keeps as many items.
  if (anchors.length <= unmoved) return [whole]

  const stretches: Stretch[] = []
  let { aStart, bStart } = whole
  for (const [aEnd, bEnd] of [...anchors, [whole.aEnd, whole.bEnd] as const]) {
    if (aEnd > aStart || bEnd > bStart) stretches.push({ aStart, aEnd, bStart, bEnd })
    aStart = aEnd + 1
    bStart = bEnd + 1
  }
  return stretches
}

type Anchor = readonly [aIndex: number, bIndex: number, previous: Anchor | undefined]

/** The longest run of items that occur once in `a` and keep their order in `b`. */
function findAnchors(a: readonly unknown[], b: readonly unknown[], stretch: Stretch): Anchor[] {
  const positions = new Map<unknown, number>()
  for (let at = stretch.aStart; at < stretch.aEnd; at++) {
    positions.set(a[at], positions.has(a[at]) ? -1 : at)
  }

  // tails[n] ends the best run of n + 1 anchors so far.
  const tails: Anchor[] = []
  for (let at = stretch.bStart; at < stretch.bEnd; at++) {
    const position = positions.get(b[at]) ?? -1
    // A Map takes 0 and -0 for one key.
    if (position < 0 || !Object.is(a[position], b[at])) continue
    const length = firstNotBelow(tails.length, (index) => tails[index]![0] < position)
    tails[length] = [position, at, tails[length - 1]]
  }

  const anchors: Anchor[] = []
  for (let anchor = tails.at(-1); anchor; anchor = anchor[2]) anchors.push(anchor)
  return anchors.reverse()
}
