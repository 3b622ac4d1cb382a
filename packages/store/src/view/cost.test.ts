import { EntityMap } from '@bough/core'
import { enableMapSet } from 'immer'
import { describe, expect, test, vi } from 'vitest'
import { createStore } from 'zustand'
import { counted } from '../../test-support/stores'
import { applyWrite, COLLECTIONS } from '../../test-support/view-model'
import { createHistory, sliceOf, viewOf } from '../index'

enableMapSet()

const SIZE = 1024
const taskOf = (id) => ({ id, due: (id * 37) % SIZE, column: id % 200, points: 1, note: '' })
const TASKS = Array.from({ length: SIZE }, (_, id) => taskOf(id))

function setUp(collection) {
  const store = createStore(() => ({ tasks: collection, other: 0 }))
  const tasks = sliceOf(store, 'tasks')
  const callbacks = {
    where: vi.fn((task) => task.points > 0),
    sortBy: vi.fn((task) => task.due),
    groupBy: vi.fn((task) => task.column),
  }
  const points = vi.fn((task) => task.points)
  const compare = vi.fn((a, b) => a - b)
  const view = viewOf(tasks, { ...callbacks, compare, sum: { points } })

  /** The ids that each function was called with, which must be the same for all of them. */
  function idsSeenBy(run) {
    view.get()
    vi.clearAllMocks()
    run()
    view.get()
    const [first, ...others] = [...Object.values(callbacks), points].map(({ mock }) =>
      mock.calls.map(([task]) => task.id),
    )
    for (const ids of others) expect(ids).toEqual(first)
    return first
  }
  return { store, tasks, view, compare, where: callbacks.where, idsSeenBy }
}

describe.each(Object.entries(COLLECTIONS))('in a %s', (_, collect) => {
  test.each([
    ['another field', { note: 'x' }, 0],
    ['an amount', { points: 5 }, 0],
    ['the sort key', { due: 1000.5 }, 20],
    ['the group', { column: 3 }, 10],
  ])('an edit to %s runs the functions on that item alone', (_, fields, mostComparisons) => {
    const { tasks, compare, idsSeenBy } = setUp(collect(TASKS))
    expect(idsSeenBy(() => tasks.item(700).assign(fields))).toEqual([700])
    expect(compare.mock.calls.length).toBeLessThanOrEqual(mostComparisons)
  })

  test('a new tag costs a binary search in the groups of that item, however many fields sort it', () => {
    const tagged = TASKS.map((task) => ({ ...task, tags: ['all', task.id % 2] }))
    const tasks = sliceOf(
      createStore(() => ({ tasks: collect(tagged) })),
      'tasks',
    )
    const groupBy = vi.fn((task) => task.tags)
    const compare = vi.fn((a, b) => a - b)
    const sortBy = (task) => [task.points, task.due]
    const view = viewOf(tasks, { groupBy, sortBy, compare: [undefined, compare] })
    view.subscribe(() => {})
    vi.clearAllMocks()
    tasks.item(700).assign({ tags: ['all', 1] })
    expect(view.get().groups.get(1).count).toBe(SIZE / 2 + 1)
    expect(groupBy).toHaveBeenCalledOnce()
    expect(compare.mock.calls.length).toBeLessThanOrEqual(2 * Math.log2(SIZE) + 2)
  })

  test('so do an immer write, an undo and an addition; a removal and a move run them on none', () => {
    const { store, tasks, idsSeenBy } = setUp(collect(TASKS))
    const history = createHistory(tasks)
    const seenBy = (write) => idsSeenBy(() => applyWrite(store, { at: 9, to: 5, ...write }))
    expect(seenBy({ verb: 'immer', someFields: { due: 3 } })).toEqual([9])
    expect(idsSeenBy(history.undo)).toEqual([9])
    expect(seenBy({ verb: 'add', id: 5000, fields: taskOf(5000) })).toEqual([5000])
    expect(seenBy({ verb: 'insert', id: 6000, fields: taskOf(6000) })).toEqual([6000])
    for (const verb of ['remove', 'move', 'copy']) expect(seenBy({ verb })).toEqual([])
    expect(idsSeenBy(() => store.setState({ other: 1 }))).toEqual([])
  })
})

test('nothing runs while nobody reads, and the next read runs once on each changed item', () => {
  const { tasks, view, where, idsSeenBy } = setUp(EntityMap.from(TASKS, 'id'))
  tasks.item(1).assign({ due: 1 })
  expect(where).not.toHaveBeenCalled()
  view.subscribe(() => {})()
  const seen = idsSeenBy(() => {
    for (const id of [3, 4, 3]) tasks.item(id).update((task) => ({ ...task, due: task.due + 1 }))
    expect(where).not.toHaveBeenCalled()
  })
  expect(seen).toEqual([3, 4])
})

test('an EntityMap is not gone through for an edit, an addition or a removal', () => {
  const { tasks, view } = setUp(EntityMap.from(TASKS, 'id'))
  view.subscribe(() => {})
  const spies = ['forEach', 'keys'].map((name) => vi.spyOn(EntityMap.prototype, name))
  tasks.item(1).assign({ due: 1 })
  tasks.item(5000).set(taskOf(5000))
  tasks.item(2).remove()
  expect(view.get().count).toBe(SIZE)
  for (const spy of spies) expect(spy).not.toHaveBeenCalled()
  vi.restoreAllMocks()
})

test("an array's other items are not read for an edit or an append", () => {
  const counter = { reads: 0 }
  const { tasks, view } = setUp(TASKS.map((task) => (task.id > 1 ? counted(task, counter) : task)))
  view.subscribe(() => {})
  counter.reads = 0
  tasks.item(1).assign({ due: 1 })
  tasks.append(taskOf(5000))
  expect(view.get().count).toBe(SIZE + 1)
  expect(counter.reads).toBe(0)
})
