import { formatCount, scatter, SHAPES } from '../data/generated.js'
import { expectEqual } from '../harness/expect-equal.js'
import { faster } from './floors.js'
import { createMemoryStorage, toRecord } from './full-stores.js'
import { makeTable } from './keystroke.js'

/** Each loader gives `bind(rows, storage)`, which returns `write(at, value)`. Every write is saved. */
async function loadBough(layout) {
  const [{ EntityMap }, { sliceOf }, { persist }, { createStore }] = await Promise.all([
    import('bough'),
    import('bough/store'),
    import('bough/persist'),
    import('zustand'),
  ])
  return (rows, storage) => {
    const isArray = layout === 'array'
    const keyed = () => (layout === 'record' ? toRecord(rows, 'id') : EntityMap.from(rows, 'id'))
    const initial = () => ({ rows: isArray ? rows : keyed() })
    const store = createStore(persist(initial, { name: 'bench', storage }))
    return (at, value) => sliceOf(store, ['rows', isArray ? at : rows[at].id, 'value']).set(value)
  }
}

async function loadZustand(layout) {
  const [{ createStore }, { createJSONStorage, persist }] = await Promise.all([
    import('zustand'),
    import('zustand/middleware'),
  ])
  return (rows, storage) => {
    const isArray = layout === 'array'
    const initial = () => ({ rows: isArray ? rows : toRecord(rows, 'id') })
    const options = { name: 'bench', storage: createJSONStorage(() => storage) }
    const store = createStore(persist(initial, options))
    return (at, value) =>
      store.setState((state) => {
        const row = { ...rows[at], value }
        return { rows: isArray ? state.rows.with(at, row) : { ...state.rows, [row.id]: row } }
      })
  }
}

function savingRow(name, title, size, contenders, onLocalStorage = false) {
  function workload(bind) {
    function start(length, shape, storage = createMemoryStorage()) {
      storage.removeItem('bench')
      const write = bind(makeTable(length, shape).rows, storage)
      let value = 900_000_000
      const step = () => write(scatter(++value, length), value)
      function check() {
        step()
        const text = storage.getItem('bench')
        expectEqual(text.includes(`"value":${value}`), true, 'saved edit')
        expectEqual(text.split('"title"').length > length, true, 'saved rows')
      }
      return { step, check }
    }
    // On the timed store's key, these would be other tabs, whose edits it has to merge at each save.
    const warmers = SHAPES.map((shape) => start(10, shape))
    for (let pass = 0; pass < 20; pass++) for (const { step } of warmers) step()
    return start(size, 0, onLocalStorage ? localStorage : undefined)
  }
  const floors = [faster(1, ['zustand persist'])]
  return {
    name,
    title,
    floors,
    contenders,
    workload,
    inBrowser: true,
    onlyInBrowser: onLocalStorage,
  }
}

const IN_MEMORY = 'The storage is in memory, so its own time is left out.'

export const savingRows = [
  ...['array', 'record'].map((layout) =>
    savingRow(
      `save-${layout}`,
      `One edit to 1,000 rows (${layout}), saved at once. ${IN_MEMORY}`,
      1000,
      {
        bough: () => loadBough(layout),
        'zustand persist': () => loadZustand(layout),
      },
    ),
  ),
  ...['array', 'record'].map((layout) =>
    savingRow(
      `save-local-${layout}`,
      `One edit to 1,000 rows (${layout}), saved at once in the browser's own \`localStorage\`.`,
      1000,
      { bough: () => loadBough(layout), 'zustand persist': () => loadZustand(layout) },
      true,
    ),
  ),
  ...[10_000, 100_000].map((size) =>
    savingRow(
      `save-entities-${size / 1000}k`,
      `One edit to ${formatCount(size)} entities and the write that saves it, which is also what ` +
        `a delayed write costs. bough has an \`EntityMap\`. ${IN_MEMORY}`,
      size,
      {
        bough: () => loadBough('EntityMap'),
        'zustand persist (array)': () => loadZustand('array'),
        'zustand persist (record)': () => loadZustand('record'),
      },
    ),
  ),
]
