import { isEqual, type Segment } from '@bough/core'
import {
  expectFunction,
  expectOptions,
  fail,
  isDevelopment,
  writeDerived,
} from '@bough/core/internal'
import { accessToStore, isStore, type StateAccess } from '@bough/store/internal'
import { derivedPlaces } from './derived-places'
import { failArgument } from './expect'
import type { Plan } from './plan'
import type { RuleReport } from './report'
import { runPlan, type Baseline } from './run-plan'

/** The shape of a store, such as zustand's, or of a slice. */
export type Attachable = { subscribe(listener: () => void): () => void } & (
  | { getState(): unknown; setState(next: never, replace: true, name: string): unknown }
  | { get(): unknown; set(value: never): unknown }
)

/**
 * Options of `graph.attach`.
 *
 * @example
 * const options: AttachOptions = { onReport: (report) => console.table(report) }
 */
export interface AttachOptions {
  /** Called after each run, the first one too, once its results are in the store. */
  readonly onReport?: ((report: readonly RuleReport[]) => void) | undefined
}

/**
 * Call it to detach the graph. The derived values stay in the state.
 *
 * @example
 * const detach: Attachment = graph.attach(store)
 * console.table(detach.report)
 * detach()
 */
export interface Attachment {
  (): void
  /** The report of the latest run. */
  readonly report: readonly RuleReport[]
}

/** How often listeners may answer derived values with another change before that counts as a loop. */
const MAX_ROUNDS = 100

export function attach(plan: Plan, source: Attachable, options?: AttachOptions): Attachment {
  const { read, write, subscribe } = accessTo(source)
  const outputs = derivedPlaces(outputPathsOf(plan, source))
  const { onReport } = expectOptions(options, ['onReport'])
  if (onReport) expectFunction(onReport)
  let baseline: Baseline | undefined
  let report: readonly RuleReport[] = []
  /** The latest state that needs no run. */
  let seen: unknown
  let isAttached = true
  let isUpdating = false

  function derive() {
    const state = (seen = read())
    ;({ baseline, report } = runPlan(plan, state, baseline, {}))
    // A fallback must not bring back a slice that was removed, nor may a write undo a newer one.
    if (baseline.state !== state && state !== undefined && Object.is(read(), state)) {
      try {
        const next = baseline.state
        writeDerived(outputs, () => write(next as never))
      } finally {
        // Middleware that copies or refuses the write would do so again.
        const stored = read()
        const isSettled = isEqual(stored, baseline.state) || isEqual(stored, state)
        seen = isSettled ? stored : baseline.state
      }
    }
    onReport?.(report)
  }

  /** Changes made during a write are picked up after it, even if a listener throws. */
  function update() {
    if (isUpdating) return
    isUpdating = true
    const errors: unknown[] = []
    try {
      for (let round = 0; isAttached && (!baseline || !Object.is(read(), seen)); round++) {
        if (round === MAX_ROUNDS) {
          const found = `The state kept changing through ${MAX_ROUNDS} runs of the graph`
          const advice = isDevelopment() && 'Remove the listener that changes fields after each run'
          fail('CYCLE', [], found, advice)
        }
        try {
          derive()
        } catch (error) {
          errors.push(error)
          if (!baseline) break
        }
      }
    } finally {
      isUpdating = false
    }
    if (errors.length > 0) throw errors[0]
  }

  const unsubscribe = subscribe(update)
  function detach() {
    if (isAttached) unsubscribe()
    isAttached = false
  }
  try {
    update()
  } catch (error) {
    detach()
    throw error
  }
  return Object.defineProperty(detach, 'report', { get: () => report }) as Attachment
}

/** Where the graph writes, from the root of the store. */
function outputPathsOf({ tasks }: Plan, source: Attachable): Segment[][] {
  const start = 'path' in source && Array.isArray(source.path) ? source.path : []
  return tasks.flatMap(({ outputs }) => outputs.map(({ path }) => [...start, ...path]))
}

function accessTo(source: Attachable): StateAccess {
  if (typeof source?.subscribe !== 'function' || !(isStore(source) || 'get' in source)) {
    failArgument('The source to attach to', 'a store or a slice', source)
  }
  const access = accessToStore(source, 'derive')
  if (access) return access
  if ('set' in source) {
    return {
      read: () => source.get(),
      write: (next) => source.set(next),
      subscribe: (listener) => source.subscribe(listener),
    }
  }
  const advice = isDevelopment() && 'Call graph.run where it is written'
  return fail('READ_ONLY', [], 'Cannot write derived values', advice)
}
