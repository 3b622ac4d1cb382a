import { EntityMap } from '@bough/core'
import { configureStore } from '@reduxjs/toolkit'
import { describe, expect, test, vi } from 'vitest'
import { createStore } from 'zustand'
import { computed, sliceOf, viewOf } from '../index'

const TASKS = [
  { id: 'a', title: 'Write', due: 3, column: 'doing', points: 5, done: false },
  { id: 'b', title: 'Review', due: 1, column: 'todo', points: 2, done: false },
  { id: 'c', title: 'Plan', due: 2, column: 'doing', points: 1, done: true },
  { id: 'd', title: 'Rewrite', due: 2, column: 'doing', points: 3, done: false },
]

function setUp(collection = TASKS) {
  const store = createStore(() => ({ tasks: collection, search: '' }))
  const [tasks, search] = [sliceOf(store, 'tasks'), sliceOf(store, 'search')]
  const open = viewOf([tasks, search], {
    where: (task, text) => !task.done && task.title.includes(text),
    sortBy: (task) => task.due,
    groupBy: (task) => task.column,
    sum: { points: (task) => task.points },
  })
  return { store, tasks, search, open }
}

const slice = (value) =>
  sliceOf(
    createStore(() => ({ value })),
    'value',
  )
const keysOf = (collection, options?) => viewOf(slice(collection), options).get().keys
const sorted = (values, options?) =>
  keysOf(values, { sortBy: (value) => value, ...options }).map((index) => values[index])
const error = (code, path) => expect.objectContaining({ code, path })

test('filters, sorts, groups and sums', () => {
  const { open, tasks, search } = setUp()
  expect(open.get()).toEqual({
    keys: ['b', 'd', 'a'],
    count: 3,
    sums: { points: 10 },
    groups: new Map([
      ['todo', { keys: ['b'], count: 1, sums: { points: 2 } }],
      ['doing', { keys: ['d', 'a'], count: 2, sums: { points: 8 } }],
    ]),
  })
  tasks.at([{ id: 'a' }, 'due']).set(0)
  expect(open.get().keys).toEqual(['a', 'b', 'd'])
  expect([...open.get().groups.keys()]).toEqual(['doing', 'todo'])
  search.set('Rev')
  expect([...open.get().groups.keys()]).toEqual(['todo'])
})

test('without options it lists the keys, and a missing collection has none', () => {
  expect(viewOf(slice({ x: 1, y: 2 })).get()).toEqual({ keys: ['x', 'y'], count: 2, sums: {} })
  const tasks = slice(undefined)
  const view = viewOf(tasks)
  expect(view.get().keys).toEqual([])
  tasks.set(EntityMap.from(TASKS, 'id'))
  expect(view.get().count).toBe(4)
  tasks.set(null)
  expect(view.get().keys).toEqual([])
})

test('only the listeners of the parts that changed are called', () => {
  const { open, tasks } = setUp()
  const heard: string[] = []
  for (const path of ['keys', 'count', 'sums', 'groups.todo', 'groups.doing.sums.points']) {
    open.at(path).subscribe(() => heard.push(path))
  }
  tasks.at('0.title').set('Draft')
  expect(heard).toEqual([])
  tasks.at('0.points').set(6)
  expect(heard.sort()).toEqual(['groups.doing.sums.points', 'sums'])
})

test('it reads Redux, a computed slice and another view, and feeds a computed slice', () => {
  const redux = configureStore({ reducer: (state = TASKS, { tasks }) => tasks ?? state })
  const undone = computed(redux, (tasks) => tasks.filter((task) => !task.done))
  const groups = viewOf(undone, { groupBy: (task) => task.column }).at('groups')
  const largestFirst = viewOf(groups, { sortBy: (group) => group.count, descending: true })
  const text = computed(largestFirst, ({ keys }) => keys.join())
  expect(text.get()).toBe('doing,todo')
  redux.dispatch({ type: 'set', tasks: TASKS.slice(1, 3) })
  expect(text.get()).toBe('todo')
})

test('a new array is followed even if the old one was sorted or added to in place', () => {
  const rows = slice([{ id: 1 }, { id: 2 }])
  const view = viewOf(rows)
  view.get()
  rows.set([...rows.get().reverse()])
  expect(view.get().keys).toEqual([2, 1])
  rows.get().push({ id: 3 })
  rows.append({ id: 4 })
  expect(view.get().keys).toEqual([2, 1, 3, 4])
})

describe('keys', () => {
  test("an array's come from `by`, a usual field or the index", () => {
    expect(keysOf(TASKS, { by: 'title' })).toEqual(['Write', 'Review', 'Plan', 'Rewrite'])
    expect(keysOf(TASKS, { by: (task) => task.points })).toEqual([5, 2, 1, 3])
    expect(keysOf([{ key: 'k', _id: 7 }])).toEqual([7])
    expect(keysOf(['x', 'y'])).toEqual([0, 1])
  })

  test("a record's are its own, unless `by` is given", () => {
    expect(keysOf({ x: { id: 1 } })).toEqual(['x'])
    expect(keysOf({ x: { id: 1 } }, { by: 'id' })).toEqual([1])
  })

  test('an item may get a new key, and an empty array its first', () => {
    const rows = slice([])
    const view = viewOf(rows)
    view.subscribe(() => {})
    rows.append({ id: 'temporary' }, { id: 2 })
    rows.at('0.id').set(1)
    expect(view.get().keys).toEqual([1, 2])
  })

  test('`__proto__` is an ordinary key, group and name of a sum', () => {
    const sum = { ['__proto__']: () => 1 }
    const view = viewOf(slice(JSON.parse('{"__proto__":1}')), { groupBy: () => '__proto__', sum })
    const { keys, sums } = view.get().groups.get('__proto__')
    expect([keys, Object.entries(sums)]).toEqual([['__proto__'], [['__proto__', 1]]])
  })

  test.each([
    ['appended', (tasks) => tasks.append(TASKS[0]), 4],
    ['edited', (tasks) => tasks.at('2.id').set('a'), 2],
  ])('a key that is %s a second time throws, until that is put right', (_, write, index) => {
    const { open, tasks } = setUp()
    const before = open.get()
    write(tasks)
    expect(open.get).toThrow(error('KEY_COLLISION', ['tasks', index]))
    expect(open.get).toThrow(`The key a comes a second time at tasks[${index}]`)
    tasks.set(TASKS)
    expect(open.get()).toBe(before)
  })

  test('an item without one throws', () => {
    expect(() => keysOf([{ id: 1 }, {}])).toThrow(error('INVALID_ARGUMENT', ['value', 1]))
    expect(() => keysOf(TASKS, { by: 'sku' })).toThrow(error('INVALID_ARGUMENT', ['value', 0]))
  })
})

describe('order', () => {
  test("ties keep the collection's order in either direction", () => {
    const sortBy = (task) => task.due
    expect(keysOf(TASKS, { sortBy })).toEqual(['b', 'c', 'd', 'a'])
    expect(keysOf(TASKS, { sortBy, descending: true })).toEqual(['a', 'c', 'd', 'b'])
  })

  test('missing values come last in either direction, and never reach `compare`', () => {
    const values = [undefined, 1, NaN, 2, null]
    const compare = (a, b) => a.toFixed().localeCompare(b.toFixed())
    expect(sorted(values)).toEqual([1, 2, undefined, NaN, null])
    expect(sorted(values, { compare, descending: true })).toEqual([2, 1, undefined, NaN, null])
  })

  test('dates, booleans, arrays and mixed types have one', () => {
    const dates = [new Date(NaN), new Date(2), new Date(1)]
    expect(sorted(dates).map(Number)).toEqual([1, 2, NaN])
    expect(sorted([true, false])).toEqual([false, true])
    expect(sorted([[2, 'a'], [10], [2], [2, 'B']])).toEqual([[2], [2, 'B'], [2, 'a'], [10]])
    expect(sorted(['b', 10, 'a', 9])).toEqual([9, 10, 'a', 'b'])
  })

  test('`compare` takes a collator, or whole items', () => {
    const { compare } = new Intl.Collator('en')
    expect(sorted(['Zug', 'Évry', 'bern'], { compare })).toEqual(['bern', 'Évry', 'Zug'])
    expect(keysOf(TASKS, { compare: (a, b) => a.points - b.points })).toEqual(['c', 'b', 'd', 'a'])
  })

  test('the field and the direction can come from a source', () => {
    const sort = slice({ field: 'due', isDescending: false })
    const view = viewOf([slice(TASKS), sort], {
      sortBy: (task, { field }) => task[field],
      descending: ({ isDescending }) => isDescending,
    })
    expect(view.get().keys).toEqual(['b', 'c', 'd', 'a'])
    sort.set({ field: 'points', isDescending: true })
    expect(view.get().keys).toEqual(['a', 'd', 'b', 'c'])
  })
})

describe('several fields', () => {
  const { compare } = new Intl.Collator('en', { sensitivity: 'base' })
  const ROWS = [
    ['Zug', 1],
    ['evry', 2],
    [null, 9],
    ['Évry', 10],
    ['bern', 2],
  ]
  const names = (options) => sorted(ROWS, options).map(([name]) => name)

  test('each has its own `compare` and direction, and the next decides a tie', () => {
    expect(names({ compare: [compare] })).toEqual(['bern', 'evry', 'Évry', 'Zug', null])
    const largestFirst = { compare: [compare], descending: [false, true] }
    expect(names(largestFirst)).toEqual(['bern', 'Évry', 'evry', 'Zug', null])
    const reversed = { compare: [compare], descending: true }
    expect(names(reversed)).toEqual(['Zug', 'Évry', 'evry', 'bern', null])
    const sizeFirst = { sortBy: ([name, size]) => [size, name], compare: [undefined, compare] }
    expect(names(sizeFirst)).toEqual(['Zug', 'bern', 'evry', null, 'Évry'])
  })

  test('a single `compare` gets the whole arrays', () => {
    expect(names({ compare: (a, b) => b[1] - a[1] })).toEqual(['Évry', null, 'evry', 'bern', 'Zug'])
  })

  test("each field's function gets the inputs", () => {
    const view = viewOf([slice(ROWS), slice(9)], {
      sortBy: ([, size]) => [size],
      compare: [(a, b, goal) => Math.abs(a - goal) - Math.abs(b - goal)],
    })
    expect(view.get().keys).toEqual([2, 3, 1, 4, 0])
  })

  test('a direction for each field is the same as one for all, for arrays of any length', () => {
    const values = [[1], [1, 2], [2], [1, 1]]
    expect(sorted(values, { descending: [true, true] })).toEqual([[2], [1, 2], [1, 1], [1]])
    expect(sorted(values, { descending: true })).toEqual([[2], [1, 2], [1, 1], [1]])
  })

  test('without `sortBy`, the items are the arrays', () => {
    expect(keysOf([[1], [3], [2]], { descending: [true] })).toEqual([1, 2, 0])
  })

  test.each([
    { sortBy: (task) => task.title, compare: [compare] },
    { sortBy: (task) => task.due, descending: () => [true] },
    { descending: [true] },
    { sortBy: (task) => [task.title, task.due], compare, descending: [true, false] },
  ])('a list that has no fields to serve throws (%#)', (options) => {
    expect(() => keysOf(TASKS, options)).toThrow(error('INVALID_ARGUMENT', ['sortBy']))
  })
})

describe('a `groupBy` that gives an array', () => {
  function setUpTags() {
    const notes = slice([
      { id: 'a', tags: ['ui', 'bug', 'ui'], points: 1 },
      { id: 'b', tags: [], points: 2 },
      { id: 'c', tags: ['bug'], points: 4 },
    ])
    const sum = { points: (note) => note.points }
    return { notes, view: viewOf(notes, { groupBy: (note) => note.tags, sum }) }
  }

  test('is like one that gives a Set', () => {
    const { notes, view } = setUpTags()
    const bySet = viewOf(notes, {
      groupBy: (note) => new Set(note.tags),
      sum: { points: (note) => note.points },
    })
    expect(bySet.get()).toEqual(view.get())
  })

  test('puts the item once in each group, and once in the whole', () => {
    const { groups, ...whole } = setUpTags().view.get()
    expect(whole).toEqual({ keys: ['a', 'b', 'c'], count: 3, sums: { points: 7 } })
    expect([...groups]).toEqual([
      ['ui', { keys: ['a'], count: 1, sums: { points: 1 } }],
      ['bug', { keys: ['a', 'c'], count: 2, sums: { points: 5 } }],
    ])
  })

  test('changes only the groups that the item joins or leaves', () => {
    const { notes, view } = setUpTags()
    const before = view.get()
    notes.at('0.tags').set(['ui', 'bug'])
    expect(view.get()).toBe(before)
    notes.at('0.tags').set(['bug', 'api'])
    expect([...view.get().groups.keys()]).toEqual(['bug', 'api'])
    expect(view.get().groups.get('bug')).toBe(before.groups.get('bug'))
    expect(view.get().keys).toBe(before.keys)
  })

  test('orders the groups of one first member as it names them', () => {
    const { notes, view } = setUpTags()
    view.get()
    notes.at('0.tags').set(['bug', 'ui'])
    expect([...view.get().groups.keys()]).toEqual(['bug', 'ui'])
  })
})

test('a sum does not drift, and recovers from NaN', () => {
  const prices = slice([0.1, 0.2, 0.3])
  const total = viewOf(prices, { sum: { price: (price) => price } }).at('sums.price')
  const heard = []
  total.subscribe((value) => heard.push(value))
  for (const price of [1e20, NaN, Infinity, undefined, 0.2]) prices.item(1).set(price)
  expect(heard).toEqual([1e20, NaN, Infinity, NaN, 0.6])
})

describe('errors', () => {
  function check(value) {
    if (value === -1) throw new RangeError('bad')
    return value
  }

  test.each([
    { where: check },
    { sortBy: check },
    { groupBy: check },
    { sum: { total: check } },
    { compare: (a, b) => check(a) - check(b) },
  ])('one from a function reaches the reader, and leaves nothing behind (%#)', (options) => {
    const numbers = slice([3, 2, 1])
    const view = viewOf(numbers, { sum: { all: (n) => n }, ...options })
    view.get()
    numbers.set([9, -1, 8])
    expect(view.get).toThrow(RangeError)
    expect(view.get).toThrow(RangeError)
    numbers.item(1).set(7)
    expect(view.get()).toEqual(viewOf(numbers, { sum: { all: (n) => n }, ...options }).get())
  })

  test('it reaches the writer while the view has a listener, who then hears of the recovery', () => {
    const numbers = slice([1, 2])
    const listener = vi.fn()
    viewOf(numbers, { sortBy: check }).at('keys').subscribe(listener)
    expect(() => numbers.item(0).set(-1)).toThrow(RangeError)
    numbers.item(0).set(3)
    expect(listener.mock.calls.map(([keys]) => keys)).toEqual([[1, 0]])
  })

  test.each([new Set([1]), 'text', 7])('%o is no collection', (value) => {
    expect(() => keysOf(value)).toThrow(error('NOT_A_CONTAINER', ['value']))
  })

  test.each([
    [null, []],
    [() => true, []],
    [{ where: true }, ['where']],
    [{ sortBy: 'due' }, ['sortBy']],
    [{ groupBy: null }, ['groupBy']],
    [{ compare: new Intl.Collator() }, ['compare']],
    [{ compare: [undefined, new Intl.Collator()] }, ['compare']],
    [{ descending: 'yes' }, ['descending']],
    [{ descending: ['asc', 'desc'] }, ['descending']],
    [{ sum: () => 1 }, []],
    [{ sum: { points: 'points' } }, ['sum', 'points']],
    [{ by: {} }, ['value']],
  ])('the options %o are refused at once', (options, path) => {
    expect(() => viewOf(slice([]), options)).toThrow(error('INVALID_ARGUMENT', path))
  })

  test('so are sources that are none, and a view cannot be written to', () => {
    for (const sources of [[], TASKS, undefined]) {
      expect(() => viewOf(sources)).toThrow(error('INVALID_ARGUMENT', []))
    }
    expect(() => setUp().open.at('count').set(1)).toThrow(error('READ_ONLY', ['count']))
  })
})

test.each([
  ['Dates and infinities', [Infinity, new Date(20), -Infinity, new Date(10)]],
  ['numbers and BigInts', [30n, 20, -5n, 10.5]],
  ["another library's dates and numbers", [30, { valueOf: () => 20 }, -5, new Date(10)]],
])('%s are sorted by value', (_, values) => {
  const rows = sliceOf(createStore(() => values.map((at) => ({ at }))))
  expect(viewOf(rows, { sortBy: (row) => row.at }).get().keys).toEqual([2, 3, 1, 0])
  const inList = viewOf(rows, { sortBy: (row) => ['same', row.at], descending: true })
  expect(inList.get().keys).toEqual([0, 1, 3, 2])
})

test('descending alone reverses the order of the collection', () => {
  const rows = sliceOf(createStore(() => [{ id: 'a' }, { id: 'b' }]))
  const view = viewOf(rows, { descending: true })
  expect(view.get().keys).toEqual(['b', 'a'])
  rows.append({ id: 'c' })
  expect(view.get().keys).toEqual(['c', 'b', 'a'])
})
