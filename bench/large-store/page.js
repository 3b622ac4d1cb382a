// Runs in the page. A save counts as done when its transaction is complete, whichever library made it.
import { range } from '../data/generated.js'
import { CONTENDERS } from './contenders.js'
import { STORES } from './data.js'

/** Long enough for bough's check for changes in place, which follows a write. */
const AFTERMATH_MS = 2000

const KEY_EVERY_MS = 200

export const listContenders = () => Object.keys(CONTENDERS)

let app
let store
let size
/** The values of the save that is being timed. */
let written
let onSaved

const put = Reflect.get(IDBObjectStore.prototype, 'put')
IDBObjectStore.prototype.put = function (value, key) {
  if (written?.push(value) === 1) this.transaction.addEventListener('complete', onSaved)
  return put.call(this, value, key)
}

async function timeSave(change) {
  written = []
  const saved = new Promise((resolve) => (onSaved = resolve))
  const start = performance.now()
  change()
  await saved
  return performance.now() - start
}

export async function load(contender, name, factor) {
  store = STORES[name]
  size = store.size * factor
  const start = performance.now()
  app = await CONTENDERS[contender](name)
  return performance.now() - start
}

/** A real PNG, with noise at its end that brings it to its size. */
async function imageOf(photo, index) {
  const png = await (await fetch(photo)).blob()
  const noise = range(Math.ceil(store.imageBytes / 65_536), () =>
    crypto.getRandomValues(new Uint8Array(65_536)),
  )
  const bytes = await new Blob([png, ...noise]).slice(0, store.imageBytes).arrayBuffer()
  const file = new File([bytes], `${index}.png`, { type: 'image/png' })
  return app.toImage ? app.toImage(file) : file
}

export async function fill(photo) {
  const items = JSON.parse(JSON.stringify(range(size, (index) => store.item(index, photo))))
  for (const [index, item] of store.imageBytes ? items.entries() : [])
    item.image = await imageOf(photo, index)
  return timeSave(() => app.fill(items))
}

export function edit(turn) {
  return timeSave(() => app.write(store.pathAt(turn, size), `Edit ${turn}`))
}

/** Makes an edit, and gives what it wrote and the longest time for which the page did not answer. */
export async function watchEdit(turn) {
  let longestTask = 0
  let last = performance.now()
  const timer = setInterval(() => {
    longestTask = Math.max(longestTask, performance.now() - last)
    last = performance.now()
  })
  await edit(turn)
  await new Promise((resolve) => setTimeout(resolve, AFTERMATH_MS))
  clearInterval(timer)
  const files = []
  const withoutFiles = (_, value) => (value instanceof Blob ? files.push(value) : value)
  const texts = written.map((value) =>
    typeof value === 'string' ? value : JSON.stringify(value, withoutFiles),
  )
  return { longestTask, bytes: new Blob([...texts, ...files]).size }
}

/**
 * Types five keys a second into the text that a turn edits. A headless page is
 * always visible, so a hidden one is only told that it is.
 */
export async function type(turn, seconds, visibilityState) {
  Object.defineProperties(document, {
    visibilityState: { value: visibilityState, configurable: true },
    hidden: { value: visibilityState === 'hidden', configurable: true },
  })
  document.dispatchEvent(new Event('visibilitychange'))
  const start = performance.now()
  for (let key = 1; performance.now() < start + seconds * 1000; key++) {
    app.write(store.pathAt(turn, size), 'x'.repeat(key))
    await new Promise((resolve) =>
      setTimeout(resolve, start + key * KEY_EVERY_MS - performance.now()),
    )
  }
}

/** The moments are counted from 1970, so that two tabs can compare them. */
const now = () => performance.timeOrigin + performance.now()
let shownAt

export function follow() {
  app.follow?.(() => (shownAt = now()))
  return app.follow !== undefined
}

export async function editForOtherTab(turn) {
  const start = now()
  await edit(turn)
  return start
}

/** Gives the moment at which this tab's store got another tab's edit. */
export async function awaitEdit(turn) {
  while (app.read(store.pathAt(turn, size)) !== `Edit ${turn}`) {
    await new Promise((resolve) => setTimeout(resolve, 20))
  }
  return shownAt
}

/** Throws unless all items have loaded, with the edit of a turn. */
export function check(turn) {
  const found = [app.size(), app.read(store.pathAt(turn, size))].join()
  if (found !== `${size},Edit ${turn}`) throw new Error(`Loaded ${found.slice(0, 80)}`)
  const mustHaveFiles = store.imageBytes && !app.toImage
  if (mustHaveFiles && app.read([size - 1, 'image'])?.size !== store.imageBytes)
    throw new Error('Lost an image')
}
