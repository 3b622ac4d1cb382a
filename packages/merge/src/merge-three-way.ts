// Merges two descendants of one base. Undo past an ignored change, a save beside another tab and an edit
// before hydration are all this problem. docs/merging.md has the rules as a user sees them.
//
// `merge-values.ts` merges the three trees place by place. An item that went to another list looks to it
// like a removal and an addition. So where that may matter, `merge-moves.ts` merges once more, with each such
// item in one place.
//
// What must stay true:
// - A value that was only cloned has not changed.
// - Items with different keys are different items. No item ends up twice, or with the fields of another.
// - Whenever data of `theirs` is dropped, a conflict is reported at or above it.
// - The result is `ours` or `theirs` itself, at every level where it holds the same data.
// - No data makes it throw. What is cyclic or too deep is a clash.
import { ABSENT, isInterchangeable } from '@bough/core/internal'
import { findLooseItems } from './loose-items'
import { mergeWithMoves } from './merge-moves'
import type { MergeOptions } from './merge-place'
import { mergePlaces, type Merged } from './merge-values'

/** Makes the changes of both `ours` and `theirs` to `base`. Any of the three may be `ABSENT`. */
export function mergeThreeWay(
  base: unknown,
  ours: unknown,
  theirs: unknown,
  options: MergeOptions,
): Merged {
  const sides = { base, ours, theirs }
  const byPlace = mergePlaces(sides, options)
  const differInItems = (before: unknown, after: unknown) =>
    findLooseItems({ base: before, ours: after, theirs: before }, options).byKey.size > 0
  // `theirs` may have changed much more than `ours`, and is gone through only where a move can matter.
  const mayHaveMoves =
    options.baseIsDefault && !options.isReplay
      ? differInItems(base, ABSENT)
      : differInItems(base, ours) || differInItems(theirs, byPlace.value)
  const { value, conflicts } = (mayHaveMoves && mergeWithMoves(sides, options)) || byPlace
  const sameSide = [ours, theirs].find((side) => isInterchangeable(side, value))
  return { value: sameSide ?? value, conflicts }
}
