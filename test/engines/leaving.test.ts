// Leaving a page while a save is waiting. localStorage takes it at once. IndexedDB may not get to
// finish a write that begins that late, so there the entry only has to stay whole and usable.
import { expect } from 'vitest'
import type { App } from '../browser/test-support/saved-app'
import type { Tab } from './drivers/browser'
import { eventually, test } from './test-support/harness'
import { addAndLeave } from './test-support/leave'
import { FILLED, openApp, openFilled, savedSite } from './test-support/saved-site'

declare const app: App

const WAYS = ['reload', 'link', 'back'] as const

/** What the tab has once it has read the storage. A page from the cache does not load it anew. */
async function loadedBy(tab: Tab) {
  await tab.evaluate(() => app.switchTo('app'))
  return tab.evaluate(() => ({ size: app.size(), ids: app.ids() }))
}

test.for([
  ['localStorage', 'at once'],
  ['indexedDbStorage', 'after saveNow'],
] as const)('on %s, an edit survives leaving %s', async ([storage, moment], { browse }) => {
  const browser = await browse(savedSite)
  const query = `storage=${storage}&saveDelay=600000`
  const tab = await openFilled(browser, query)
  for (const [at, way] of WAYS.entries()) {
    await addAndLeave(browser, tab, way, way, moment)
    await expect.poll(() => loadedBy(tab)).toEqual({ size: FILLED, ids: WAYS.slice(0, at + 1) })
  }

  await tab.evaluate(() => app.add('close'))
  if (moment === 'after saveNow') await tab.evaluate(() => app.saveNow())
  await tab.close()
  await eventually(await openApp(browser, `${query}&sync`), () => app.ids()).toEqual([
    ...WAYS,
    'close',
  ])
})

// WebKit keeps an open transaction in its back/forward cache, where it would block the next page.
test.for([
  ['at once', 600_000],
  ['during the write', 0],
] as const)(
  'on indexedDbStorage, after leaving %s, the next page loads a whole entry and can save',
  async ([moment, saveDelay], { browse }) => {
    const browser = await browse(savedSite)
    const query = `storage=indexedDbStorage&saveDelay=${saveDelay}`
    const tab = await openFilled(browser, query)
    const saved: string[] = []
    const isCertain = (id: string) => !id.startsWith('waiting')

    for (const way of WAYS) {
      await addAndLeave(browser, tab, `waiting at ${way}`, way, moment)
      const { size, ids } = await loadedBy(tab)
      expect([size, ids.filter(isCertain)]).toEqual([FILLED, saved])
      saved.push(`after ${way}`)
      await tab.evaluate((id) => (app.add(id), app.saveNow()), `after ${way}`)
    }
    await tab.evaluate(() => app.add('waiting at close'))
    await tab.close()

    const { size, ids } = await loadedBy(await openApp(browser, query))
    expect([size, ids.filter(isCertain)]).toEqual([FILLED, saved])
    expect(ids, 'no item is doubled').toEqual([...new Set(ids)])
  },
)
