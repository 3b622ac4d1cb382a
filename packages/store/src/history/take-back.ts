// Takes edits back in a state that may have changed since. Joining two edits is a case of that: the earlier one
// is taken back in what the later one started from.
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
import type { Edit, RecordedPlaces } from './edits'
import { withLastMatchAsIndex } from './follow-path'
import { followRenames } from './new-keys'
import { renamesBetween, type Moment } from './renames'
import type { Load } from './unrecorded'

type Path = readonly Segment[]

interface TakeBack {
  readonly rebaseTogether: (step: readonly Edit[], state: unknown) => Edit[] | undefined
  readonly rebase: (edit: Edit, load: Load) => Edit
  readonly joinOne: (edits: readonly Edit[], edit: Edit) => readonly Edit[]
  readonly revertOne: (edit: Edit, state: unknown) => [unknown, Edit] | undefined
}

export function createTakeBack({ paths, rulesAt, follow, createEdit }: RecordedPlaces): TakeBack {
  /** The value that takes an edit back, where its place holds `current`. */
  function takeBack(
    edit: Edit,
    current: unknown,
    state: unknown,
    path: Path,
    now?: Moment,
  ): unknown {
    if (Object.is(current, edit.after)) return edit.before
    // The renames are followed from the keys that the items around the place had at the time.
    const rules = edit.state === undefined ? rulesAt(state, path) : rulesAt(edit.state, edit.path)
    // A whole store is an entity only if it has a key, as a store for one document does.
    const rootIsValue = path.length > 0 || findEntityKey(edit.after, rules.ofValue) !== undefined
    const options = { ...undoOptions(edit, now), rules, rootIsValue }
    return mergeThreeWay(edit.after, edit.before, current, options).value
  }

  function undoOptions(edit: Edit, now?: Moment) {
    // An ignored rename between two changes that were joined is in the edit's `before` already.
    const own = renamesBetween(edit.start, edit.end).filter((rename) => rename.isRecorded)
    return { isReplay: true, newKeys: followRenames(renamesBetween(edit.end, now), own) }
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
    const options = { ...undoOptions(step[0]!), rules }
    const { value } = mergeThreeWay(version('after'), version('before'), current, options)
    return paths.flatMap((path, at) => {
      const [before, after] = [findIn(value, [at]), current.get(at)]
      const edit = edits[at]
      if (!edit && isInterchangeable(before, after)) return []
      const rebased = createEdit(path, before, after, state)
      return edit ? { ...rebased, start: edit.start, end: edit.end } : rebased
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
    const keyOf = findKeyOf([items, [edit.before]], rulesAt(state, arrayPath).ofItems)
    const isBack = keyOf && pairItems(items, [edit.before], keyOf)[0] !== UNPAIRED
    if (isBack) return undefined

    const index = Math.min(edit.path.at(-1) as number, items.length)
    const longer = items.slice()
    longer.splice(index, 0, edit.before)
    const next = write(state, arrayPath, longer)
    return [next, createEdit([...arrayPath, index], ABSENT, edit.before, next)]
  }

  return { rebaseTogether, rebase, joinOne, revertOne }
}
