import type { BrowserContext, Page } from 'playwright-core'
import { expect } from 'vitest'
import {
  DESKTOP,
  horizontalOverflow,
  PHONE,
  screenshot,
  testOnDisk as test,
} from './test-support/harness'

const SHANGHAI = 1_796_236
const ISTANBUL = 745_044

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true })
const cell = (page: Page, id: number, name: string) =>
  page.locator(`[data-id="${id}"] [name="${name}"]`)
const country = (page: Page, name: string) =>
  page.locator('.countries label').filter({ has: page.getByText(name, { exact: true }) })

/** A country's count of cities, and its population. */
async function totalsOf(page: Page, name: string) {
  const texts = await country(page, name).locator('span').allTextContents()
  return texts.map((text) => Number(text.replaceAll(/\D/g, '')))
}

const firstNames = (page: Page, count: number) =>
  expect.poll(async () => {
    const inputs = page.locator('.rows [name=name]')
    const names = await inputs.evaluateAll((all: HTMLInputElement[]) => all.map((one) => one.value))
    return names.slice(0, count)
  })

const statusOf = (page: Page) =>
  expect.poll(() => page.locator('.save-status').textContent(), { timeout: 90_000 })
const saved = (page: Page) => statusOf(page).toBe('Saved')
const lastSave = (page: Page) => expect.poll(() => page.getByLabel('Last save').textContent())
const noticesOf = (page: Page) => expect.poll(() => page.locator('.notice').allTextContents())

declare const storage: { isFull: boolean; isUnreadable: boolean }

/** Gives each page a `storage`, with which a test makes IndexedDB fail there. */
const addFailures = (target: BrowserContext | Page, initial: Partial<typeof storage> = {}) =>
  target.addInitScript((storage) => {
    Object.assign(window, { storage })
    const failIf = (method: string, fails: () => boolean | undefined, name: string) => {
      const original = Reflect.get(IDBObjectStore.prototype, method)
      Reflect.set(IDBObjectStore.prototype, method, function (this: unknown, ...args: unknown[]) {
        if (fails()) throw new DOMException('Refused by the test', name)
        return original.apply(this, args)
      })
    }
    failIf('put', () => storage.isFull, 'QuotaExceededError')
    failIf('get', () => storage.isUnreadable, 'UnknownError')
  }, initial)

function countDownloads(profile: BrowserContext) {
  const urls: string[] = []
  profile.on('request', (request) => {
    if (request.url().includes('.jsonl')) urls.push(request.url())
  })
  return () => urls.length
}

async function enter(page: Page, id: number, name: string, text: string) {
  await cell(page, id, name).fill(text)
  await page.keyboard.press('Enter')
}

async function ready(opening: Promise<Page>) {
  const page = await opening
  await page.getByRole('grid').waitFor()
  return page
}

test('an edit changes the totals, survives a reload, and reaches a second tab', async ({
  open,
}) => {
  const page = await ready(open('/cities/'))
  await firstNames(page, 2).toEqual(['Shanghai', 'Istanbul'])
  const [count, people] = await totalsOf(page, 'All countries')
  expect(count).toBe(135_233)
  expect(await button(page, 'Undo').isDisabled()).toBe(true)
  await saved(page)

  const before = Number((await cell(page, ISTANBUL, 'population').inputValue()).replaceAll(',', ''))
  await enter(page, ISTANBUL, 'population', String(before + 20_000_000))
  await firstNames(page, 2).toEqual(['Istanbul', 'Shanghai'])
  expect(await totalsOf(page, 'All countries')).toEqual([count, people! + 20_000_000])
  expect(await page.getByLabel('Last edit').textContent()).toMatch(/^[\d.]+ ms$/)
  await saved(page)

  await lastSave(page).toMatch(/^[\d.]+ ms$/)

  const downloads = countDownloads(page.context())
  await page.reload()
  await firstNames(page, 2).toEqual(['Istanbul', 'Shanghai'])

  const other = await ready(open('/cities/'))
  await enter(other, SHANGHAI, 'name', '<b>Hu</b>')
  await firstNames(page, 2).toEqual(['Istanbul', '<b>Hu</b>'])
  expect(await button(page, 'Undo').isDisabled()).toBe(true)

  // Undo in the second tab takes back its own edit, and keeps the first tab's.
  await enter(page, ISTANBUL, 'name', 'Byzantium')
  await firstNames(other, 2).toEqual(['Byzantium', '<b>Hu</b>'])
  await button(other, 'Undo').click()
  await firstNames(page, 2).toEqual(['Byzantium', 'Shanghai'])
  expect(await totalsOf(other, 'All countries')).toEqual([count, people! + 20_000_000])
  expect(downloads()).toBe(0)
})

test('all cities load from the disk at each later run of the browser', async ({ disk }) => {
  let totals: number[] | undefined
  for (const [visit, name] of ['Shanghai', 'Hu 0', 'Hu 1'].entries()) {
    const profile = await disk.launch()
    // A download would hide a load that found nothing.
    if (visit > 0) await profile.route('**/*.jsonl', (route) => route.abort())
    const page = await profile.newPage()
    await page.goto('/cities/')
    await firstNames(page, 2).toEqual([name, 'Istanbul'])
    totals ??= await totalsOf(page, 'All countries')
    expect(await totalsOf(page, 'All countries')).toEqual([135_233, totals[1]])
    if (visit === 0) await saved(page)
    await enter(page, SHANGHAI, 'name', `Hu ${visit}`)
    await saved(page)
    await profile.close()
  }
})

test('a country is written when its name has been typed, as one step', async ({ open }) => {
  const page = await ready(open('/cities/'))
  await country(page, 'China').click()
  await cell(page, SHANGHAI, 'name').click()
  await page.keyboard.press('Tab')
  await page.keyboard.type('United Kingdom')
  await firstNames(page, 1).toEqual(['Shanghai'])
  await page.keyboard.press('Enter')
  await firstNames(page, 1).toEqual(['Beijing'])
  await country(page, 'United Kingdom').click()
  await firstNames(page, 2).toEqual(['Shanghai', 'London'])

  await button(page, 'Undo').click()
  await firstNames(page, 1).toEqual(['London'])
  expect(await button(page, 'Undo').isDisabled()).toBe(true)
})

test('a country from the open list is written at once', async ({ open }) => {
  const page = await ready(open('/cities/'))
  const [inJapan] = await totalsOf(page, 'Japan')
  await cell(page, SHANGHAI, 'name').click()
  for (const key of ['Tab', 'Space', 'J', 'a', 'p', 'Enter']) await page.keyboard.press(key)
  await expect.poll(async () => (await totalsOf(page, 'Japan'))[0]).toBe(inJapan! + 1)
})

test('the browser asks before the page is left with a name that is being typed', async ({
  open,
}) => {
  const page = await ready(open('/cities/'))
  await saved(page)
  await cell(page, SHANGHAI, 'name').click()
  await page.keyboard.type('nese')
  const asked = page.waitForEvent('dialog')
  await page.close({ runBeforeUnload: true })
  expect((await asked).type()).toBe('beforeunload')
  await (await asked).dismiss()
})

test('it searches, sorts, groups, selects and deletes', async ({ open }) => {
  const page = await ready(open('/cities/'))
  const [inChina] = await totalsOf(page, 'China')
  const [inJapan] = await totalsOf(page, 'Japan')
  await cell(page, SHANGHAI, 'country').selectOption('JP')
  expect((await totalsOf(page, 'China'))[0]).toBe(inChina! - 1)
  expect((await totalsOf(page, 'Japan'))[0]).toBe(inJapan! + 1)
  await country(page, 'Japan').click()
  await firstNames(page, 2).toEqual(['Shanghai', 'Tokyo'])

  await page.getByLabel('Select Shanghai').check()
  await page.getByLabel('Select Tokyo').check()
  await page.getByText(/^2 cities selected, with 30,\d{3},\d{3} people$/).waitFor()
  await button(page, 'Delete').click()
  await firstNames(page, 1).toEqual(['Yokohama'])
  await button(page, 'Undo').click()
  await firstNames(page, 2).toEqual(['Shanghai', 'Tokyo'])

  await page.getByRole('searchbox').fill('SAO paulo')
  await page.getByText('No city fits.').waitFor()
  await country(page, 'All countries').click()
  await firstNames(page, 1).toEqual(['São Paulo'])

  await page.getByRole('searchbox').fill('zurich (kreis 1')
  await button(page, 'Name').click()
  await firstNames(page, 1).toEqual(['Zürich (Kreis 1)'])
  await button(page, 'Name').click()
  await firstNames(page, 1).toEqual([expect.stringMatching(/^Zürich \(Kreis 12\)/)])
})

test('it works by keyboard, and follows a row that is sorted far away', async ({ open }) => {
  const page = await ready(open('/cities/'))
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key)
  }
  const focused = page.locator(':focus')
  await button(page, 'Population').focus()
  await press('Tab', 'ArrowDown', 'Space')
  expect(await page.getByLabel('Select Istanbul').isChecked()).toBe(true)

  await press('Tab', 'Tab', 'Tab')
  const before = await focused.inputValue()
  await press('x', 'Enter')
  await page.getByRole('alert').getByText('Enter a whole number').waitFor()
  await press('Escape')
  expect(await focused.inputValue()).toBe(before)

  await press('ControlOrMeta+a', '5', '0', '0', '0', 'Enter')
  const istanbul = cell(page, ISTANBUL, 'population')
  const isFocusedOnScreen = () =>
    istanbul.evaluate((input) => {
      const { x, y, width, height } = input.getBoundingClientRect()
      const onTop = document.elementFromPoint(x + width / 2, y + height / 2)
      return onTop === input && document.activeElement === input
    })
  await expect.poll(isFocusedOnScreen).toBe(true)
  await firstNames(page, 1).not.toEqual(['Shanghai'])
  expect(await page.getByRole('row').count()).toBeLessThan(40)

  await press('ControlOrMeta+z')
  await expect.poll(isFocusedOnScreen).toBe(true)
  expect(await focused.inputValue()).toBe(before)
  await press('PageDown', 'PageDown', 'PageDown', 'ArrowUp')
  expect(await focused.locator('../..').getAttribute('aria-rowindex')).toBe('32')
})

test('the focus stays in the app when its row or its button goes', async ({ open }) => {
  const page = await ready(open('/cities/'))
  const focused = page.locator(':focus')
  await page.getByLabel('Select Istanbul').press('Space')
  await button(page, 'Delete').press('Enter')
  await firstNames(page, 2).toEqual(['Shanghai', 'Buenos Aires'])
  expect(await focused.allTextContents()).toEqual(['Delete'])
  await button(page, 'Undo').press('Enter')
  await firstNames(page, 2).toEqual(['Shanghai', 'Istanbul'])
  expect(await focused.allTextContents()).toEqual(['Undo'])

  await cell(page, ISTANBUL, 'name').press('Control+y')
  await firstNames(page, 2).toEqual(['Shanghai', 'Buenos Aires'])
  expect(await focused.getAttribute('aria-label')).toBe('Select Buenos Aires')
})

test('a search finds names that were typed on a plain keyboard', async ({ open }) => {
  const page = await ready(open('/cities/'))
  for (const [text, name] of Object.entries({
    lodz: 'Łódź',
    "xi'an": 'Xi’an',
    tromso: 'Tromsø',
    diyarbakir: 'Diyarbakır',
    giessen: 'Gießen',
    'saint etienne': 'Saint-Étienne',
    ' ŁÓDŹ ': 'Łódź',
  })) {
    await page.getByRole('searchbox').fill(text)
    await firstNames(page, 1).toEqual([name])
  }
})

test('a population takes separators only between thousands', async ({ open }) => {
  const page = await ready(open('/cities/'))
  const input = cell(page, SHANGHAI, 'population')
  for (const text of ['1,5', '1 5', '1.500', '0,500', '15,00', '-3', '']) {
    await enter(page, SHANGHAI, 'population', text)
    await page.getByRole('alert').getByText('Enter a whole number').waitFor()
  }
  expect(await button(page, 'Undo').isDisabled()).toBe(true)
  for (const [text, shown] of Object.entries({
    '30,000,000': '30,000,000',
    ' 31 000 000 ': '31,000,000',
    '32000000': '32,000,000',
  })) {
    await enter(page, SHANGHAI, 'population', text)
    expect(await input.inputValue()).toBe(shown)
  }
})

test('a click reaches its target, although leaving a cell sorts the lists anew', async ({
  open,
}) => {
  const page = await ready(open('/cities/'))
  await cell(page, SHANGHAI, 'population').fill('5')
  await page.getByLabel('Select Istanbul').click({ delay: 100 })
  await firstNames(page, 1).toEqual(['Istanbul'])
  await page.getByText(/^1 city selected/).waitFor()
  expect(await page.getByLabel('Select Istanbul').isChecked()).toBe(true)

  await cell(page, ISTANBUL, 'population').fill('9,000,000,000')
  await country(page, 'India').click({ delay: 100 })
  await firstNames(page, 1).toEqual(['Mumbai'])
  expect(await page.locator('.countries span').nth(3).textContent()).toMatch(/^9,0/)
})

test('two tabs on a first visit download once, and keep both their edits', async ({
  profile,
  open,
}) => {
  const downloads = countDownloads(profile)
  let answer!: () => void
  const areBothOpen = new Promise<void>((resolve) => (answer = resolve))
  await profile.route('**/*.jsonl', (route) => areBothOpen.then(() => route.continue()))
  const first = await open('/cities/')
  await first.getByText('Loaded 0 of 135,233 cities').waitFor()
  await screenshot(first, 'cities-loading')
  const second = await open('/cities/')
  await second.getByText('Waiting for another tab').waitFor()
  answer()

  await Promise.all([
    enter(first, SHANGHAI, 'name', 'Hu'),
    enter(second, ISTANBUL, 'name', 'Byzantium'),
  ])
  for (const page of [first, second]) {
    await saved(page)
    await firstNames(page, 2).toEqual(['Hu', 'Byzantium'])
    await noticesOf(page).toEqual([])
  }
  await first.reload()
  await firstNames(first, 2).toEqual(['Hu', 'Byzantium'])
  expect(downloads()).toBe(1)
})

test('a second tab waits for a download whose first save has failed', async ({ profile, open }) => {
  const downloads = countDownloads(profile)
  const first = await profile.newPage()
  await addFailures(first, { isFull: true })
  await first.goto('/cities/')
  await statusOf(first).toBe('Not saved')
  const second = await open('/cities/')
  await second.getByText('Waiting for another tab').waitFor()

  await first.evaluate(() => (storage.isFull = false))
  await enter(first, SHANGHAI, 'name', 'Hu')
  await saved(first)
  await firstNames(second, 1).toEqual(['Hu'])
  expect(downloads()).toBe(1)
})

test('saved cities that cannot be read for a while are not downloaded again', async ({
  profile,
  open,
}) => {
  const page = await ready(open('/cities/'))
  await enter(page, SHANGHAI, 'name', 'Hu')
  await saved(page)
  const downloads = countDownloads(profile)
  await addFailures(page, { isUnreadable: true })
  await page.reload()
  await page.getByText('The cities could not be loaded.').waitFor()

  await page.evaluate(() => (storage.isUnreadable = false))
  await button(page, 'Try again').click()
  await firstNames(page, 1).toEqual(['Hu'])
  await noticesOf(page).toEqual([])
  expect(downloads()).toBe(0)
})

test('a download that is broken or cut short can be tried again', async ({ profile, open }) => {
  const bodies = ['no cities\n', '{"id":1,"name":"Ur","country":"IQ","population":1}\n']
  await profile.route('**/*.jsonl', (route) =>
    bodies.length > 0 ? route.fulfill({ body: bodies.shift()! }) : route.continue(),
  )
  const page = await open('/cities/')
  await page.getByRole('alert').getByText('The cities could not be loaded.').waitFor()
  await screenshot(page, 'cities-failed')
  await Promise.all([page.waitForResponse('**/*.jsonl'), button(page, 'Try again').click()])
  await button(page, 'Try again').click()
  await firstNames(page, 1).toEqual(['Shanghai'])
  expect(await page.getByRole('alert').count()).toBe(0)
})

test('the cities come back when the site’s data is cleared under an open tab', async ({
  profile,
  open,
}) => {
  const page = await ready(open('/cities/'))
  await saved(page)
  const devtools = await profile.newCDPSession(page)
  const { origin } = new URL(page.url())
  // If `localStorage` went too, its event might reset the tab before the edit, or after it.
  await devtools.send('Storage.clearDataForOrigin', { origin, storageTypes: 'indexeddb' })
  await enter(page, SHANGHAI, 'name', 'Hu')
  await noticesOf(page).toEqual([expect.stringMatching(/^The saved data was cleared/)])
  await firstNames(page, 1).toEqual(['Shanghai'])
  await saved(page)
})

test('saved cities that are damaged are put aside, and downloaded again', async ({ open }) => {
  const page = await ready(open('/cities/'))
  await saved(page)
  await page.evaluate(async () => {
    const request = indexedDB.open('bough')
    await new Promise((resolve) => request.addEventListener('success', resolve))
    const transaction = request.result.transaction(['heads', 'pieces'], 'readwrite')
    transaction.objectStore('pieces').clear()
    transaction
      .objectStore('heads')
      .put({ id: 'a', series: 'a', last: 0, text: '{' }, 'bough-cities')
    await new Promise((resolve) => transaction.addEventListener('complete', resolve))
  })
  await page.close()
  const next = await ready(open('/cities/'))
  await saved(next)
  await firstNames(next, 1).toEqual(['Shanghai'])
  await noticesOf(next).toEqual([expect.stringMatching(/^Some of your earlier work/)])
})

test('on a full storage each edit shows as not saved, until a save works', async ({
  profile,
  open,
}) => {
  await addFailures(profile)
  const page = await ready(open('/cities/'))
  await saved(page)
  await page.evaluate(() => (storage.isFull = true))
  for (const name of ['Hu', 'Shen']) {
    await enter(page, SHANGHAI, 'name', name)
    await statusOf(page).toBe('Not saved')
    await lastSave(page).toBe('failed')
    await noticesOf(page).toEqual([expect.stringMatching(/^There is no room to save your changes/)])
  }
  await screenshot(page, 'cities-full')

  await page.evaluate(() => (storage.isFull = false))
  await enter(page, ISTANBUL, 'name', 'Byzantium')
  await saved(page)
  await noticesOf(page).toEqual([])
  await page.reload()
  await firstNames(page, 2).toEqual(['Shen', 'Byzantium'])
})

test('the winner of a clash shows as saved, with a notice that passes', async ({
  profile,
  open,
}) => {
  await addFailures(profile)
  const winner = await ready(open('/cities/'))
  await saved(winner)
  const loser = await ready(open('/cities/'))
  // The failure holds the first edit back, so that it is saved later than the other tab's.
  await winner.evaluate(() => (storage.isFull = true))
  await enter(winner, SHANGHAI, 'name', 'Hu')
  await statusOf(winner).toBe('Not saved')
  await enter(loser, SHANGHAI, 'name', 'Shen')
  await saved(loser)
  await winner.evaluate(() => (storage.isFull = false))
  await enter(winner, ISTANBUL, 'name', 'Byzantium')

  await saved(winner)
  await lastSave(winner).not.toBe('failed')
  await firstNames(loser, 2).toEqual(['Hu', 'Byzantium'])
  await noticesOf(winner).toEqual([
    expect.stringMatching(/^The same thing was changed in two tabs/),
  ])
  await winner.clock.setFixedTime(Date.now() + 60_000)
  await enter(winner, ISTANBUL, 'name', 'Constantinople')
  await noticesOf(winner).toEqual([])
})

test.for(Object.entries({ desktop: DESKTOP, phone: PHONE }))(
  'it fits a %s',
  async ([name, viewport], { open }) => {
    const page = await ready(open('/cities/', viewport))
    await saved(page)
    await page.getByLabel('Select Shanghai').check()
    await enter(page, ISTANBUL, 'population', '15,655,924')
    await saved(page)
    expect(await horizontalOverflow(page)).toBe(0)
    await screenshot(page, `cities-${name}`)
  },
)
