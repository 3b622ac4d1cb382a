import { fresh, range } from '../data/generated.js'
import { loadEvents } from '../data/real.js'
import { loadLibrary, TREE_CALLS } from './tree-calls.js'

const CALLS = {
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

export const jsonRows = Object.entries(CALLS).map(([name, prepare]) => ({
  name: `json/${name}`,
  size: '2 MB',
  async workload(factor) {
    const [library, tree] = await Promise.all([loadLibrary(), loadTree(factor)])
    const start = (input) => prepare(library, input, () => fresh(input))
    if (name !== 'freezeDeep') return { step: start(tree) }
    // Freezing changes its input, so each step needs a new one.
    let call
    return { reset: () => (call = start(fresh(tree))), step: () => call() }
  },
}))
