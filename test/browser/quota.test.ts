// `indexedDbStorage` in a Chromium whose quota is full.
import type { BrowserContext, Page } from 'playwright-core'
import { expect } from 'vitest'
import { chatOf, proseOf, type Chat } from './test-support/chats'
import { testOnDisk as test } from './test-support/harness'
import { openApp, type App } from './test-support/saved-app'

declare const app: App

const QUERY = 'storage=indexedDbStorage&quiet'

/** Gives the code with which saving fails, if it does. */
const save = (page: Page) => page.evaluate(() => app.saveNow().catch(({ code }) => code as string))
const setChats = (page: Page, chats: Chat[]) => page.evaluate((chats) => app.setChats(chats), chats)

/** Opens the app with a quota of 2 MB. */
async function openWithQuota(profile: BrowserContext) {
  // Chromium remembers how much room is left, so the quota is set before the database is opened.
  const blank = await openApp(profile, 'storage=localStorage')
  const session = await profile.newCDPSession(blank)
  const { origin } = new URL(blank.url())
  await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 2_000_000 })
  return openApp(profile, QUERY)
}

/** Adds chats until the quota refuses one, which is the last in the list. */
async function fillQuota(profile: BrowserContext, makeChat = chatOf) {
  const page = await openWithQuota(profile)
  const chats: Chat[] = []
  let code
  while (!code && chats.length < 100) {
    chats.push(makeChat(chats.length))
    await page.evaluate((chat) => app.addChats([chat]), chats.at(-1)!)
    code = await save(page)
  }
  expect(code).toBe('STORAGE_FULL')
  return { page, chats }
}

async function nextVisit(profile: BrowserContext) {
  const page = await openApp(profile, QUERY)
  return page.evaluate(() => ({ chats: app.chats(), codes: app.codes() }))
}

/** Lets transactions that only delete pass, and refuses the others, until `allowWrites` is called. */
function refuseWrites() {
  const put = Reflect.get(IDBObjectStore.prototype, 'put')
  IDBObjectStore.prototype.put = () => {
    throw new DOMException('No room', 'QuotaExceededError')
  }
  Object.assign(window, { allowWrites: () => void (IDBObjectStore.prototype.put = put) })
}

test('deleting most chats makes room, also for the one that was refused', async ({ profile }) => {
  const { page, chats } = await fillQuota(profile)
  const kept = [chats[1]!, chats.at(-1)!]
  await page.evaluate(
    (ids) => app.keepChats(ids),
    kept.map(({ id }) => id),
  )
  expect(await save(page)).toBeUndefined()
  expect(await nextVisit(profile)).toEqual({ chats: kept, codes: [] })
})

test('a deletion of files is saved, and their room is back at the next visit', async ({
  profile,
}) => {
  const attach = (page: Page, name: string) =>
    page.evaluate((name) => app.attach(new File([new Uint8Array(300_000)], name)), name)
  const page = await openWithQuota(profile)
  let code
  for (let count = 0; !code && count < 100; count++) {
    await attach(page, `${count}`)
    code = await save(page)
  }
  expect(code).toBe('STORAGE_FULL')
  // As an undo step would, this holds on to the deleted files.
  await page.evaluate(() => void Object.assign(window, { step: app.get('items') }))
  await page.evaluate(() => app.set({ items: (app.get('items') as object[]).slice(0, 2) }))
  expect(await save(page)).toBeUndefined()
  await page.close()

  const next = await openApp(profile, QUERY)
  await attach(next, 'new')
  // Chromium removes the files of a closed page a few seconds later.
  await expect.poll(() => save(next), { timeout: 30_000, interval: 500 }).toBeUndefined()
  const last = await openApp(profile, QUERY)
  expect(await last.evaluate(() => [app.ids(), app.codes()])).toEqual([['0', '1', 'new'], []])
})

test('a crash after room was made loses nothing that the user kept', async ({ profile }) => {
  const { page, chats } = await fillQuota(profile)
  const [untouched, edited] = chats as [Chat, Chat]
  const [question, reply] = edited.messages
  const shortened = { ...reply!, text: reply!.text.slice(50_000, 50_100) }
  await page.evaluate(refuseWrites)
  await setChats(page, [untouched, { ...edited, messages: [question!, shortened] }])
  expect(await save(page)).toBe('STORAGE_FULL')

  // The first tab stays open, so nothing is rescued from it.
  const found = await nextVisit(profile)
  expect(found.chats.slice(0, 2)).toEqual([untouched, edited])
  expect(found.chats[2]!.messages[0]!.image, 'room was made').toBeUndefined()
  expect(found.codes).toContain('UNREADABLE_DATA')
})

test.for([2, -1])(
  'chats that were deleted to make room, and then brought back, are saved again (up to %i)',
  async (end, { profile }) => {
    const { page, chats } = await fillQuota(profile)
    await page.evaluate(refuseWrites)
    await setChats(page, [])
    expect(await save(page)).toBe('STORAGE_FULL')
    await setChats(page, chats.slice(0, end))
    await save(page)
    await page.evaluate('allowWrites()')
    expect(await save(page)).toBeUndefined()
    expect(await nextVisit(profile)).toEqual({ chats: chats.slice(0, end), codes: [] })
  },
)

const shortChatOf = (seed: number): Chat => ({
  id: `chat ${seed}`,
  messages: Array.from({ length: 40 }, (_, at) => ({
    id: `${at}`,
    text: proseOf(seed * 40 + at, 2000),
  })),
})

test.for([
  ['images', chatOf],
  ['short messages', shortChatOf],
] as const)('a sign-out works when %s fill the quota', async ([, makeChat], { profile }) => {
  const { page } = await fillQuota(profile, makeChat)
  const before = await page.evaluate(() => app.codes())
  await page.evaluate(() => app.signOut())
  expect(await page.evaluate(() => [app.chats(), app.codes()])).toEqual([[], before])
  expect(await nextVisit(profile)).toEqual({ chats: [], codes: [] })
})
