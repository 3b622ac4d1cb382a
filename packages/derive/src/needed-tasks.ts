import { fail, isDevelopment } from '@bough/core/internal'
import { dependenciesFirst } from './dependencies-first'
import { expectField, failArgument } from './expect'
import type { GraphField } from './field-types'
import { isTask, needsOf, type Plan, type Task, type Vertex } from './plan'

/** The tasks that write the wanted fields, and those they need. A kept task needs none. */
export function neededTasks(
  { places, writers, feeders }: Plan,
  wanted: readonly GraphField[],
  isKept: (task: Task) => boolean,
): ReadonlySet<Vertex> {
  if (!Array.isArray(wanted as unknown))
    failArgument('The option "only"', 'an array of fields', wanted)
  const starts = wanted.flatMap((field) => {
    const { path } = expectField('Each item of "only"', field)
    const tasks = places.overlapping(path).flatMap((place) => writers.get(place) ?? [])
    if (tasks.length > 0) return tasks
    const advice = isDevelopment() && 'List outputs in "only"'
    return fail('NOT_FOUND', path, 'No rule writes the field', advice)
  })
  return dependenciesFirst<Vertex>(starts, (vertex) =>
    isTask(vertex) && isKept(vertex) ? [] : needsOf(vertex, feeders),
  )
}
