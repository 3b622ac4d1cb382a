import { gridState, listState, scatter, SHAPES } from '../data/generated.js'
import { expectEqual } from '../harness/expect-equal.js'
import { faster } from './floors.js'
import { loadRenderer } from './mount-cells.js'
import { atEachSize, loadHandWritten, STORES } from './stores.js'
import { adaptAll } from './writers.js'

function workloadOf({ layout = 'index', fanOut }) {
  return async ({ bind, size: timedSize = 10_000 }) => {
    const { flushSync, mount } = await loadRenderer()

    function start(size, shape) {
      const { write, useCell } = bind(
        (layout === 'grid' ? gridState : listState)(size, shape),
        layout,
      )
      const { texts, unmount } = mount(useCell, size, fanOut)
      const values = Array(size).fill(0)
      let turn = 0
      function step() {
        const at = scatter(++turn, size)
        flushSync(() => write(at, (values[at] = turn)))
      }
      function check() {
        step()
        expectEqual(texts(), values.map(String), 'page')
      }
      return { step, check, unmount }
    }

    const warmers = SHAPES.map((shape) => start(10, shape))
    for (let pass = 0; pass < 30; pass++) for (const { step } of warmers) step()
    for (const { unmount } of warmers) unmount()
    return start(timedSize, 0)
  }
}

const libraries = adaptAll(STORES, (bind) => ({ bind }))
const contenders = { ...libraries, 'hand-written': async () => ({ bind: await loadHandWritten() }) }
const TREE = 'The state is one array, and the components form a tree with ten children each.'

const floors = [
  faster(10, ['zustand + immer']),
  faster(1, ['Legend-State']),
  faster(5, ['zustand + immer'], 'bough (setState)'),
]

export const reactRows = [
  {
    name: 'react-commit',
    title: `10,000 mounted cells, one write, to commit. ${TREE}`,
    floors,
    contenders,
    workload: workloadOf({}),
  },
  {
    name: 'react-grid',
    title: 'The same cells and components, with the state in 100 arrays of 100.',
    floors,
    contenders,
    workload: workloadOf({ layout: 'grid' }),
  },
  {
    name: 'react-siblings',
    title: '10,000 cells under one parent, where React’s own pass over them is most of the cost.',
    contenders,
    workload: workloadOf({ fanOut: 10_000 }),
  },
  {
    name: 'react-growth-index',
    title: `One write, to commit, as cells that read by index grow in number. ${TREE}`,
    ...atEachSize(libraries),
    workload: workloadOf({}),
  },
  {
    name: 'react-growth-match',
    title: 'The same with cells that read by `{ id }`. zustand’s selectors share an index of ids.',
    ...atEachSize(libraries),
    workload: workloadOf({ layout: 'match' }),
  },
].map((row) => ({ ...row, needsDom: true, inBrowser: true }))
