import { ABSENT, lookup, orUndefined, WorkingCopy } from '@bough/core/internal'
import type { GraphField } from './field-types'
import { neededTasks } from './needed-tasks'
import type { PathNode } from './path-trie'
import type { Access, Plan, Task } from './plan'
import type { Run } from './read-inputs'
import { idleReport, type RuleReport } from './report'
import { runTask } from './run-task'

/**
 * Options of `graph.run`. They can be combined.
 *
 * @example
 * const options: RunOptions = { only: [total], dryRun: true }
 */
export interface RunOptions {
  /** Runs just the rules that these outputs need. */
  readonly only?: readonly GraphField[] | undefined
  /** Reports what would happen, and calls no rule. */
  readonly dryRun?: boolean | undefined
  /** Keeps the outputs that are already there. */
  readonly skipExisting?: boolean | undefined
  /** The state that an earlier run returned. Only rules whose fields changed since then run. */
  readonly previous?: unknown
}

/** What a run leaves for the next one. */
export interface Baseline {
  readonly state: unknown
  /** For each task, what to report while its fields stay as they are. Without one, it must run. */
  readonly standing: readonly (RuleReport | undefined)[]
  readonly blocked: ReadonlyMap<PathNode, Task>
}

/** Stands in for the record of a state that came from elsewhere: outputs that are there count as fresh. */
export function assumeBaseline({ tasks }: Plan, state: unknown): Baseline {
  const working = new WorkingCopy(state)
  const isThere = ({ path }: Access) => working.peek(path) !== ABSENT
  const standing = tasks.map((task) => (task.outputs.every(isThere) ? task.unchanged : undefined))
  return { state, standing, blocked: new Map() }
}

export function runPlan(
  plan: Plan,
  state: unknown,
  baseline: Baseline | undefined,
  { only, dryRun, skipExisting }: RunOptions,
): { readonly baseline: Baseline; readonly report: RuleReport[] } {
  const working = new WorkingCopy(state)
  const run: Run = { working, blocked: new Map(), promised: dryRun ? new Set() : undefined }
  const isEmpty = ({ path }: Access) => orUndefined(working.peek(path)) === undefined
  const isKept = (task: Task) => !!skipExisting && !task.outputs.some(isEmpty)
  const needed = only === undefined ? undefined : neededTasks(plan, only, isKept)
  const changes = baseline && trackChanges(plan, baseline, run)
  const standing = Array<RuleReport | undefined>(plan.tasks.length)

  function settle(task: Task, index: number): RuleReport {
    if (needed && !needed.has(task)) return idleReport(task.rule.name, 'not-needed')
    if (isKept(task)) return idleReport(task.rule.name, 'had-outputs')
    const earlier = baseline?.standing[index]
    if (earlier && !changes!.affect(task)) return (standing[index] = earlier)

    const outputs = skipExisting ? task.outputs.filter(isEmpty) : task.outputs
    const { report, isRepeatable } = runTask(task, outputs, run)
    changes?.suspect(task.feeds)
    if (isRepeatable && outputs.length === task.outputs.length) {
      standing[index] = toStanding(task, report)
    }
    return report
  }

  const report = plan.tasks.map((task, index) => {
    const line = settle(task, index)
    if (line !== task.unchanged) blockDependents(task, line, run.blocked)
    return line
  })
  return { baseline: { state: working.finish(), standing, blocked: run.blocked }, report }
}

/** Marks make the test cheap for most tasks. Only a marked task has its values compared. */
function trackChanges({ places }: Plan, baseline: Baseline, { working, blocked, promised }: Run) {
  const marks = new Uint8Array(places.size)
  places.markChanged(baseline.state, working.peek([]), marks, working.locate)
  const isMarked = ({ place }: Access) => marks[place.id] === 1
  const hasChanged = ({ path, place }: Access) =>
    promised?.has(place) ||
    blocked.get(place) !== baseline.blocked.get(place) ||
    !Object.is(lookup(baseline.state, path, working.locate), working.peek(path))
  return {
    affect: ({ watches }: Task) => watches.some(isMarked) && watches.some(hasChanged),
    suspect(fed: readonly PathNode[]) {
      for (const { id } of fed) marks[id] = 1
    },
  }
}

/** Failures and problems stay in later reports for as long as they hold. */
function toStanding(task: Task, report: RuleReport): RuleReport {
  if (report.outcome !== 'ran') return { ...report, ms: 0 }
  const { problems } = report
  return problems.length > 0 ? { ...task.unchanged, problems } : task.unchanged
}

/** A failure spreads through the tasks that it stops, and ends at one with a fallback. */
function blockDependents(task: Task, { outcome }: RuleReport, blocked: Run['blocked']): void {
  let culprit = outcome === 'failed' ? task : undefined
  if (outcome === 'lacked-input')
    for (const { place } of task.inputs) culprit ??= blocked.get(place)
  if (culprit) for (const place of task.feeds) blocked.set(place, culprit)
}
