import type { EntityMap } from '@bough/core'
import { sliceOf, viewOf, type GroupedView, type ReadonlySlice, type View } from '@bough/store'
import { expectTypeOf, test } from 'vitest'
import { createStore } from 'zustand'

interface Task {
  id: `t${number}`
  title: string
  due?: Date
  column: 'todo' | 'done'
  points: number
  tags: readonly ('bug' | 'ui')[]
  owners?: string[]
}
declare const initial: {
  tasks: Task[]
  search: string
  record: Record<number, Task>
  map: Map<symbol, Task>
  entities: EntityMap<number, Task>
  maybe?: Task[] | null
  numbers: number[]
  drafts: { id?: string }[]
}
const store = createStore(() => initial)
const tasks = sliceOf(store, 'tasks')
const search = sliceOf(store, 'search')

test('the type follows the options', () => {
  expectTypeOf(viewOf(tasks)).toEqualTypeOf<ReadonlySlice<View<Task['id']>>>()
  const open = viewOf([tasks, search], {
    where: (task, text) => task.title.includes(text),
    sortBy: (task) => task.due,
    descending: (text) => text.length > 0,
    groupBy: (task) => task.column,
    sum: { points: (task) => task.points, letters: (_, text) => text.length },
  })
  expectTypeOf(open.get()).toEqualTypeOf<
    GroupedView<Task['id'], Task['column'], 'points' | 'letters'>
  >()
  expectTypeOf(open.at(['groups', 'done', 'sums', 'points']).get()).toEqualTypeOf<
    number | undefined
  >()
  expectTypeOf(open.at('keys').get()).toEqualTypeOf<readonly Task['id'][]>()
  // @ts-expect-error
  open.at('sums.hours')
  // @ts-expect-error
  viewOf(tasks).at('groups')

  const byFlag = viewOf(tasks, { groupBy: (task) => task.points > 1 })
  expectTypeOf(byFlag.get()).toEqualTypeOf<GroupedView<Task['id'], boolean>>()
})

test('the keys follow the collection and `by`', () => {
  const keyOf = <K>(view: ReadonlySlice<View<K>>) => view.get().keys[0]!
  expectTypeOf(keyOf(viewOf(sliceOf(store, 'record')))).toEqualTypeOf<`${number}`>()
  expectTypeOf(keyOf(viewOf(sliceOf(store, 'map')))).toEqualTypeOf<symbol>()
  expectTypeOf(keyOf(viewOf(sliceOf(store, 'entities')))).toEqualTypeOf<number>()
  expectTypeOf(keyOf(viewOf(sliceOf(store, 'maybe')))).toEqualTypeOf<Task['id']>()
  expectTypeOf(keyOf(viewOf(sliceOf(store, 'numbers')))).toEqualTypeOf<number>()
  expectTypeOf(keyOf(viewOf(sliceOf(store, 'drafts')))).toEqualTypeOf<string | number>()
  expectTypeOf(keyOf(viewOf(tasks, { by: 'points' }))).toEqualTypeOf<number>()
  const byTitle = viewOf(tasks, { by: (task) => task.title, where: (task) => task.points > 0 })
  expectTypeOf(keyOf(byTitle)).toEqualTypeOf<string>()
  expectTypeOf(keyOf(viewOf(createStore(() => initial.tasks)))).toEqualTypeOf<Task['id']>()
  // @ts-expect-error
  viewOf(tasks, { by: 'sku' })
})

test('`compare` gets what `sortBy` gives, or else items', () => {
  const { compare } = new Intl.Collator()
  viewOf([tasks, search], { sortBy: (task) => task.title, compare })
  const byTitle = viewOf(tasks, { compare, sortBy: (task) => task.title })
  expectTypeOf(byTitle.get()).toEqualTypeOf<View<Task['id']>>()
  viewOf(tasks, { sortBy: (task) => task.due, compare: (a, b) => a.getDay() - b.getDay() })
  viewOf(tasks, { compare: (a, b) => a.points - b.points })
  // @ts-expect-error
  viewOf(tasks, { sortBy: (task) => task.points, compare })
})

test('a list in `compare` or `descending` serves the fields of `sortBy`', () => {
  const { compare } = new Intl.Collator()
  const sorted = viewOf([tasks, search], {
    sortBy: (task) => [task.points, task.title, task.due],
    compare: [undefined, compare, (a, b, text) => a.getDay() - b.getDay() + text.length],
    descending: (text) => [text === '', false],
  })
  expectTypeOf(sorted.get()).toEqualTypeOf<View<Task['id']>>()
  viewOf(tasks, { sortBy: (task) => [task.title, task.points], compare: [compare] })
  viewOf(tasks, { compare: [compare], descending: [true], sortBy: (task) => [task.title, 1] })
  viewOf(tasks, { sortBy: (task) => [task.title, 1] as const, compare: [compare] })
  viewOf(tasks, { sortBy: (task) => task.title.split(' '), compare: [compare, compare] })
  viewOf(tasks, { sortBy: (task) => [task.points, 1], compare: (a, b) => a[0] - b[0] })
  const whole = (a: (string | number)[], b: (string | number)[]) => a.length - b.length
  viewOf(tasks, { sortBy: (task) => [task.points, task.title], compare: whole })
  // @ts-expect-error
  viewOf(tasks, { sortBy: (task) => [task.points, task.title], compare: [compare] })
  // @ts-expect-error
  viewOf(tasks, { sortBy: (task) => [task.title], compare: [compare, compare] })
  // @ts-expect-error
  viewOf(tasks, { sortBy: (task) => [task.title, task.title], compare })
  // @ts-expect-error
  viewOf(tasks, { sortBy: (task) => task.title, compare: [compare] })
  // @ts-expect-error
  viewOf(tasks, { sortBy: (task) => task.title, descending: [true] })
})

test('the groups of an array are its items', () => {
  const groupOf = <Group>(view: ReadonlySlice<GroupedView<Task['id'], Group>>) =>
    [...view.get().groups.keys()][0] as Group
  const byTag = viewOf(tasks, { groupBy: (task) => task.tags })
  expectTypeOf(byTag.get()).toEqualTypeOf<GroupedView<Task['id'], 'bug' | 'ui'>>()
  expectTypeOf(byTag.at(['groups', 'ui', 'count']).get()).toEqualTypeOf<number | undefined>()
  const bySet = viewOf(tasks, { groupBy: (task) => new Set(task.tags) })
  expectTypeOf(groupOf(bySet)).toEqualTypeOf<'bug' | 'ui'>()
  const byOwner = viewOf(tasks, { groupBy: (task) => task.owners })
  expectTypeOf(groupOf(byOwner)).toEqualTypeOf<string | undefined>()
  const mixed = viewOf(tasks, { groupBy: (task) => (task.due ? [task.points] : task.column) })
  expectTypeOf(groupOf(mixed)).toEqualTypeOf<number | Task['column']>()
  // @ts-expect-error
  byTag.at(['groups', 'api'])
})

test('mistakes do not compile', () => {
  expectTypeOf(viewOf(tasks)).not.toHaveProperty('set')
  // @ts-expect-error
  viewOf(search)
  // @ts-expect-error
  viewOf(tasks, { sum: { title: (task) => task.title } })
  // @ts-expect-error
  viewOf(tasks, { where: (task: Task, text: string) => task.title === text })
  // @ts-expect-error
  viewOf(tasks, { filter: () => true })
})
