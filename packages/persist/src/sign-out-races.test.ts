// A sign-out beside other pages, whose messages are as late as their writes. Each race is played in many orders.
import { afterEach, describe, expect, test, vi } from 'vitest'
import { saveNow } from '.'
import { open, plain, settle } from '../test-support/apps'
import { createRandom, SimulatedBrowser, SORTS, type Sort } from '../test-support/simulated-browser'

afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
})

const SEEDS = Array.from({ length: 60 }, (_, at) => Math.imul(at + 1, 2_654_435_761) >>> 1)
const defaults = { notes: [] as string[] }

function start(sort: Sort, seed: number, delaysMessages = true) {
  vi.useFakeTimers({ toFake: ['Date', 'setTimeout', 'clearTimeout'] })
  const random = createRandom(seed)
  const browser = new SimulatedBrowser(random, sort)
  browser.delaysMessages = delaysMessages
  async function run(steps = Infinity) {
    vi.advanceTimersByTime(1)
    do await settle()
    while (steps-- > 0 && browser.step())
  }
  function openTab(config = {}) {
    const { window, storage, leave } = browser.openTab('tab')
    vi.stubGlobal('window', window)
    const app = open(defaults, storage, config)
    const add = (note: string) => app.set({ notes: [...app.store.getState().notes, note] })
    const warn = () => window.dispatchEvent(new Event('beforeunload'))
    return { ...app, storage, add, warn, leave }
  }
  /** Once all has come to rest: what a next visit shows, and whether any key holds a secret. */
  async function outcome() {
    for (const _ of [1, 2, 3]) await run().then(() => vi.advanceTimersByTimeAsync(2100))
    const visitor = openTab()
    await run()
    const leaks = JSON.stringify(browser.everything()).includes('secret')
    return { notes: visitor.store.getState().notes, leaks }
  }
  /** Whether the old entry was stored again after its removal. */
  const wasRevived = () => /app stored by tab: null[^]*secret/.test(browser.trace.join('\n'))
  return { openTab, run, aWhile: () => run(random(6)), outcome, wasRevived }
}

describe.each(SORTS)('%s', (sort) => {
  async function signOutAndLeave(seed: number, config: object, next: string[]) {
    const { openTab, run, aWhile, outcome, wasRevived } = start(sort, seed)
    const writer = openTab()
    writer.add('secret')
    await run()
    vi.advanceTimersByTime(5000)
    const leaving = openTab(config)
    await run()
    writer.add('more')
    await aWhile()
    const removal = leaving.store.persist.clearStorage()
    next.forEach(leaving.add)
    void removal.then(() => saveNow(leaving.store)).then(leaving.leave, leaving.leave)
    return { ...(await outcome()), wasRevived: wasRevived() }
  }

  test.each([
    ['has loaded the entry', {}],
    ['has never loaded it', { skipHydration: true }],
  ])(
    'a sign-out holds when its page, which %s, is left while another writes',
    async (_, config) => {
      let revivals = 0
      for (const seed of SEEDS) {
        const { notes, leaks, wasRevived } = await signOutAndLeave(seed, config, [])
        expect({ seed, notes, leaks }).toEqual({ seed, notes: [], leaks: false })
        if (wasRevived) revivals++
      }
      // This shows that the orders include the race.
      expect(revivals > 0).toBe(sort !== 'pieces')
    },
  )

  test("the next user's first edit outlasts a write that crosses the sign-out", async () => {
    for (const seed of SEEDS) {
      const { openTab, run, aWhile, outcome } = start(sort, seed)
      const [writer, leaving] = [openTab(), openTab()]
      writer.add('secret')
      await run()
      vi.advanceTimersByTime(5000)
      writer.add('more')
      await aWhile()
      void leaving.store.persist.clearStorage()
      leaving.add('next')
      // Any other storage has no rescue, so there the page stays.
      if (sort !== 'asynchronous') leaving.leave()
      expect({ seed, ...(await outcome()) }).toEqual({ seed, notes: ['next'], leaks: false })
    }
  })

  test('a tab that opens during a sign-out brings nothing of a young entry into the next', async () => {
    let oldReads = 0
    for (const seed of SEEDS) {
      const { openTab, run, aWhile, outcome } = start(sort, seed)
      const leaving = openTab()
      leaving.add('secret')
      await run()
      void leaving.store.persist.clearStorage()
      const late = openTab()
      let hasOldData = late.store.getState().notes.length > 0
      late.store.subscribe(({ notes }) => (hasOldData ||= notes.includes('secret')))
      await aWhile()
      await run()
      openTab().add('next')
      await run()
      late.set({ notes: late.store.getState().notes.map((note) => `${note}!`) })
      const { notes, leaks } = await outcome()
      expect({ seed, leaks, count: notes.length }).toEqual({ seed, leaks: false, count: 1 })
      if (hasOldData) oldReads++
    }
    expect(oldReads > 0).toBe(sort !== 'pieces')
  })

  test('edits that wait for the first save go at a sign-out', async () => {
    const { openTab, run, outcome } = start(sort, 1)
    const [leaving, other] = [openTab(), openTab({ saveDelay: 500 })]
    await run()
    other.add('secret')
    void leaving.store.persist.clearStorage()
    leaving.add('next')
    await run()
    expect([other.store.getState().notes.includes('secret'), other.codes()]).toEqual([
      false,
      ['SIGNED_OUT'],
    ])
    expect(await outcome()).toEqual({ notes: ['next'], leaks: false })
  })

  test("a tab that is reset while it loads the next user's entry keeps its later edits", async () => {
    for (const seed of SEEDS) {
      // There nothing but the message can stop an edit from before hydration.
      const { openTab, run, aWhile, outcome } = start(sort, seed, sort !== 'asynchronous')
      const leaving = openTab()
      await run()
      const other = openTab({ saveDelay: 500 })
      other.add('secret')
      void leaving.store.persist.clearStorage()
      leaving.add('next')
      await aWhile()
      await outcome()
      other.add('last')
      if (sort !== 'asynchronous') other.leave()
      expect({ seed, ...(await outcome()) }).toEqual({
        seed,
        notes: ['next', 'last'],
        leaks: false,
      })
    }
  })

  test('a copy that is put back after a sign-out stays when another tab opens', async () => {
    const { openTab, run, outcome } = start(sort, 1)
    const tab = openTab()
    tab.add('copied')
    await run()
    const copy = tab.storage.getItem('app')
    await run()
    void tab.store.persist.clearStorage()
    await run()
    void tab.storage.setItem('app', (await copy)!)
    await run()
    void tab.store.persist.rehydrate()
    await run()
    const other = openTab()
    other.add('more')
    expect([(await outcome()).notes, other.errors]).toEqual([['copied', 'more'], []])
  })

  test("a tab does not load zustand's entry again once it has heard of its sign-out", async () => {
    for (const seed of SEEDS) {
      const { openTab, run, aWhile, outcome } = start(sort, seed)
      void openTab({ skipHydration: true }).storage.setItem('app', plain({ notes: ['secret'] }))
      await run()
      const [writer, leaving] = [openTab(), openTab()]
      await run()
      writer.add('more')
      void leaving.store.persist.clearStorage()
      await aWhile()
      const { leaks } = await outcome()
      const shown = writer.codes().includes('SIGNED_OUT') ? writer.store.getState().notes : []
      expect({ seed, leaks, shown }).toEqual({ seed, leaks: false, shown: [] })
    }
  })

  test('a tab that had nothing to save signs in later as usual', async () => {
    const { openTab, run, outcome } = start(sort, 1)
    const [leaving, other] = [openTab(), openTab()]
    await run()
    void leaving.store.persist.clearStorage()
    await run()
    other.add('next')
    expect([await outcome(), other.errors]).toEqual([{ notes: ['next'], leaks: false }, []])
  })
})

test('a page that is left during its first save makes one entry, which no tab takes for a sign-out', async () => {
  for (const seed of SEEDS) {
    const { openTab, run, aWhile, outcome } = start('pieces', seed)
    const [leaving, other] = [openTab(), openTab()]
    await run()
    leaving.add('first')
    leaving.warn()
    leaving.add('second')
    leaving.leave()
    await aWhile()
    other.add('third')
    await aWhile()
    other.add('fourth')
    const { notes } = await outcome()
    expect([notes.toSorted(), other.errors]).toEqual([['first', 'fourth', 'second', 'third'], []])
  }
})
