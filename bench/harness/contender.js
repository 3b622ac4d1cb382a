// The entry of the bundle: one contender of one row, alone in a process or a page.
//
// A row's `workload(loaded)` takes what the contender's loader returned, warms it on many shapes,
// and returns `step()`, the work to time. It may add `check()`, which throws on a wrong result,
// and `reset()`, which runs untimed before each step.
import { rows } from '../rows/index.js'
import { scaleRows } from '../scale/index.js'

let work

/** The last result. Keeping it stops the compiler from dropping the work. */
export let result

/** Returns the milliseconds that one warm step takes. */
export async function prepare(rowName, name, warmMs) {
  const row = [...rows, ...scaleRows].find((each) => each.name === rowName)
  work = await row.workload(await row.contenders[name]())
  check()
  // Firefox and WebKit offer a page no way to ask for this.
  globalThis.gc?.()
  let count = 1
  let ms = time(count)
  for (let spent = ms; spent < warmMs; spent += ms * count) {
    if (ms * count < warmMs / 10) count *= 2
    ms = time(count)
  }
  return ms
}

export function check() {
  work.check?.()
}

export function reset() {
  result = undefined
  work.reset?.()
}

export function step() {
  result = work.step()
}

/** Returns the mean milliseconds of `count` steps. */
export function time(count) {
  if (!work.reset) return timeSteps(count) / count
  let total = 0
  for (let done = 0; done < count; done++) {
    reset()
    total += timeSteps(1)
  }
  return total / count
}

function timeSteps(count) {
  const start = performance.now()
  for (let done = 0; done < count; done++) step()
  return performance.now() - start
}
