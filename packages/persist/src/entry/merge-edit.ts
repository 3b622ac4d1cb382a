import type { Key } from '@bough/core'
import { mergeThreeWay } from '@bough/merge'
import type { SavedPart } from '../shape/saved-part'
import { sharedParts } from '../tree/reader'
import type { Tree } from '../tree/tree'

export interface Edit {
  readonly before: Tree
  readonly after: Tree
  /** Whether it was made before the store had shown the entry. */
  readonly isBlind?: boolean | undefined
  /** Whether an entry has had it before, so that other tabs may have built on it. */
  readonly isReplay?: boolean | undefined
  /** Whether its trees lack parts that it did not change. It must then not win a clash, which it would do whole. */
  readonly yields?: boolean | undefined
}

/** A value that could not be kept. */
export interface Clash {
  readonly path: readonly Key[]
  /** Its text, unless it was a removal. */
  readonly lost: string | undefined
  /** Whether the user had never seen it. */
  readonly isBlind?: boolean | undefined
}

/** Makes an edit in a state that is not the one that it started from. */
export type MergeEdit = (edit: Edit, onto: Tree) => { state: Tree; clashes: Clash[] }

export function mergeEdit(
  { trees, settings }: SavedPart,
  edit: Edit,
  onto: Tree,
): ReturnType<MergeEdit> {
  const { isBlind, isReplay, yields } = edit
  // A tab that does not show what others write differs ever more from the entry. So the pieces that
  // its store has never had are not decoded, and nor are those that the edit has left alone.
  const versions = trees.read(
    [onto, edit.after, edit.before],
    trees.isPrivate(onto)
      ? []
      : [...trees.neverShown(onto), ...sharedParts([edit.after, edit.before])],
  )
  const [theirs, ours, base] = versions.map(({ source }) => source)
  const options = { rules: settings.keyRules, baseIsDefault: isBlind, isReplay }
  const { value, conflicts } = trees.comparingAsStored(() =>
    yields
      ? mergeThreeWay(base, theirs, ours, options)
      : mergeThreeWay(base, ours, theirs, options),
  )
  return {
    state:
      value === theirs ? onto : trees.ofData(value, versions.slice(0, 2), trees.isPrivate(onto)),
    clashes: conflicts.map(({ path, lost }) => ({ path, lost: trees.textOf(lost), isBlind })),
  }
}
