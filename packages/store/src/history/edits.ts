// An undo step is a list of edits. An edit holds the value of one recorded place before and after, which
// structural sharing makes cheap to keep. Taking it back is a three-way merge, with its `after` as the
// base, so that whatever else has changed there since is kept.
import type { Segment } from '@bough/core'
import {
  ABSENT,
  findKeyOf,
  isInterchangeable,
  isSameList,
  pairItems,
  UNPAIRED,
  write,
} from '@bough/core/internal'
import { compileMergeRules, findEntityKey, mergeThreeWay, type MergeRules } from '@bough/merge'
import { findIn } from '../source/place'
import { findChangedPlaces } from './changed-places'
import {
  endsInItem,
  followPath,
  withLastMatchAsIndex,
  withPlainIndexes,
  type ItemKeyAt,
} from './follow-path'
import type { HistoryOptions } from './history-types'
import { followRenames, newKeysForUndo } from './new-keys'
import { compileOmit } from './omit'
import { createParents } from './parents'
import { createRenames, renamesBetween, reverse, type Moment } from './renames'
import { rulesAtPath } from './rules-at-path'
import type { Load } from './unrecorded'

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

export interface Recorder {
  /**
   * The edits to the recorded places between two states. If `written` is given, which is the state before any
   * listener reacted, the result also names the places that this write changed.
   */
  find(previous: unknown, next: unknown, written?: unknown): { edits: Edit[]; places: string[] }
  /** Adds edits to a list. Those to one place become one, so that a long drag stays small. */
  join(edits: readonly Edit[], added: readonly Edit[]): readonly Edit[]
  /** Takes edits back in a state. The result has the edits that would make them again. */
  revert(edits: readonly Edit[], state: unknown): { state: unknown; edits: Edit[] }
  /** Turns an edit that was made to the defaults into the one that it makes to the saved data. */
  rebase(edit: Edit, load: Load): Edit
  /** Says that a slice is about to store a state that differs only at a path, or by `assign` in its fields. */
  readonly noteWrite: (
    previous: unknown,
    next: unknown,
    path: Path,
    verb: string,
    isRecorded: boolean,
  ) => void
  /** Says that the latest change is not recorded. */
  skip(): void
}

export function hasEffect(edits: readonly Edit[]): boolean {
  return edits.some(({ before, after }) => !isInterchangeable(before, after))
}

/** `sourcePath` is where the patterns of the options start. All paths start at the root of the store. */
export function createRecorder(
  sourcePath: Path,
  paths: readonly Path[],
  { by, atomic, omit = [] }: Pick<HistoryOptions, 'by' | 'atomic'> & { omit?: unknown },
): Recorder {
  const sourceRules = compileMergeRules(by, atomic)
  // The source may itself lie in an array. A field or function holds for that one too.
  const outerRules = compileMergeRules(typeof by === 'object' ? undefined : by)
  const itemKeyAt: ItemKeyAt = (state, path) => rulesAt(state, path).ofItems
  const keyAt: ItemKeyAt = (state, path) => rulesAt(state, path).ofValue
  const parents = createParents(sourcePath, paths, keyAt)
  const renames = createRenames(keyAt)
  const keepOmitted = compileOmit(sourcePath, omit, rulesAt)

  /** The moment before the change that is being recorded, or made by `revert`. */
  let start = renames.now()

  function rulesAt(state: unknown, path: Path): MergeRules {
    if (path.length < sourcePath.length) return outerRules
    const source = findIn(state, path.slice(0, sourcePath.length))
    return rulesAtPath(sourceRules, source, path.slice(sourcePath.length))
  }

  /** Where the place at `path` of one state is in another, unless a parent is gone or replaced. */
  function follow(path: Path, from: unknown, to: unknown, since: Moment): Path | undefined {
    const newKeys = followRenames(renamesBetween(since))
    const followed = followPath(path, from, to, itemKeyAt, newKeys)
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
      start,
      end: renames.now(),
    }
  }

  function findAt(recorded: Path, previous: unknown, next: unknown): Edit | undefined {
    const before = findIn(previous, recorded)
    const shown = findIn(next, recorded)
    if (Object.is(before, shown)) return undefined
    // A match that has stopped matching cannot be written to, but the item's index can.
    const oldPath = withPlainIndexes(
      previous,
      shown === ABSENT ? withLastMatchAsIndex(previous, recorded) : recorded,
    )
    const path = follow(oldPath, previous, next, start)
    if (path) {
      const after = findIn(next, path)
      return Object.is(before, after) ? undefined : createEdit(path, before, after, next)
    }

    // Something on the way is gone. That is an edit only if it is the recorded array item itself.
    const arrayPath = follow(oldPath.slice(0, -1), previous, next, start)
    if (!arrayPath) return undefined
    const itemPath = [...arrayPath, oldPath.at(-1)!]
    if (!endsInItem(previous, oldPath) || !endsInItem(next, itemPath)) return undefined
    const holdsNewItem = !followPath(itemPath, next, previous, itemKeyAt)
    return createEdit(itemPath, before, holdsNewItem ? findIn(next, itemPath) : ABSENT, next)
  }

  function findEdits(previous: unknown, next: unknown): Edit[] {
    const before = keepOmitted
      ? keepOmitted(previous, next, followRenames(renamesBetween(start)))
      : previous
    return paths.flatMap((path) => findAt(path, before, next) ?? [])
  }

  /** What listeners add to a write counts only if that write changed nothing that is recorded. */
  function findPlaces(edits: Edit[], previous: unknown, next: unknown, written: unknown) {
    const own = written === next ? [] : findEdits(previous, written)
    const newKeys = followRenames(renamesBetween(start))
    return findChangedPlaces(own.length > 0 ? own : edits, next, itemKeyAt, newKeys)
  }

  /** The value that takes an edit back, where its place holds `current`. */
  function takeBack(
    edit: Edit,
    current: unknown,
    state: unknown,
    path: Path,
    now?: Moment,
  ): unknown {
    if (Object.is(current, edit.after)) return edit.before
    const rules = rulesAt(state, path)
    // A whole store is an entity only if it has a key, as a store for one document does.
    const rootIsValue = path.length > 0 || findEntityKey(edit.after, rules.ofValue) !== undefined
    const options = {
      ...undoOptions(edit, (below) => [...path, ...below], now),
      rules,
      rootIsValue,
    }
    return mergeThreeWay(edit.after, edit.before, current, options).value
  }

  /** `inState` turns a path in the merged values into one in the state. */
  function undoOptions(edit: Edit, inState: (path: Path) => Path, now?: Moment) {
    // An ignored rename between two changes that were joined is in the edit's `before` already.
    const own = renamesBetween(edit.start, edit.end).filter((rename) => rename.isRecorded)
    return { isUndo: true, newKeys: newKeysForUndo(renamesBetween(edit.end, now), own, inState) }
  }

  /**
   * An item may go from one recorded place to another, so several places are taken back in one merge. This
   * gives edits that end in `state`, unless a place is no longer at the path that it was recorded by.
   */
  function rebaseTogether(step: readonly Edit[], state: unknown): Edit[] | undefined {
    const recorded = step.at(-1)?.recorded
    const isInPlace = (edit: Edit) =>
      !edit.movesItems &&
      isSameList(follow(edit.path, edit.state, state, edit.end) ?? [], edit.path)
    const edits = paths.map((path) => step.find((edit) => isSameList(edit.path, path)))
    if (!recorded || !step.every((edit) => edits.includes(edit) && isInPlace(edit)))
      return undefined

    const version = (side: 'before' | 'after') =>
      new Map(edits.map((edit, at) => [at, edit ? edit[side] : recorded[at]]))
    const current = new Map(paths.map((path, at) => [at, findIn(state, path)]))
    const rules: MergeRules = {
      ...compileMergeRules(),
      below: (_kind, _parent, at) => rulesAt(state, paths[at as number]!),
    }
    const inState = ([at, ...below]: Path) => [...(paths[at as number] ?? [at!]), ...below]
    const options = { ...undoOptions(step[0]!, inState), rules }
    const { value } = mergeThreeWay(version('after'), version('before'), current, options)
    return paths.flatMap((path, at) => {
      const [before, after] = [findIn(value, [at]), current.get(at)]
      const edit = edits[at]
      if (!edit && isInterchangeable(before, after)) return []
      return {
        ...createEdit(path, before, after, state),
        start: edit?.start ?? start,
        end: edit?.end ?? start,
      }
    })
  }

  function rebase(edit: Edit, { defaults, saved }: Load): Edit {
    const path = follow(edit.path, edit.state, saved, edit.end)
    if (!path || edit.movesItems) return edit
    const [base, theirs] = [findIn(defaults, edit.path), findIn(saved, path)]
    const options = {
      rules: rulesAt(saved, path),
      rootIsValue: path.length > 0,
      baseIsDefault: true,
    }
    const inSaved = (value: unknown) => mergeThreeWay(base, value, theirs, options).value
    return { ...edit, before: inSaved(edit.before), after: inSaved(edit.after) }
  }

  /** Where the place of one edit was at the time of a later edit to the same path. */
  function followEdit(earlier: Edit, later: Edit): Path | undefined {
    if (earlier.state === undefined) return earlier.path
    return follow(earlier.path, earlier.state, later.state, earlier.end)
  }

  function joinOne(edits: readonly Edit[], edit: Edit): readonly Edit[] {
    for (let at = edits.length - 1; at >= 0 && !edit.movesItems; at--) {
      const earlier = edits[at]!
      if (earlier.movesItems) break
      if (!isSameList(earlier.path, edit.path)) continue
      // The same index may have come to hold another item.
      const path = followEdit(earlier, edit)
      if (!path || !isSameList(path, edit.path)) break
      const before = takeBack(earlier, edit.before, edit.state, path, edit.start)
      return [
        ...edits.filter((other) => other !== earlier),
        { ...edit, before, start: earlier.start },
      ]
    }
    return [...edits, edit]
  }

  /** Gives the next state and the edit that leads to it, unless there is nothing left to take back. */
  function revertOne(edit: Edit, state: unknown): [unknown, Edit] | undefined {
    if (edit.movesItems && edit.after === ABSENT) return reinsert(edit, state)
    const path = follow(edit.path, edit.state, state, edit.end)
    if (!path) return undefined
    const current = findIn(state, path)
    if (current === ABSENT && typeof path.at(-1) === 'object') return undefined
    const value = takeBack(edit, current, state, path)
    // A match could not say where to put a removed item back.
    const target = value === ABSENT ? withLastMatchAsIndex(state, path) : path
    const next = write(state, target, value)
    return [next, createEdit(target, current, value, next)]
  }

  function reinsert(edit: Edit, state: unknown): [unknown, Edit] | undefined {
    const arrayPath = follow(edit.path.slice(0, -1), edit.state, state, edit.end)
    const items = arrayPath && findIn(state, arrayPath)
    if (!arrayPath || !Array.isArray(items)) return undefined
    const keyOf = findKeyOf([items, [edit.before]], itemKeyAt(state, arrayPath))
    const isBack = keyOf && pairItems(items, [edit.before], keyOf)[0] !== UNPAIRED
    if (isBack) return undefined

    const index = Math.min(edit.path.at(-1) as number, items.length)
    const longer = items.slice()
    longer.splice(index, 0, edit.before)
    const next = write(state, arrayPath, longer)
    return [next, createEdit([...arrayPath, index], ABSENT, edit.before, next)]
  }

  return {
    find(previous, next, written) {
      const edits = findEdits(previous, next)
      const places = written === undefined ? [] : findPlaces(edits, previous, next, written)
      start = renames.now()
      return { edits, places }
    },
    skip() {
      start = renames.now()
    },
    noteWrite(previous, next, path, verb, isRecorded) {
      renames.noteWrite(previous, next, path, path.length + Number(verb === 'assign'), isRecorded)
    },
    rebase,
    join: (edits, added) => added.reduce(joinOne, edits),
    revert(step, current) {
      const edits = rebaseTogether(step, current) ?? step
      const undone: Edit[] = []
      const made: Edit[] = []
      let state = current
      for (const edit of [...edits].reverse()) {
        const reverted = revertOne(edit, state)
        if (!reverted) continue
        state = reverted[0]
        undone.push(edit)
        made.push(reverted[1])
      }
      for (const edit of undone) renames.takeBack(edit.start, edit.end)
      if (keepOmitted) {
        state = keepOmitted(state, current, followRenames(reverse(renamesBetween(start))))
      }
      start = renames.now()
      return { state, edits: made.map((edit) => ({ ...edit, end: start })) }
    },
  }
}
