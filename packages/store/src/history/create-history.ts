// A history listens to its store, and turns each change of the recorded places into edits (`edits.ts`).
// They gather in the open step, which is closed when a change comes that does not belong to it.
//
// What must stay true:
// - A write and all that listeners write in reaction (`write-chains.ts`) are one step, or none.
// - Every method first catches up, because it may be called from a listener that ran before ours.
import type { AnyPath, Segment } from '@bough/core'
import { expectOptions, USUAL_KEY_FIELDS } from '@bough/core/internal'
import { commitState, expectWritable } from '../slice/commit'
import { placeOf } from '../source/place'
import { runAndNotify } from '../router/router'
import type { WritableSource } from '../source/source-types'
import { checkNumbers, checkPaths, checkPosition, expectSynchronous } from './check-arguments'
import { hasEffect, type Edit } from './edits'
import type { History, HistoryOptions, Patterns } from './history-types'
import { createRecorder } from './recorder'
import { Timeline, type UndoStep } from './timeline'
import { registerHistory, type Load } from './unrecorded'
import { watchWriteChains, type WriteChain } from './write-chains'

type Opener = 'begin' | 'group'

/** A `begin` that has not ended, or a call of `group` that has not returned. */
interface Group {
  readonly opener: Opener
  readonly label: string | undefined
  /** What was recorded since it began. */
  readonly edits: readonly Edit[]
  /** What the open step held when it began. */
  readonly stepBefore: UndoStep | undefined
}

/**
 * Records the changes to a store or slice, however they are made, for undo and redo. The rest of
 * the store is left alone.
 *
 * @example
 * const history = createHistory(sliceOf(store, 'document'), { mergeWithin: 500 })
 * history.undo()
 */
export function createHistory<
  T,
  const Paths extends readonly AnyPath[] = readonly AnyPath[],
  const Omitted extends Patterns = Patterns,
>(source: WritableSource<T>, options?: HistoryOptions<T, Paths, Omitted>): History
export function createHistory(
  source: unknown,
  options: Omit<HistoryOptions, 'paths' | 'omit'> & { paths?: unknown; omit?: unknown } = {},
): History {
  expectOptions(options, ['limit', 'mergeWithin', 'paths', 'omit', 'by', 'atomic'])
  const { limit = 100, mergeWithin = 0, paths = [''] } = options
  const place = placeOf(source)
  const store = expectWritable(place)
  checkNumbers(place, limit, mergeWithin)
  const recordedPaths = checkPaths(place, paths).map((path) => placeOf(source, path).path)
  const recorder = createRecorder(place.path, recordedPaths, options)

  const timeline = new Timeline(limit)
  /** The step that further changes may still join. */
  let open: UndoStep | undefined
  /** Outermost first. */
  let groups: readonly Group[] = []
  /** The last change that joined the open step, and the places that its first one changed. */
  let latest: { chain: WriteChain; time: number; places: ReadonlySet<string> } | undefined
  let ignoreDepth = 0

  const { catchUp, isRunning, stop } = watchWriteChains(store, onChange)
  const unregister = registerHistory(store, { ignore, clear, noteWrite, noteLoad })

  function onChange(previous: unknown, chain: WriteChain, written: unknown) {
    if (ignoreDepth > 0) return recorder.skip()
    const mayMerge = mergeWithin > 0 && groups.length === 0 && chain !== latest?.chain
    const { edits, places } = recorder.find(
      previous,
      store.getState(),
      mayMerge ? written : undefined,
    )
    if (edits.length === 0) return
    const time = Date.now()
    if (!joinsOpenStep(chain, time, places)) closeStep()
    latest = { chain, time, places: latest?.places ?? new Set(places) }
    const label = groups.find((group) => group.label !== undefined)?.label
    groups = groups.map((group) => ({ ...group, edits: recorder.join(group.edits, edits) }))
    setOpenStep({
      shown: open?.shown ?? { time, label },
      edits: recorder.join(open?.edits ?? [], edits),
    })
    timeline.announce()
  }

  function noteWrite(next: unknown, path: readonly Segment[], verb: string) {
    // The fast path for a keystroke in any field but a key.
    const isKeyField = USUAL_KEY_FIELDS.includes(path.at(-1) as string)
    if (!isKeyField && verb !== 'assign' && options.by === undefined) return
    // Whatever this write renames is no part of an earlier change.
    catchUp()
    recorder.noteWrite(store.getState(), next, path, verb, ignoreDepth === 0)
  }

  /** Otherwise, undoing an early edit would also take out what the saved data has in common with it. */
  function noteLoad(read: () => Load) {
    catchUp()
    let load: Load | undefined
    const rebase = <Edited extends Pick<Group, 'edits'>>(edited: Edited): Edited => ({
      ...edited,
      edits: edited.edits.map((edit) => recorder.rebase(edit, (load ??= read()))),
    })
    timeline.closed = timeline.closed.map(rebase)
    groups = groups.map((group) => {
      return { ...rebase(group), stepBefore: group.stepBefore && rebase(group.stepBefore) }
    })
    setOpenStep(open && rebase(open))
    timeline.announce()
  }

  function joinsOpenStep(chain: WriteChain, time: number, places: readonly string[]) {
    if (groups.length > 0) return true
    if (!latest) return false
    if (chain === latest.chain) return true
    // The clock may have been set back.
    const isSoon = Math.abs(time - latest.time) < mergeWithin
    return isSoon && places.every((changed) => latest!.places.has(changed))
  }

  function setOpenStep(step: UndoStep | undefined) {
    open = step
    timeline.pending = step && hasEffect(step.edits) ? step : undefined
  }

  function closeStep() {
    timeline.closePending()
    open = latest = undefined
    groups = groups.map(startAfresh)
  }

  function startAfresh({ opener, label }: Pick<Group, 'opener' | 'label'>): Group {
    return { opener, label, edits: [], stepBefore: open }
  }

  /** A group that a listener begins belongs to the step of the write that the listener reacts to. */
  function closeStepUnlessNested() {
    if (groups.length === 0 && !isRunning(latest?.chain)) closeStep()
  }

  /** All recorded places change in one write, which Redux DevTools shows as in "undo document". */
  function writeState(verb: string, state: unknown) {
    ignore(() => commitState(place, verb, state))
  }

  /** Undoes or redoes up to `count` steps, in one write. */
  function travel(verb: 'undo' | 'redo', count: number) {
    catchUp()
    closeStep()
    const { closed, done } = timeline
    const steps =
      verb === 'undo'
        ? closed.slice(Math.max(done - count, 0), done).reverse()
        : closed.slice(done, done + count)
    const editsBefore = steps.map((step) => step.edits)
    const stateBefore = store.getState()
    let state = stateBefore
    try {
      for (const step of steps) {
        const reverted = recorder.revert(step.edits, state)
        state = reverted.state
        step.edits = reverted.edits
      }
      // The position is moved before the write, whose listeners may use the history.
      timeline.done += verb === 'undo' ? -steps.length : steps.length
      writeState(verb, state)
    } catch (error) {
      // If the write itself failed, rather than one of its listeners, the steps are put back.
      if (store.getState() === stateBefore) {
        steps.forEach((step, at) => (step.edits = editsBefore[at]!))
        timeline.done = done
      }
      throw error
    } finally {
      timeline.announce()
    }
  }

  function go(position: number) {
    catchUp()
    checkPosition(place, position, timeline.length)
    const distance = position - timeline.position
    if (distance !== 0) travel(distance < 0 ? 'undo' : 'redo', Math.abs(distance))
  }

  function ignore<Result>(run: () => Result): Result {
    catchUp()
    ignoreDepth++
    try {
      // What listeners write in reaction is ignored too, so they must be called before this ends.
      return runAndNotify(store, run)
    } finally {
      catchUp()
      ignoreDepth--
    }
  }

  function openGroup(opener: Opener, label: unknown) {
    catchUp()
    closeStepUnlessNested()
    // As an event handler, `begin` is called with the event.
    groups = [
      ...groups,
      startAfresh({ opener, label: typeof label === 'string' ? label : undefined }),
    ]
  }

  function innermost(opener: Opener): number {
    return groups.map((group) => group.opener).lastIndexOf(opener)
  }

  function closeGroup(opener: Opener) {
    catchUp()
    const closed = innermost(opener)
    if (closed < 0) return
    groups = groups.filter((_, at) => at !== closed)
    closeStepUnlessNested()
  }

  function cancel() {
    catchUp()
    const begun = innermost('begin')
    const at = begun < 0 ? innermost('group') : begun
    const cancelled = groups[at]
    if (!cancelled) return
    try {
      // Taking the edits back is recorded in the groups around this one, where the two cancel out.
      const reverted = recorder.revert(cancelled.edits, store.getState())
      const outer = groups.slice(0, at).map((group) => {
        return { ...group, edits: recorder.join(group.edits, reverted.edits) }
      })
      // A call of `group` goes on until it returns, so it starts afresh.
      const running = groups.slice(at).filter(({ opener }) => opener === 'group')
      setOpenStep(cancelled.stepBefore)
      groups = [...outer, ...running.map(startAfresh)]
      closeStepUnlessNested()
      writeState('cancel', reverted.state)
    } finally {
      timeline.announce()
    }
  }

  function group<Result>(run: () => Result, label: unknown): Result {
    openGroup('group', label)
    try {
      return run()
    } finally {
      closeGroup('group')
    }
  }

  function clear() {
    catchUp()
    closeStep()
    // After a sign-out, the label of a drag that is under way must not reach the next user.
    groups = groups.map((group) => ({ ...group, label: undefined }))
    timeline.clear()
    timeline.announce()
  }

  return {
    get canUndo() {
      return timeline.position > 0
    },
    get canRedo() {
      return timeline.position < timeline.length
    },
    get steps() {
      return timeline.steps
    },
    get position() {
      return timeline.position
    },
    undo: () => travel('undo', 1),
    redo: () => travel('redo', 1),
    go,
    clear,
    group: (run, label) => group(expectSynchronous(run), label),
    begin: (label?: string) => openGroup('begin', label),
    end: () => closeGroup('begin'),
    cancel,
    ignore: (run) => ignore(expectSynchronous(run)),
    subscribe: (listener) => timeline.subscribe(listener),
    dispose() {
      clear()
      // The other methods can still be called and would catch up, so all later changes are ignored.
      ignoreDepth++
      unregister()
      stop()
    },
  }
}
