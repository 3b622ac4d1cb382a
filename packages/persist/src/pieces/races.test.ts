// The races in which a storage of whole texts can lose an edit. Each is played in many orders.
import fc from 'fast-check'
import { afterEach, expect, test, vi } from 'vitest'
import { saveNow } from '..'
import { open, settle } from '../../test-support/apps'
import { createRandom, SimulatedBrowser, type Sort } from '../../test-support/simulated-browser'

afterEach(() => void vi.unstubAllGlobals())

const defaults = { items: [] as { id: string; text: string }[] }
const item = (id: string) => ({ id, text: `The text of the item ${id}` })

/** Opens tabs without `syncTabs` on an entry with one item. */
async function start(sort: Sort, seed: number, count: number) {
  const random = createRandom(seed)
  const browser = new SimulatedBrowser(random, sort)
  const run = async (steps = Infinity) => {
    do await settle()
    while (steps-- > 0 && browser.step())
  }
  const openTab = () => {
    const { window, storage, close } = browser.openTab('tab')
    vi.stubGlobal('window', window)
    const app = open(defaults, storage)
    const edit = (change: (items: typeof defaults.items) => typeof defaults.items) => {
      app.set({ items: change(app.store.getState().items) })
      return saveNow(app.store)
    }
    return { ...app, edit, close }
  }
  const first = openTab()
  await run()
  void first.edit(() => [item('old')])
  await run()
  const tabs = Array.from({ length: count }, openTab)
  await run()
  const stored = async () => {
    await run()
    const { store } = open(defaults, browser.inspect())
    await settle()
    return store.getState().items
  }
  return { tabs, stored, run, aWhile: () => run(random(6)) }
}

/** Each race tells whether all was kept. */
const races: Record<string, (sort: Sort, seed: number) => Promise<boolean>> = {
  async 'two tabs write at the same moment, and close'(sort, seed) {
    const { tabs, stored, aWhile } = await start(sort, seed, 2)
    for (const [at, tab] of tabs.entries()) {
      void tab.edit((items) => [...items, item(`new ${at}`)]).then(tab.close)
      await aWhile()
    }
    return (await stored()).length === 3
  },

  async 'of three tabs, one changes an item that another has only just added'(sort, seed) {
    const { tabs, stored, aWhile, run } = await start(sort, seed, 3)
    const [adder, changer, third] = [tabs[0]!, tabs[1]!, tabs[2]!]
    const rename = (items: typeof defaults.items) =>
      items.map((each) => (each.id === 'new' ? { ...each, text: 'changed' } : each))
    void adder
      .edit((items) => [...items, item('new')])
      .then(() => changer.store.persist.rehydrate())
      .then(() => changer.edit(rename))
    for (const id of ['a', 'b', 'c']) {
      void third.edit((items) => [...items, item(id)])
      await aWhile()
    }
    await run()
    const items = await stored()
    return items.length === 5 && items.some(({ text }) => text === 'changed')
  },
}

test.each(Object.entries(races))('in pieces, nothing is lost when %s', async (_, race) => {
  const losses = { pieces: 0, asynchronous: 0 }
  for (const seed of fc.sample(fc.noBias(fc.nat()), 60)) {
    for (const sort of ['pieces', 'asynchronous'] as const) {
      if (!(await race(sort, seed))) losses[sort]++
    }
  }
  expect(losses.pieces).toBe(0)
  // This shows that the orders include the race.
  expect(losses.asynchronous).toBeGreaterThan(0)
})
