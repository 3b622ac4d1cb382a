// Random writes to a collection of tasks, and what a view of it should be. Nothing here calls `viewOf`.
import { EntityMap } from '@bough/core'
import fc from 'fast-check'
import { produce } from 'immer'
import { expect } from 'vitest'
import { build, entriesOf, familyOf, Table } from '../../core/test-support/containers'
import { sliceOf } from '../src/index'

const byId = (tasks) => tasks.map((task) => [task.id, task])

/** A record sorts the keys that are numbers, so an addition may land anywhere in it. */
export const COLLECTIONS = {
  array: (tasks) => tasks,
  record: (tasks) => Object.fromEntries(byId(tasks)),
  Map: (tasks) => new Map(byId(tasks)),
  EntityMap: (tasks) => new EntityMap(byId(tasks)),
  custom: (tasks) => new Table(byId(tasks)),
}

const FIELDS = {
  due: fc.option(fc.nat(6)),
  column: fc.constantFrom('todo', 'doing', 'done', 'later'),
  // Quarters add up without rounding, so the model can use `+`.
  points: fc.oneof(
    { weight: 30, arbitrary: fc.integer({ min: -20, max: 20 }).map((n) => n / 4) },
    fc.constantFrom(NaN, Infinity, -Infinity),
  ),
  size: fc.nat(4),
  note: fc.nat(3),
  tags: fc.oneof(
    {
      weight: 8,
      arbitrary: fc.array(fc.constantFrom('bug', 'ui', 'api', 'docs'), { maxLength: 4 }),
    },
    fc.constantFrom('bug', null),
  ),
  owner: fc.constantFrom('Zoe', 'zoe', 'Émile', 'emile', 'ada', null),
}
const fields = fc.record(FIELDS, { noNullPrototype: true })
const someFields = fc.record(FIELDS, { requiredKeys: [], noNullPrototype: true })

/** Core keeps notes only on wide containers, and a view sorts many changes in at once. */
export const tasks = fc
  .tuple(fc.constantFrom(0, 3, 40, 160), fc.array(fields, { minLength: 1 }))
  .map(([size, some]) =>
    Array.from({ length: size }, (_, index) => ({ id: 2 * index, ...some[index % some.length] })),
  )

export const write = fc.record({
  verb: fc.constantFrom('edit', 'edit', 'immer', 'add', 'insert', 'remove', 'move', 'all', 'copy'),
  at: fc.nat(),
  to: fc.nat(),
  id: fc.nat(200),
  fields,
  someFields,
})

export function applyWrite(store, { verb, at, to, id, fields, someFields }) {
  const slice = sliceOf(store, 'tasks')
  const collection = slice.get()
  const family = familyOf(collection)
  const entries = entriesOf(collection)
  const [place] = entries[at % entries.length] ?? []
  const replace = (next) => slice.set(build(collection, next))

  if (verb === 'add' || verb === 'insert') {
    if (entries.some(([, task]) => task.id === id)) return
    const task = { id, ...fields }
    if (verb === 'add') slice.item(family === 'array' ? entries.length : id).set(task)
    else replace(entries.toSpliced(to % (entries.length + 1), 0, [id, task]))
  } else if (place === undefined) {
    return
  } else if (verb === 'immer' && ['array', 'object', 'map'].includes(family!)) {
    const recipe = ({ tasks }) =>
      void Object.assign(family === 'map' ? tasks.get(place) : tasks[place], someFields)
    store.setState(produce(store.getState(), recipe))
  } else if (verb === 'edit' || verb === 'immer') {
    slice.item(place).assign(someFields)
  } else if (verb === 'remove') {
    slice.item(place).remove()
  } else if (verb === 'move') {
    const [moved] = entries.splice(at % entries.length, 1)
    replace(entries.toSpliced(to % (entries.length + 1), 0, moved))
  } else {
    replace(entries.map(([key, task]) => [key, verb === 'all' ? { ...task, ...someFields } : task]))
  }
}

const OPTIONS = {
  where: (task, least) => task.size >= least,
  sortBy: (task) => task.due,
  compare: (a, b) => (a % 3) - (b % 3),
  descending: (least) => least !== 1,
  groupBy: (task) => task.column,
  sum: { points: (task) => task.points, size: (task, least) => task.size - least },
}

const someOptions = fc.subarray(Object.keys(OPTIONS)).map((names) => {
  const chosen = Object.fromEntries(names.map((name) => [name, OPTIONS[name]]))
  if (chosen.compare && !chosen.sortBy) chosen.compare = (a, b) => a.size - b.size
  return chosen
})

/** To this collator, `Zoe` and `zoe` are equal, so the next field decides. */
const collator = new Intl.Collator('en', { sensitivity: 'base' })
const byFields = fc.record({
  sortBy: fc.constant((task) => [task.due, task.owner, task.size]),
  compare: fc.constantFrom([undefined, collator.compare], [OPTIONS.compare, collator.compare]),
  descending: fc.constantFrom(undefined, true, [true], [false, true, true], (least) => [
    least === 0,
    least === 1,
  ]),
})
const byTags = fc.constant({ groupBy: (task) => task.tags })

/** Any choice of the options, for the sources `tasks` and `least`. */
export const options = fc
  .tuple(someOptions, fc.option(byFields, { freq: 2 }), fc.option(byTags, { freq: 2 }))
  .map((parts) => Object.assign({}, ...parts))

export function freshView({ tasks, least }, { where, sortBy, compare, descending, groupBy, sum }) {
  const directions = typeof descending === 'function' ? descending(least) : descending
  const signAt = (field) => ((Array.isArray(directions) ? directions[field] : directions) ? -1 : 1)
  function order({ task: first, at }, { task: second, at: otherAt }) {
    if (!sortBy) return signAt(0) * (compare ? compare(first, second) : at - otherAt)
    const orders = [sortBy(first)].flat().map((a, field) => {
      const b = [sortBy(second)].flat()[field]
      if (a === null || b === null) return Number(a === null) - Number(b === null)
      return signAt(field) * ([compare].flat()[field]?.(a, b) ?? a - b)
    })
    return orders.find((each) => each !== 0) ?? 0
  }
  const summarize = (list) => ({
    keys: list.map(({ key }) => key),
    count: list.length,
    sums: Object.fromEntries(
      Object.keys(sum ?? {}).map((name) => [
        name,
        list.reduce((total, { task }) => total + sum[name](task, least), 0),
      ]),
    ),
  })

  const members = entriesOf(tasks)
    .map(([place, task], at) => ({ key: Array.isArray(tasks) ? task.id : place, task, at }))
    .filter(({ task }) => !where || where(task, least))
    .sort(order)
  if (!groupBy) return summarize(members)
  const names = new Set(members.flatMap(({ task }) => groupBy(task)))
  const groupOf = (name) =>
    summarize(members.filter(({ task }) => [groupBy(task)].flat().includes(name)))
  return { ...summarize(members), groups: new Map([...names].map((n) => [n, groupOf(n)])) }
}

/** As text, a view is quick to compare, and the order of its groups counts. */
export function textOf(part): string {
  return JSON.stringify(part, (_, value) => {
    if (value instanceof Map) return [...value]
    return typeof value === 'number' && !Number.isFinite(value) ? String(value) : value
  })
}

export function expectSharing(before, after) {
  if (typeof after !== 'object' || before === undefined || before === after) return
  expect(textOf(after), 'a new part').not.toBe(textOf(before))
  if (after instanceof Map) for (const [key, group] of after) expectSharing(before.get(key), group)
  else for (const name of ['keys', 'sums', 'groups']) expectSharing(before[name], after[name])
}
