// Saved data in real tabs, on each sort of storage.
import type { Page } from 'playwright-core'
import { describe, expect } from 'vitest'
import { testOnDisk as test } from './test-support/harness'
import { idsIn, openApp, type App } from './test-support/saved-app'

declare const app: App

/** Adds an item and reloads, with nothing in between but an optional `saveNow`. */
async function addAndReload(page: Page, id: string, waitsForSave: boolean) {
  const loaded = page.waitForEvent('load')
  await page.evaluate(
    ([id, waitsForSave]) => {
      app.add(id)
      if (waitsForSave) void app.saveNow().then(() => location.reload())
      else location.reload()
    },
    [id, waitsForSave] as const,
  )
  await loaded
  await page.waitForFunction('window.app')
}

describe.each(['localStorage', 'idb-keyval', 'indexedDbStorage'])('on %s', (storage) => {
  test('two tabs that each add items to 500 kB of data lose none, and come to agree', async ({
    profile,
  }) => {
    const query = `storage=${storage}&sync`
    const first = await openApp(profile, query)
    await first.evaluate(() => (app.fill(), app.saveNow()))
    const second = await openApp(profile, query)
    await expect
      .poll(() => second.evaluate(async () => (await app.text())?.length))
      .toBeGreaterThan(500_000)

    const tabs = [first, second]
    const added = tabs.map((_, tab) => Array.from({ length: 40 }, (_, count) => `${tab}-${count}`))
    const addInTurn = async (ids: string[]) => {
      for (const id of ids) {
        app.add(id)
        await new Promise((resolve) => setTimeout(resolve, 100))
      }
    }
    await Promise.all(tabs.map((page, tab) => page.evaluate(addInTurn, added[tab]!)))

    const all = added.flat().toSorted()
    for (const page of tabs)
      await expect.poll(async () => (await idsIn(page)).toSorted()).toEqual(all)
    const agree = async () => {
      const texts = await Promise.all(tabs.map((page) => page.evaluate(() => app.text())))
      return texts[0] === texts[1] && (await idsIn(first)).join() === (await idsIn(second)).join()
    }
    await expect.poll(agree).toBe(true)
    expect((await idsIn(await openApp(profile, query))).toSorted()).toEqual(all)
  })

  test('an edit survives a reload that follows saveNow', async ({ profile }) => {
    const page = await openApp(profile, `storage=${storage}&saveDelay=60000`)
    for (const id of ['a', 'b', 'c']) await addAndReload(page, id, true)
    expect(await idsIn(page)).toEqual(['a', 'b', 'c'])
  })

  test('a change in place is saved, reported once, and shown in another tab', async ({
    profile,
  }) => {
    const query = `storage=${storage}&sync&quiet`
    const [page, other] = [await openApp(profile, query), await openApp(profile, query)]
    await page.evaluate(() => (app.add('old'), app.saveNow()))
    for (const id of ['new', 'newer']) {
      await page.evaluate((id) => app.renameInPlace(id), id)
      await expect.poll(() => idsIn(other), { timeout: 5000 }).toEqual([id])
    }
    expect(await page.evaluate(() => app.codes())).toEqual(['CHANGED_IN_PLACE'])
  })

  test('a reply that is streamed in place stays whole while another tab sets a flag on it', async ({
    profile,
  }) => {
    const query = `storage=${storage}&sync&quiet`
    const [page, other] = [await openApp(profile, query), await openApp(profile, query)]
    await page.evaluate(() => app.set({ items: [{ id: 'reply', text: '' }] }))
    await expect.poll(() => idsIn(other)).toEqual(['reply'])
    const words = Array.from({ length: 80 }, (_, at) => `word${at} `)
    async function stream(words: string[]) {
      for (const word of words) {
        app.stream(word)
        await new Promise((resolve) => setTimeout(resolve, 5))
      }
    }
    function setFlag() {
      app.set({ items: (app.get('items') as object[]).map((item) => ({ ...item, isRead: true })) })
      return app.saveNow()
    }

    await page.evaluate(stream, words.slice(0, 20))
    await Promise.all([page.evaluate(stream, words.slice(20, 50)), other.evaluate(setFlag)])
    await page.evaluate(stream, words.slice(50))

    const itemsIn = (tab: Page) => tab.evaluate(() => app.get('items'))
    const whole = { id: 'reply', text: words.join('') }
    expect(await itemsIn(page)).toMatchObject([whole])
    await expect.poll(() => itemsIn(other)).toEqual([{ ...whole, isRead: true }])
    expect(await itemsIn(await openApp(profile, query))).toEqual([{ ...whole, isRead: true }])
  })

  test('a sign-out reaches the other tab, which writes nothing back', async ({ profile }) => {
    const query = `storage=${storage}&sync&quiet`
    const [leaving, other] = [await openApp(profile, query), await openApp(profile, query)]
    await other.evaluate(() => app.add('secret'))
    await expect.poll(() => idsIn(leaving)).toEqual(['secret'])
    await leaving.evaluate(() => app.signOut())
    await expect.poll(() => idsIn(other)).toEqual([])
    expect(await other.evaluate(() => app.saveNow().then(() => app.text()))).toBeNull()
    const codesIn = (tab: Page) => tab.evaluate(() => app.codes())
    expect([await codesIn(leaving), await codesIn(other)]).toEqual([[], ['SIGNED_OUT']])
  })

  test('a sign-out holds when its page is left at once, while another tab streams a reply', async ({
    profile,
  }) => {
    const query = `storage=${storage}&quiet`
    const streaming = await openApp(profile, query)
    function streamUntilReset() {
      const timer = setInterval(() => {
        if (app.size() === 0) clearInterval(timer)
        else app.set({ reply: `${String(app.get('reply'))} secret` })
      })
    }
    // The other tab's write does not cross the removal each time.
    for (let round = 0; round < 5; round++) {
      await streaming.evaluate(() => (app.fill(), app.saveNow()))
      const leaving = await openApp(profile, query)
      await expect.poll(() => leaving.evaluate(() => app.size())).toBe(2500)
      await streaming.evaluate(streamUntilReset)
      await leaving.evaluate(() => void app.signOut().then(() => location.assign('about:blank')))
      await leaving.waitForURL('about:blank')
      await expect
        .poll(() => streaming.evaluate(async () => [app.size(), (await app.text())?.length]))
        .toEqual([0, undefined])
      await leaving.close()
    }
    expect(await streaming.evaluate(() => Object.keys(localStorage))).toEqual([])
  })
})

test('on localStorage, an edit under saveDelay survives a reload', async ({ profile }) => {
  const page = await openApp(profile, 'saveDelay=60000')
  for (const id of ['a', 'b', 'c']) await addAndReload(page, id, false)
  expect(await idsIn(page)).toEqual(['a', 'b', 'c'])
})

test('an app that changes its storage to indexedDbStorage() keeps its data, to the last edit', async ({
  profile,
}) => {
  const page = await openApp(profile, 'storage=localStorage')
  await page.evaluate(() => (app.fill(), app.add('old')))
  await page.goto('/saved?storage=indexedDbStorage')
  await page.waitForFunction('window.app')
  expect(await page.evaluate(() => [app.size(), app.ids()])).toEqual([2500, ['old']])

  await page.evaluate(() => (app.add('new'), app.saveNow().then(() => localStorage.clear())))
  const next = await openApp(profile, 'storage=indexedDbStorage')
  expect(await next.evaluate(() => [app.size(), app.ids()])).toEqual([2500, ['old', 'new']])
})

test.for([500, 1500, 1990, 5000])(
  'a state that is %i levels deep comes back whole, or is refused as TOO_DEEP',
  async (levels, { profile }) => {
    const page = await openApp(profile, 'quiet')
    const codes = await page.evaluate((levels) => (app.nest(levels), app.codes()), levels)
    const reloaded = await openApp(profile, 'quiet')
    const outcome = [codes, await reloaded.evaluate(() => [app.depth(), app.codes()])]
    const saved = [[], [levels, []]]
    const refused = [['TOO_DEEP'], [0, []]]
    expect(outcome).toBeOneOf(levels === 500 ? [saved] : [saved, refused])
  },
)
