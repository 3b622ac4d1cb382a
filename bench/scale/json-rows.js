import { fresh, range } from '../data/generated.js'
import { loadEvents } from '../data/real.js'
import { loadLibrary, TREE_CALLS } from './tree-calls.js'

const CALLS = {
  // This uses no library, and shows how much the machine itself adds to the growth.
  'by-hand-copy': (_, tree) => () => copyByHand(tree),
  ...TREE_CALLS,
  unflatten({ flatten, unflatten }, tree) {
    const flat = flatten(tree)
    return () => unflatten(flat)
  },
  'diff-all-changed'({ diff, setAll }, tree) {
    const next = setAll(tree, '**.id', -1)
    return () => diff(tree, next)
  },
  applyPatch({ applyPatch, diff, setAll }, tree) {
    const patches = diff(tree, setAll(tree, '**.id', -1))
    return () => applyPatch(tree, patches)
  },
  parseJson: parsing((text) => text),
  'parseJson-bytes': parsing((text) => new TextEncoder().encode(text)),
  'parseJson-comments': parsing((text) => `// A comment\n${text}`),
}

function copyByHand(value) {
  if (typeof value !== 'object' || !value) return value
  if (Array.isArray(value)) return value.map(copyByHand)
  const copy = { ...value }
  for (const key in copy) copy[key] = copyByHand(copy[key])
  return copy
}

function parsing(toSource) {
  return ({ parseJson }, tree) => {
    const source = toSource(JSON.stringify(tree))
    return () => parseJson(source)
  }
}

/** The same 2 MB of webhooks, `factor` times over. */
async function loadTree(factor) {
  let bytes = 0
  const events = (await loadEvents()).filter((it) => (bytes += JSON.stringify(it).length) <= 2e6)
  return fresh(range(factor, () => events).flat())
}

const rowOf = (group, name, times) => ({
  name: `${group}/${name}`,
  size: `${2 * times} MB`,
  async workload(factor) {
    const [library, tree] = await Promise.all([loadLibrary(), loadTree(times * factor)])
    const start = (input) => CALLS[name](library, input, () => fresh(input))
    if (name !== 'freezeDeep') return { step: start(tree) }
    // Freezing changes its input, so each step needs a new one.
    let call
    return { reset: () => (call = start(fresh(tree))), step: () => call() }
  },
})

/** A small result is collected while it is young, and a large one is not, so these compare two large ones. */
const WHEN_LONG = ['renameKeys', 'camelKeys']

export const jsonRows = [
  ...Object.keys(CALLS).map((name) => rowOf('json', name, 1)),
  ...WHEN_LONG.map((name) => rowOf('long', name, 10)),
]
