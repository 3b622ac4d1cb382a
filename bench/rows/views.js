import { entity, formatCount, fresh, keyOf, range, scatter, SHAPES } from '../data/generated.js'
import { expectEqual } from '../harness/expect-equal.js'
import { faster } from './floors.js'
import { COLUMNS, computeView, loadBough, loadTanStackDb, loadTinyBase } from './view-stores.js'

const contenders = {
  bough: () => loadBough('viewOf', 'EntityMap'),
  'bough (array)': () => loadBough('viewOf', 'array'),
  computed: () => loadBough('computed', 'EntityMap'),
  TinyBase: loadTinyBase,
  'TanStack DB': loadTanStackDb,
}

/** Spread over 0 to 1, and never the same twice, since the libraries differ in how they order ties. */
const dueAt = (turn) => (turn * Math.SQRT2) % 1

function makeTasks(size, shape) {
  const taskAt = (index) => ({
    ...entity(index, shape),
    id: keyOf(index, shape),
    done: index % 7 === 6,
    due: dueAt(index),
    column: COLUMNS[index % COLUMNS.length],
    points: index % 13,
  })
  return fresh(range(size, taskAt))
}

const EDITS = {
  field: {
    title: 'an edit to a field that the view does not use',
    field: 'title',
    next: (turn) => `Task ${turn}`,
    floor: 1,
  },
  sort: { title: 'an edit to the sort key', field: 'due', next: dueAt, floor: 5 },
  group: {
    title: 'in ten groups, an edit to the group',
    field: 'column',
    next: (_, old) => COLUMNS[(COLUMNS.indexOf(old) + 1) % COLUMNS.length],
    isGrouped: true,
  },
}

function startEdits({ field, next, isGrouped }, bind, tasks) {
  const { watch, write } = bind(fresh(tasks), isGrouped)
  const { shown } = watch()
  let turn = tasks.length
  function step() {
    const at = scatter(++turn, tasks.length)
    write(at, field, (tasks[at][field] = next(turn, tasks[at][field])))
  }
  function check() {
    step()
    expectEqual(shown, computeView(tasks, isGrouped))
  }
  return { step, check }
}

function startBuilds(bind, tasks) {
  const { watch } = bind(tasks, false)
  let built
  const reset = () => void (built = built?.stop())
  const step = () => (built = watch())
  function check() {
    reset()
    expectEqual(step().shown, computeView(tasks, false))
  }
  return { step, check, reset }
}

function rowOf(name, title, size, start) {
  return {
    name: `view-${name}-${size / 1000}k`,
    title: `A filtered, sorted view of ${formatCount(size)} tasks with a total: ${title}.`,
    contenders,
    inBrowser: true,
    workload(bind) {
      for (const { step, reset } of SHAPES.map((shape) => start(bind, makeTasks(50, shape)))) {
        for (let pass = 0; pass < 5; pass++) {
          reset?.()
          step()
        }
      }
      return start(bind, makeTasks(size, 0))
    },
  }
}

export const viewRows = [10_000, 100_000].flatMap((size) => [
  ...Object.entries(EDITS).map(([name, edit]) => ({
    ...rowOf(name, edit.title, size, (bind, tasks) => startEdits(edit, bind, tasks)),
    floors: edit.floor ? [faster(edit.floor, ['TinyBase'])] : [],
  })),
  rowOf('build', 'the first build, on a store that is filled', size, startBuilds),
])
