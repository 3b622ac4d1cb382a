import type { Segment } from '@bough/core'
import { ensure, fail, isDevelopment, printPath } from '@bough/core/internal'
import { dependenciesFirst } from './dependencies-first'
import { failArgument } from './expect'
import type { GraphField } from './field-types'
import { PathTrie, type PathNode } from './path-trie'
import { idleReport, type RuleReport } from './report'
import { checkRule, isOptional } from './rule'
import type { Rule } from './rule-types'

export interface Access {
  readonly path: readonly Segment[]
  readonly place: PathNode
}

/** A field under the name that one rule gives it. */
export interface Port extends Access {
  readonly name: string
  readonly field: GraphField
  readonly isOptional: boolean
}

/** A rule with its connections. */
export interface Task {
  readonly rule: Rule
  readonly inputs: readonly Port[]
  readonly outputs: readonly Port[]
  /** Its inputs, and the fields by which the matches in its paths pick their items. */
  readonly reads: readonly Access[]
  /** All that it reads or writes. */
  readonly watches: readonly Access[]
  /** The places that its outputs overlap and that some rule reads. */
  readonly feeds: PathNode[]
  readonly unchanged: RuleReport
}

/**
 * Tasks are linked through places, not to each other, so that many readers of a record with many
 * writers cost their sum and not their product.
 */
export interface Plan {
  /** In running order. */
  readonly tasks: readonly Task[]
  readonly places: PathTrie
  /** The task that writes each output. */
  readonly writers: ReadonlyMap<PathNode, Task>
  /** The tasks that feed each place that is read. */
  readonly feeders: ReadonlyMap<PathNode, readonly Task[]>
}

export type Vertex = Task | PathNode

export function createPlan(rules: readonly Rule[]): Plan {
  if (!Array.isArray(rules as unknown)) failArgument('The rules of a graph', 'an array', rules)
  const places = new PathTrie()
  const tasks = Array.from(rules, (rule) => createTask(rule, places))
  checkNamesAreUnique(tasks)

  const writers = new Map<PathNode, Task>()
  const feeders = new Map<PathNode, Task[]>()
  for (const task of tasks) for (const { place } of task.reads) ensure(feeders, place, () => [])
  for (const task of tasks) {
    for (const output of task.outputs) {
      for (const place of places.overlapping(output.path)) {
        if (writers.has(place)) failOverlap(writers.get(place)!, place, task, output)
        if (feeders.get(place)?.push(task)) task.feeds.push(place)
      }
      writers.set(output.place, task)
    }
  }

  const order = dependenciesFirst<Vertex>(tasks, (vertex) => needsOf(vertex, feeders), failCycle)
  return { tasks: [...order].filter(isTask), places, writers, feeders }
}

export function isTask(vertex: Vertex): vertex is Task {
  return 'rule' in vertex
}

export function needsOf(vertex: Vertex, feeders: Plan['feeders']): readonly Vertex[] {
  return isTask(vertex) ? vertex.reads.map(({ place }) => place) : feeders.get(vertex)!
}

function createTask(rule: Rule, places: PathTrie): Task {
  checkRule(rule)
  const portsOf = (fields: Rule['inputs']) =>
    Object.entries(fields).map(([name, entry]): Port => {
      const field = isOptional(entry) ? entry.field : entry
      const { path } = field
      return { path, place: places.add(path), name, field, isOptional: field !== entry }
    })
  const inputs = portsOf(rule.inputs)
  const outputs = portsOf(rule.outputs)
  const matched = [...inputs, ...outputs]
    .flatMap(({ path }) => matchedFields(path))
    .map((path) => ({ path, place: places.add(path) }))
  const reads = [...inputs, ...matched]
  const unchanged = idleReport(rule.name, 'unchanged')
  return { rule, inputs, outputs, reads, watches: [...reads, ...outputs], feeds: [], unchanged }
}

/** `['rows', { id: 7 }, 'total']` also reads `['rows', { id: 7 }, 'id']`. */
function matchedFields(path: readonly Segment[]): Segment[][] {
  return path.flatMap((segment, depth) =>
    typeof segment === 'object'
      ? Reflect.ownKeys(segment).map((field) => [...path.slice(0, depth + 1), field])
      : [],
  )
}

export function quoteName({ rule }: Task): string {
  return JSON.stringify(rule.name)
}

function checkNamesAreUnique(tasks: readonly Task[]): void {
  const names = new Set<string>()
  for (const task of tasks) {
    if (names.has(task.rule.name)) {
      const found = `Two rules are named ${quoteName(task)}, the second with an output`
      const advice = isDevelopment() && 'Give each rule its own name'
      fail('INVALID_ARGUMENT', task.outputs[0]!.path, found, advice)
    }
    names.add(task.rule.name)
  }
}

function failOverlap(first: Task, place: PathNode, second: Task, output: Port): never {
  const { path } = first.outputs.find((port) => port.place === place)!
  const found = `Rule ${quoteName(first)} writes ${printPath(path)}, which overlaps an output of rule ${quoteName(second)}`
  const advice = isDevelopment() && 'Let one output own each place'
  return fail('KEY_COLLISION', output.path, found, advice)
}

/** In `cycle`, each vertex needs the next. The message follows the data, which flows the other way. */
function failCycle(cycle: Vertex[]): never {
  const [first, ...others] = cycle.filter(isTask) as [Task, ...Task[]]
  const names = [first, ...others.reverse(), first].map(quoteName).join(' -> ')
  const { path } = first.reads.find(({ place }) => cycle.includes(place))!
  const advice =
    isDevelopment() && 'No rule may read its own output, a parent of it, or what is derived from it'
  return fail('CYCLE', path, `The rules ${names} form a cycle`, advice)
}
