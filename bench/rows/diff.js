import { fresh, listState, range, scatter, SHAPES } from '../data/generated.js'
import { loadCountries } from '../data/real.js'
import { expectEqual } from '../harness/expect-equal.js'
import { faster } from './floors.js'

const contenders = {
  bough: async () => ({ diff: (await import('bough')).diff, spell: (path) => path }),
  'fast-json-patch': async () => ({
    diff: (await import('fast-json-patch')).compare,
    spell: (path) => `/${path.join('/')}`,
  }),
}

function written(node, [key, ...rest], value) {
  const child = rest.length > 0 ? written(node[key], rest, value) : value
  return Array.isArray(node) ? node.with(key, child) : { ...node, [key]: child }
}

/** Compares each state of a history with the next, which shares all but one path with it. */
function start({ diff, spell }, first, pathOf) {
  const paths = range(50, pathOf)
  const states = [first]
  for (const [at, path] of paths.entries()) states.push(written(states[at], path, at + 0.5))
  let at = 0
  function step() {
    at = (at + 1) % paths.length
    return diff(states[at], states[at + 1])
  }
  const check = () =>
    expectEqual(step(), [{ op: 'replace', path: spell(paths[at]), value: at + 0.5 }])
  return { step, check }
}

function startList(contender, size, shape) {
  return start(contender, listState(size, shape), (turn) => ['rows', scatter(turn, size), 'value'])
}

async function startCountries(contender) {
  const countries = await loadCountries()
  const state = fresh({ countries: Object.fromEntries(countries.map((it) => [it.cca3, it])) })
  const pathOf = (turn) => ['countries', countries[scatter(turn, 250)].cca3, 'name', 'common']
  return start(contender, state, pathOf)
}

function diffRow(name, data, startTimed) {
  return {
    name,
    title: `\`diff\` after one write to ${data}.`,
    floors: [faster(10, ['fast-json-patch'])],
    contenders,
    workload(contender) {
      const warmers = SHAPES.map((shape) => startList(contender, 20, shape))
      for (let pass = 0; pass < 50; pass++) for (const { step } of warmers) step()
      return startTimed(contender)
    },
  }
}

export const diffRows = [
  diffRow('diff-array', 'an array of 10,000 rows', (contender) => startList(contender, 10_000, 0)),
  diffRow('diff-record', 'a record of 250 countries', startCountries),
]
