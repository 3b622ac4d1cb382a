// Each loader gives `bind(store, selectorOf)`, which returns the hook `useCell(at)`. All
// contenders have the same zustand store, and the same immer recipe writes to it.
import { listState, range, scatter, SHAPES } from '../data/generated.js'
import { expectEqual } from '../harness/expect-equal.js'
import { faster, within } from './floors.js'
import { loadRenderer } from './mount-cells.js'
import { loadImmer } from './writers.js'

const SIZE = 10_000

/** Selectors are written inline, as apps write them, so each render makes a new one. */
const HOOKS = {
  zustand: async () => {
    const { useStore } = await import('zustand')
    return (store, selectorOf) => (at) => useStore(store, selectorOf(at))
  },
  useSelect: async () => {
    const { useSelect } = await import('bough/react')
    return (store, selectorOf) => (at) => useSelect(store, selectorOf(at))
  },
  routeSelectors: async () => {
    const { routeSelectors } = await import('bough/react')
    return (store, selectorOf) => {
      const useRouted = routeSelectors(store)
      return (at) => useRouted(selectorOf(at))
    }
  },
  computed: async () => {
    const [{ computed }, { useValue }] = await Promise.all([
      import('bough/store'),
      import('bough/react'),
    ])
    return (store, selectorOf) => {
      const slices = store.getState().rows.map((_, at) => computed(store, selectorOf(at)))
      return (at) => useValue(slices[at])
    }
  },
  useValue: async () => {
    const { useValue } = await import('bough/react')
    return (store) => (at) => useValue(store, ['rows', at, 'value'])
  },
}

/** The recipe for selected rows: each cell reads its own key of a computed record. */
function selectionRecord(key, toIds) {
  return async () => {
    const [{ computed, sliceOf }, { useValue }] = await Promise.all([
      import('bough/store'),
      import('bough/react'),
    ])
    return (store) => {
      const selection = computed(sliceOf(store, key), (selected) =>
        Object.fromEntries(Array.from(toIds(selected), (id) => [id, true])),
      )
      return (at) => (useValue(selection, [at]) ? 1 : 0)
    }
  }
}

/** `textOf` gives what a cell must show given the values written, the last row written and the turn. */
const EDIT = {
  selectorOf: (at) => (state) => state.rows[at].value,
  recipe: (state, at, turn) => void (state.rows[at].value = turn),
  textOf: (values, at) => values[at],
}

const SELECT = {
  selectorOf: (at) => (state) => (state.selected === at ? 1 : 0),
  recipe: (state, at) => void (state.selected = at),
  textOf: (_, at, lastAt) => (at === lastAt ? 1 : 0),
}

const MANY = 100

/** A range of rows is selected. Each write moves it by one row, as dragging a box over them does. */
const SELECT_MANY = {
  selectorOf: (at) => (state) => (state.selectedIds.has(at) ? 1 : 0),
  recipe: (state, _, turn) =>
    void (state.selectedIds = new Set(range(MANY, (offset) => (turn + offset) % SIZE))),
  textOf: (_, at, __, turn) => ((at - (turn % SIZE) + SIZE) % SIZE < MANY ? 1 : 0),
}

async function loadStarter(bind, { selectorOf, recipe, textOf }) {
  const [{ flushSync, mount }, { createStore }, { immer }] = await Promise.all([
    loadRenderer(),
    import('zustand'),
    import('zustand/middleware/immer'),
    loadImmer(false),
  ])
  return function start(state) {
    const size = state.rows.length
    const store = createStore(immer(() => ({ ...state, selected: -1, selectedIds: new Set() })))
    const { texts, unmount } = mount(bind(store, selectorOf), size)
    const values = Array(size).fill(0)
    let turn = 0
    function step() {
      const at = scatter(++turn, size)
      values[at] = turn
      flushSync(() => store.setState((draft) => recipe(draft, at, turn), true))
    }
    function check() {
      step()
      const expected = values.map((_, at) => String(textOf(values, at, scatter(turn, size), turn)))
      expectEqual(texts(), expected, 'page')
    }
    return { step, check, unmount }
  }
}

function warm(start) {
  const warmers = SHAPES.map((shape) => start(listState(10, shape)))
  for (let pass = 0; pass < 30; pass++) for (const { step } of warmers) step()
  for (const { unmount } of warmers) unmount()
}

function writing(scenario) {
  return async (bind) => {
    const start = await loadStarter(bind, scenario)
    warm(start)
    return start(listState(SIZE))
  }
}

/** Times some writes to a new page, and its mounting too if `isMountTimed`. */
function onNewPage(scenario, { writes, isMountTimed }) {
  return async (bind) => {
    const start = await loadStarter(bind, scenario)
    warm(start)
    const state = listState(SIZE)
    let page
    function reset() {
      page?.unmount()
      page = isMountTimed ? undefined : start(state)
    }
    function step() {
      page ??= start(state)
      for (let done = 0; done < writes; done++) page.step()
    }
    function check() {
      reset()
      step()
      page.check()
    }
    return { step, reset, check }
  }
}

const mounting = onNewPage(EDIT, { writes: 1, isMountTimed: true })

export const selectorRows = [
  {
    name: 'selectors-routed',
    title: '10,000 cells that select `s.rows[i].value`, one immer write, to commit.',
    floors: [faster(4, ['zustand'])],
    contenders: { bough: HOOKS.routeSelectors, zustand: HOOKS.zustand },
    workload: writing(EDIT),
  },
  {
    name: 'selectors-unrouted',
    title: 'The same with `useSelect` or `computed` on the whole store, so that all selectors run.',
    floors: [within(1.11, ['zustand']), within(1.25, ['zustand'], 'bough (computed)')],
    contenders: {
      bough: HOOKS.useSelect,
      'bough (computed)': HOOKS.computed,
      zustand: HOOKS.zustand,
    },
    workload: writing(EDIT),
  },
  {
    name: 'selectors-all-run',
    title:
      '10,000 routed cells that select `s.selected === i`, where each write changes `selected`.',
    floors: [within(1.11, ['zustand'])],
    contenders: { bough: HOOKS.routeSelectors, zustand: HOOKS.zustand },
    workload: writing(SELECT),
  },
  {
    name: 'warm-up-routed',
    title: 'The first 200 writes of `selectors-routed`, during which the selectors are traced.',
    contenders: { bough: HOOKS.routeSelectors, zustand: HOOKS.zustand },
    workload: onNewPage(EDIT, { writes: 200 }),
  },
  {
    name: 'warm-up-all-run',
    title: 'The first 200 writes of `selectors-all-run`, whose traces are all in vain.',
    contenders: { bough: HOOKS.routeSelectors, zustand: HOOKS.zustand },
    workload: onNewPage(SELECT, { writes: 200 }),
  },
  {
    name: 'selected-one',
    title: 'Another of 10,000 rows is selected. bough reads a `computed` record by path.',
    floors: [faster(4, ['zustand'])],
    contenders: { bough: selectionRecord('selected', (id) => [id]), zustand: HOOKS.zustand },
    workload: writing(SELECT),
  },
  {
    name: 'selected-many',
    title: `The same with ${MANY} selected rows, of which one changes. zustand’s selectors ask a Set.`,
    floors: [faster(4, ['zustand'])],
    contenders: { bough: selectionRecord('selectedIds', (ids) => ids), zustand: HOOKS.zustand },
    workload: writing(SELECT_MANY),
  },
  {
    name: 'mount-paths',
    title: 'Mounting 10,000 cells, and the first write. bough reads with `useValue`.',
    floors: [within(1.18, ['zustand']), within(1.18, ['zustand'], 'bough (useSelect)')],
    contenders: {
      bough: HOOKS.useValue,
      'bough (useSelect)': HOOKS.useSelect,
      zustand: HOOKS.zustand,
    },
    workload: mounting,
  },
  {
    name: 'mount-routed',
    title: 'Mounting 10,000 cells with routed selectors, and the first write.',
    floors: [within(1.18, ['zustand'])],
    contenders: { bough: HOOKS.routeSelectors, zustand: HOOKS.zustand },
    workload: mounting,
  },
].map((row) => ({ ...row, needsDom: true, inBrowser: true }))
