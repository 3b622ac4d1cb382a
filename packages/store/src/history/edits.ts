// An undo step is a list of edits. An edit holds the value of one recorded place before and after, which
// structural sharing makes cheap to keep. Taking it back is a three-way merge, with its `after` as the
// base, so that whatever else has changed there since is kept.
import type { Segment } from '@bough/core'
import { ABSENT, isInterchangeable } from '@bough/core/internal'
import { findIn } from '../source/place'
import { endsInItem, followPath } from './follow-path'
import { followRenames } from './new-keys'
import { createParents } from './parents'
import type { RulesAt } from './place-rules'
import { renamesBetween, type Moment } from './renames'

type Path = readonly Segment[]

export interface Edit {
  /** From the root of the store. */
  readonly path: Path
  readonly before: unknown
  readonly after: unknown
  /** The state after the edit, to recognise the items and entities on the path. Kept only if it has any. */
  readonly state: unknown
  /** The values of all recorded places after the edit, if there are several. */
  readonly recorded: readonly unknown[] | undefined
  /** Whether it adds or removes an array item, which moves those after it. */
  readonly movesItems: boolean
  /** The renames between these two moments are part of the edit. */
  readonly start: Moment
  readonly end: Moment
}

export function hasEffect(edits: readonly Edit[]): boolean {
  return edits.some(({ before, after }) => !isInterchangeable(before, after))
}

/** The places that a history records. All paths start at the root of the store. */
export interface RecordedPlaces {
  readonly paths: readonly Path[]
  readonly rulesAt: RulesAt
  /** Where the place at `path` of one state is in another, unless a parent is gone or replaced. */
  readonly follow: (path: Path, from: unknown, to: unknown, since: Moment) => Path | undefined
  readonly createEdit: (path: Path, before: unknown, after: unknown, state: unknown) => Edit
}

/** `moments` gives the start and end of the change that is being recorded or made. */
export function createRecordedPlaces(
  sourcePath: Path,
  paths: readonly Path[],
  rulesAt: RulesAt,
  moments: () => Pick<Edit, 'start' | 'end'>,
): RecordedPlaces {
  const parents = createParents(sourcePath, paths, rulesAt)

  function follow(path: Path, from: unknown, to: unknown, since: Moment): Path | undefined {
    const newKeys = followRenames(renamesBetween(since))
    const followed = followPath(path, from, to, rulesAt, newKeys)
    if (!followed) return undefined
    return parents.areSame({ state: from, path }, { state: to, path: followed }, newKeys)
      ? followed
      : undefined
  }

  function createEdit(path: Path, before: unknown, after: unknown, state: unknown): Edit {
    const needsState =
      path.some((segment) => typeof segment === 'number') || parents.includeEntity({ state, path })
    const movesItems =
      (before === ABSENT || after === ABSENT) &&
      typeof path.at(-1) === 'number' &&
      endsInItem(state, path)
    const recorded = paths.length > 1 ? paths.map((each) => findIn(state, each)) : undefined
    return {
      path,
      before,
      after,
      state: needsState ? state : undefined,
      recorded,
      movesItems,
      ...moments(),
    }
  }

  return { paths, rulesAt, follow, createEdit }
}
