// Each loader gives `bind(state, layout)`, which puts `{ rows }` in a store and returns
// `write(at, value)`, `watch(at, listener)` and the hook `useCell(at)`. `at` is a row's index, or
// its id in the 'match' layout, or a cell's number in the 'grid' layout.
import { formatCount, GRID_WIDTH } from '../data/generated.js'
import { loadImmer } from './writers.js'

const rowOf = (at) => Math.floor(at / GRID_WIDTH)
const columnOf = (at) => at % GRID_WIDTH

async function loadBough(writerOf) {
  const [{ setIn }, { sliceOf }, { useValue }, { createStore }] = await Promise.all([
    import('bough'),
    import('bough/store'),
    import('bough/react'),
    import('zustand'),
  ])
  return (state, layout) => {
    const isById = layout === 'match'
    const store = createStore(() => state)
    const pathOf =
      layout === 'grid'
        ? (at) => ['rows', rowOf(at), columnOf(at), 'value']
        : (at) => ['rows', isById ? { id: at } : at, 'value']
    return {
      write: writerOf({ store, pathOf, setIn, sliceOf }),
      watch: (at, listener) => sliceOf(store, pathOf(at)).subscribe(listener),
      useCell: (at) => useValue(store, pathOf(at)),
    }
  }
}

/** A `find` in every selector would be quadratic, so they share an index that checks itself. */
function createIndex() {
  let positions = new Map()
  return (rows, id) => {
    if (rows[positions.get(id)]?.id !== id) positions = new Map(rows.map((row, at) => [row.id, at]))
    return positions.get(id)
  }
}

function gridSelectorOf(at) {
  const [row, column] = [rowOf(at), columnOf(at)]
  return (root) => root.rows[row][column].value
}

async function loadZustand(autoFreeze) {
  const [{ createStore, useStore }, { immer }] = await Promise.all([
    import('zustand'),
    import('zustand/middleware/immer'),
    loadImmer(autoFreeze),
  ])
  const { useMemo } = await import('react')
  return (state, layout) => {
    const isById = layout === 'match'
    const store = createStore(immer(() => state))
    const indexOf = createIndex()
    const selectorOf = isById
      ? (id) => (root) => root.rows[indexOf(root.rows, id)].value
      : layout === 'grid'
        ? gridSelectorOf
        : (index) => (root) => root.rows[index].value
    return {
      write(at, value) {
        const index = isById ? indexOf(store.getState().rows, at) : at
        store.setState(({ rows }) => {
          const cell = layout === 'grid' ? rows[rowOf(at)][columnOf(at)] : rows[index]
          cell.value = value
        }, true)
      },
      watch(at, listener) {
        const select = selectorOf(at)
        let seen = select(store.getState())
        return store.subscribe((root) => {
          const value = select(root)
          if (value !== seen) listener((seen = value))
        })
      },
      useCell: (at) =>
        useStore(
          store,
          useMemo(() => selectorOf(at), [at]),
        ),
    }
  }
}

/** It changes its state in place. A row's observable follows the row's id when it moves. */
async function loadLegend() {
  const [{ observable }, { useSelector }] = await Promise.all([
    import('@legendapp/state'),
    import('@legendapp/state/react'),
  ])
  return (state, layout) => {
    const isById = layout === 'match'
    const { rows } = observable(state)
    const byId = isById && new Map(state.rows.map(({ id }, index) => [id, rows[index]]))
    const cellOf = (at) =>
      (byId ? byId.get(at) : layout === 'grid' ? rows[rowOf(at)][columnOf(at)] : rows[at]).value
    return {
      write: (at, value) => cellOf(at).set(value),
      watch: (at, listener) => cellOf(at).onChange(({ value }) => listener(value)),
      useCell: (at) => useSelector(cellOf(at)),
    }
  }
}

/** The least that immutable state can cost: the copies, and a call to the one cell that changed. */
export async function loadHandWritten() {
  const { useCallback, useSyncExternalStore } = await import('react')
  return (state, layout) => {
    const isGrid = layout === 'grid'
    const listeners = []
    const withCell = (cells, at, value) => {
      const copy = cells.slice()
      copy[at] = { ...cells[at], value }
      return copy
    }
    return {
      write(at, value) {
        const { rows } = state
        const next = isGrid
          ? rows.with(rowOf(at), withCell(rows[rowOf(at)], columnOf(at), value))
          : withCell(rows, at, value)
        state = { ...state, rows: next }
        listeners[at]()
      },
      useCell: (at) =>
        useSyncExternalStore(
          useCallback((listener) => void (listeners[at] = listener), [at]),
          useCallback(
            () => (isGrid ? state.rows[rowOf(at)][columnOf(at)] : state.rows[at]).value,
            [at],
          ),
        ),
    }
  }
}

export const STORES = {
  bough: () =>
    loadBough(
      ({ store, pathOf, sliceOf }) =>
        (at, value) =>
          sliceOf(store, pathOf(at)).set(value),
    ),
  'bough (setState)': () =>
    loadBough(({ store, pathOf, setIn }) => (at, value) => {
      store.setState((state) => setIn(state, pathOf(at), value))
    }),
  'zustand + immer (autoFreeze)': () => loadZustand(true),
  'zustand + immer (no freeze)': () => loadZustand(false),
  'Legend-State': loadLegend,
}

const SIZES = [1000, 10_000, 100_000]

/**
 * The contenders and columns of a row that has each loader at each size. Being in one row, the
 * sizes take turns, so that their ratio is as sound as that of two libraries.
 */
export function atEachSize(loaders) {
  const label = (name, size) => `${name} (${formatCount(size)})`
  const split = (name) => name.match(/^(.*)( \([\d,]+\))$/)
  const entries = Object.entries(loaders).flatMap(([name, load]) =>
    SIZES.map((size) => [label(name, size), async () => ({ ...(await load()), size })]),
  )
  return {
    contenders: Object.fromEntries(entries),
    ratios: {
      'Against bough at that size': (name) => `bough${split(name)[2]}`,
      'Against itself at 1,000': (name) => label(split(name)[1], SIZES[0]),
    },
  }
}
