import { expect } from 'vitest'
import type { App } from '../browser/test-support/saved-app'
import type { Tab } from './drivers/browser'
import { eventually, test } from './test-support/harness'
import { FILLED, openApp, openFilled, savedSite } from './test-support/saved-site'

declare const app: App
declare const window: { isDone?: boolean }

const ADDED = [0, 1].map((tab) => Array.from({ length: 30 }, (_, count) => `${tab}-${count}`))
const ALL = ADDED.flat().toSorted()

const sortedIds = () => app.ids().toSorted()

/**
 * Has both tabs add and save an item at each tick of one clock, so that their writes collide.
 * WebKit's driver serves one tab at a time, so no call may wait for the end of that.
 */
async function race(tabs: Tab[]) {
  function startAdding(ids: string[]) {
    async function addAll() {
      for (const id of ids) {
        await new Promise((resolve) => setTimeout(resolve, 100 - (Date.now() % 100)))
        app.add(id)
        await app.saveNow()
      }
      window.isDone = true
    }
    void addAll()
  }
  await Promise.all(tabs.map((tab, at) => tab.evaluate(startAdding, ADDED[at]!)))
  for (const tab of tabs) await eventually(tab, () => window.isDone).toBe(true)
}

test.for(['localStorage', 'indexedDbStorage'])(
  'on %s, two tabs that save at the same moments lose nothing, and come to agree',
  async (storage, { browse }) => {
    const browser = await browse(savedSite)
    const query = `storage=${storage}&sync`
    const tabs = [await openFilled(browser, query), await openApp(browser, query)]
    await eventually(tabs[1]!, () => app.size()).toBe(FILLED)
    await race(tabs)

    for (const tab of tabs) await eventually(tab, sortedIds).toEqual(ALL)
    const orders = () => Promise.all(tabs.map((tab) => tab.evaluate(() => app.ids().join())))
    await expect.poll(async () => new Set(await orders()).size).toBe(1)
    await eventually(await openApp(browser, query), sortedIds).toEqual(ALL)
  },
)

test('on indexedDbStorage, they lose nothing without syncTabs either, even if they then close', async ({
  browse,
}) => {
  const browser = await browse(savedSite)
  const query = 'storage=indexedDbStorage'
  const tabs = [await openFilled(browser, query), await openApp(browser, query)]
  await race(tabs)
  for (const tab of tabs) await tab.close()

  const reopened = await openApp(browser, query)
  expect(await reopened.evaluate(sortedIds)).toEqual(ALL)
  expect(await reopened.evaluate(() => app.size())).toBe(FILLED)
})
