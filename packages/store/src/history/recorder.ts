// Turns the changes of a store into edits, and takes edits back. It keeps track of the renames on the way, and
// keeps what is omitted out of both.
import type { Segment } from '@bough/core'
import { findChangedPlaces } from './changed-places'
import { createRecordedPlaces, type Edit } from './edits'
import { findEdit } from './find-edit'
import type { HistoryOptions } from './history-types'
import { followRenames } from './new-keys'
import { compileOmit } from './omit'
import { compileRulesAt } from './place-rules'
import { createRenames, renamesBetween, reverse } from './renames'
import { createTakeBack } from './take-back'
import type { Load } from './unrecorded'

type Path = readonly Segment[]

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

/** `sourcePath` is where the patterns of the options start. All paths start at the root of the store. */
export function createRecorder(
  sourcePath: Path,
  paths: readonly Path[],
  { by, atomic, omit = [] }: Pick<HistoryOptions, 'by' | 'atomic'> & { omit?: unknown },
): Recorder {
  const rulesAt = compileRulesAt(sourcePath, by, atomic)
  const renames = createRenames(rulesAt)
  const keepOmitted = compileOmit(sourcePath, omit, rulesAt)
  /** The moment before the change that is being recorded, or made by `revert`. */
  let start = renames.now()
  const moments = () => ({ start, end: renames.now() })
  const recorded = createRecordedPlaces(sourcePath, paths, rulesAt, moments)
  const { rebaseTogether, rebase, joinOne, revertOne } = createTakeBack(recorded)

  function findEdits(previous: unknown, next: unknown): Edit[] {
    const before = keepOmitted
      ? keepOmitted(previous, next, followRenames(renamesBetween(start)))
      : previous
    return paths.flatMap((path) => findEdit(recorded, path, before, next, start) ?? [])
  }

  /** What listeners add to a write counts only if that write changed nothing that is recorded. */
  function findPlaces(edits: Edit[], previous: unknown, next: unknown, written: unknown) {
    const own = written === next ? [] : findEdits(previous, written)
    const newKeys = followRenames(renamesBetween(start))
    return findChangedPlaces(own.length > 0 ? own : edits, next, rulesAt, newKeys)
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
