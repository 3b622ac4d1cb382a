import { fresh, range, scatter, SHAPES } from '../data/generated.js'
import { expectEqual } from '../harness/expect-equal.js'

const CHAIN = 10

async function load(isIncremental) {
  const [{ setIn }, derive] = await Promise.all([import('bough'), import('bough/derive')])
  return { setIn, ...derive, isIncremental }
}

/** Each line has an input, `v0`, and a chain of rules that each add one to the value before. */
function start({ setIn, createGraph, field, rule, isIncremental }, lineCount, shape) {
  const rules = range(lineCount, (line) =>
    range(CHAIN, (link) =>
      rule({
        name: `${line}/${link}`,
        inputs: { from: field(['lines', line, `v${link}`]) },
        outputs: { to: field(['lines', line, `v${link + 1}`]) },
        run: ({ from }) => ({ to: from + 1 }),
      }),
    ),
  )
  const graph = createGraph(rules.flat())
  const lines = range(lineCount, () => ({ [`kind${shape}`]: 'line', v0: 0 }))
  let { state } = graph.run(fresh({ lines }))
  let turn = 0

  function step() {
    const edited = setIn(state, ['lines', scatter(++turn, lineCount), 'v0'], turn)
    const result = graph.run(edited, isIncremental ? { previous: state } : {})
    state = result.state
    return result
  }
  function check() {
    const ran = step().report.filter(({ outcome }) => outcome === 'ran')
    expectEqual(ran.length, isIncremental ? CHAIN : CHAIN * lineCount, 'count of rules run')
    expectEqual(state.lines[scatter(turn, lineCount)].v0, turn)
    for (const line of state.lines) expectEqual(line[`v${CHAIN}`], line.v0 + CHAIN)
  }
  return { step, check }
}

export const deriveRow = {
  name: 'derive',
  title: 'One edit in a graph of 1,000 rules, of which 10 depend on it.',
  contenders: { 'bough (one edit)': () => load(true), 'bough (full run)': () => load(false) },
  workload(library) {
    const warmers = SHAPES.map((shape) => start(library, 3, shape))
    for (let pass = 0; pass < 10; pass++) for (const { step } of warmers) step()
    return start(library, 1000 / CHAIN, 0)
  },
}
