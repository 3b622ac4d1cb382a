import { listState, scatter, SHAPES } from '../data/generated.js'
import { expectEqual } from '../harness/expect-equal.js'
import { atEachSize, STORES } from './stores.js'
import { adaptAll } from './writers.js'

function workloadOf(layout) {
  return ({ bind, size: timedSize, hasOneSubscriber }) => {
    function start(size, shape) {
      const { write, watch } = bind(listState(size, shape), layout)
      const watched = hasOneSubscriber ? 1 : size
      const written = Array(size).fill(0)
      const heard = Array(watched).fill(0)
      for (let at = 0; at < watched; at++) watch(at, (value) => (heard[at] = value))
      let turn = 0
      function step() {
        const at = scatter(++turn, size)
        write(at, (written[at] = turn))
      }
      function check() {
        write(0, (written[0] = ++turn))
        expectEqual(heard, written.slice(0, watched), 'notification')
      }
      return { step, check }
    }

    const warmers = SHAPES.map((shape) => start(10, shape))
    for (let pass = 0; pass < 50; pass++) for (const { step } of warmers) step()
    return start(timedSize, 0)
  }
}

const sized = atEachSize({
  ...adaptAll({ bough: STORES.bough }, (bind) => ({ bind })),
  'bough (one subscriber)': async () => ({ bind: await STORES.bough(), hasOneSubscriber: true }),
  ...adaptAll({ 'bough (setState)': STORES['bough (setState)'] }, (bind) => ({ bind })),
})

export const storeRows = ['index', 'match'].map((by) => ({
  name: `store-growth-${by}`,
  title:
    `One write without React, with a subscriber by ${by} for each row. Copying the array grows ` +
    'with the rows too; the lines with one subscriber show that share.',
  inBrowser: true,
  ...sized,
  workload: workloadOf(by),
}))
