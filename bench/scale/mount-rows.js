import { listState, range, SHAPES } from '../data/generated.js'
import { loadRenderer } from '../rows/mount-cells.js'
import { STORES } from '../rows/stores.js'

function subscribeAll({ watch }, size) {
  const stops = range(size, (at) => watch(at, () => {}))
  return () => stops.forEach((stop) => stop())
}

async function loadMountCells() {
  const { mount } = await loadRenderer()
  return ({ useCell }, size) => mount(useCell, size).unmount
}

/** Each loads `mount(binding, size)`, which returns the function that undoes it. */
const MOUNTS = { subscribe: () => subscribeAll, react: loadMountCells }

function mountRow(kind, by, isUndoTimed) {
  return {
    name: `${isUndoTimed ? 'unmount' : 'mount'}/${kind}-${by}`,
    size: '10,000 subscribers',
    needsDom: kind === 'react',
    async workload(factor) {
      const [bind, mount] = await Promise.all([STORES.bough(), MOUNTS[kind]()])
      const bindNew = (size, shape) => bind(listState(size, shape), by)
      for (const shape of SHAPES) mount(bindNew(20, shape), 20)()

      const size = 10_000 * factor
      let binding
      let undo
      const mountAll = () => (undo = mount(binding, size))
      function undoAll() {
        undo?.()
        undo = undefined
      }
      function reset() {
        undoAll()
        binding = bindNew(size)
        if (isUndoTimed) mountAll()
      }
      return { reset, step: isUndoTimed ? undoAll : mountAll }
    },
  }
}

export const mountRows = ['index', 'match'].flatMap((by) => [
  mountRow('subscribe', by),
  mountRow('subscribe', by, true),
  mountRow('react', by),
])
