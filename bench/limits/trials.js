import { range } from '../data/generated.js'
import { TREE_CALLS } from '../scale/tree-calls.js'

export const RETURNS = 'returns'

function nest(levels, wrap = (child) => ({ child })) {
  let node = { id: 1 }
  for (let level = 1; level < levels; level++) node = wrap(node)
  return node
}

function cycle() {
  const parent = { id: 1, child: { id: 2 } }
  parent.child.parent = parent
  return parent
}

/** 21 million nodes, none of them shared. */
function largeTree() {
  const record = (id) => ({ id, a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h: 8 })
  return { pages: range(2100, () => range(1000, record)) }
}

/** What every whole-tree function must do with a tree. */
const TREES = {
  'depth-allowed': [RETURNS, () => nest(1990)],
  depth: ['TOO_DEEP', () => nest(100_000)],
  cycle: ['CYCLE', cycle],
  // 60 objects that unfold to 2^60.
  bomb: ['TOO_LARGE', () => nest(60, (child) => ({ left: child, right: child }))],
  nodes: ['TOO_LARGE', largeTree],
}

const EXCEPTIONS = {
  // It visits a shared container once, so there is nothing to refuse.
  'bomb/resolveRefs': RETURNS,
}

const OVER_256_MB = 256 * 2 ** 20 + 1
const brackets = (levels) => '['.repeat(levels) + ']'.repeat(levels)
const manyValues = () => `[${'0,'.repeat(21_000_000)}0]`
const longPath = () => Array(100_000).fill('a')

const parse = ({ parseJson }, source) => parseJson(source)

/** `[name, expected, makeInput, call]`, for the functions that take no whole tree. */
const OTHERS = [
  ['depth/setIn', 'TOO_DEEP', longPath, ({ setIn }, path) => setIn({}, path, 1)],
  [
    'depth/unflatten',
    'TOO_DEEP',
    () => ({ [longPath().join('.')]: 1 }),
    ({ unflatten }, flat) => unflatten(flat),
  ],
  ['depth-allowed/parseJson', RETURNS, () => brackets(1990), parse],
  ['depth/parseJson', 'TOO_DEEP', () => brackets(100_000), parse],
  ['cycle/setIn', RETURNS, cycle, ({ setIn }, state) => setIn(state, 'child.parent.child.id', 3)],
  ['nodes/parseJson', 'TOO_LARGE', manyValues, parse],
  ['nodes/parseJson-comments', 'TOO_LARGE', () => `// A comment\n${manyValues()}`, parse],
  ['text-allowed/parseJson', RETURNS, () => `"${'a'.repeat(OVER_256_MB - 3)}"`, parse],
  ['text/parseJson', 'TOO_LARGE', () => `"${'a'.repeat(OVER_256_MB)}"`, parse],
  ['text/parseJson-bytes', 'TOO_LARGE', () => new Uint8Array(OVER_256_MB).fill(32), parse],
]

/** `prepare(library)` builds the input and returns the call to try. */
export const trials = [
  ...Object.entries(TREES).flatMap(([limit, [expected, make]]) =>
    Object.entries(TREE_CALLS).map(([name, prepare]) => ({
      name: `${limit}/${name}`,
      expected: EXCEPTIONS[`${limit}/${name}`] ?? expected,
      prepare: (library) => prepare(library, [make()], () => [make()]),
    })),
  ),
  ...OTHERS.map(([name, expected, make, call]) => ({
    name,
    expected,
    prepare: (library) => call.bind(undefined, library, make()),
  })),
]
