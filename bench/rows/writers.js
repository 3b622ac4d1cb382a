import { fresh, SHAPES } from '../data/generated.js'
import { expectEqual } from '../harness/expect-equal.js'

/** Each loads a function `(state, path, value)` for plain data. */
export const PATH_SETTERS = {
  ramda: async () => {
    const { assocPath } = await import('ramda')
    return (state, path, value) => assocPath(path, value, state)
  },
  'lodash/fp': async () => {
    const { default: set } = await import('lodash/fp/set.js')
    return (state, path, value) => set(path, value, state)
  },
  remeda: async () => (await import('remeda')).setPath,
  timm: async () => (await import('timm')).setIn,
  'object-path-immutable': async () => (await import('object-path-immutable')).set,
  'Immutable.js': async () => (await import('immutable')).setIn,
}

/** Each loads a function `(state, recipe)`. Either of immer's settings can be the faster one. */
export const PRODUCERS = {
  'immer (autoFreeze)': () => loadImmer(true),
  'immer (no freeze)': () => loadImmer(false),
  // Its defaults are its fastest settings: no freezing, no patches, no strict mode.
  mutative: async () => (await import('mutative')).create,
}

export async function loadImmer(autoFreeze) {
  const { produce, setAutoFreeze } = await import('immer')
  setAutoFreeze(autoFreeze)
  return produce
}

/** The libraries that write plain data. Floors leave out Immutable.js's own collections. */
export const RIVALS = [...Object.keys(PATH_SETTERS), 'immer', 'mutative']

/** Makes contenders of a table of loaders, by passing what each one loads through `adapt`. */
export function adaptAll(loaders, adapt, suffix = '') {
  return Object.fromEntries(
    Object.entries(loaders).map(([name, load]) => [name + suffix, async () => adapt(await load())]),
  )
}

/** A contender whose state is Immutable.js's collections throughout. */
export async function onCollections(write) {
  const { fromJS } = await import('immutable')
  return { write, fromPlain: fromJS, toPlain: (state) => state.toJS() }
}

/**
 * The workload of a row that writes. Each write stores a new value in the previous result. The
 * row gives `makeState(size, shape)`, `targetsOf(state)`, which lists where the writes go in turn,
 * and `mutate(state, target, value)`, which says what a write must do.
 */
export function writeWorkload({ size, makeState, targetsOf, mutate }) {
  return ({ write, fromPlain = (state) => state, toPlain = (state) => state }) => {
    function start(plain) {
      const targets = targetsOf(plain)
      let state = fromPlain(plain)
      let turn = 0
      const step = () => (state = write(state, targets[++turn % targets.length], turn))
      function check() {
        const before = state
        const untouched = fresh(toPlain(before))
        const expected = fresh(untouched)
        for (let left = 2; left > 0; left--) {
          step()
          mutate(expected, targets[turn % targets.length], turn)
        }
        expectEqual(toPlain(state), expected)
        expectEqual(toPlain(before), untouched, 'input')
      }
      return { step, check }
    }

    const warmers = SHAPES.map((shape) => start(makeState(20, shape)))
    for (let pass = 0; pass < 50; pass++) for (const { step } of warmers) step()
    return start(makeState(size, 0))
  }
}
