import { readdirSync } from 'node:fs'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Page } from 'playwright-core'
import { preview } from 'vite'
import { beforeAll, expect } from 'vitest'
import { read } from '../../site/src/repository'
import { indexIn } from '../../site/src/sidebar'
import {
  DESKTOP,
  test as base,
  horizontalOverflow,
  PHONE,
  screenshot,
} from './test-support/harness'
import { buildSite, startDevServer } from './test-support/site'

// Many hosts put a site below a path, which is the harder case for its links.
const BASE = '/manual/'
let folder: string
let site: string

beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'bough-site-'))
  await buildSite(folder, BASE)
  const server = await preview({
    configFile: false,
    appType: 'mpa',
    base: BASE,
    build: { outDir: folder },
    preview: { host: '127.0.0.1', port: 0 },
  })
  site = server.resolvedUrls!.local[0]!
  return async () => {
    await server.close()
    await rm(folder, { recursive: true, force: true })
  }
}, 300_000)

/** In every test, a request to another host is stopped, and fails the test. */
const test = base.extend<{ staysAtHome: void }>({
  staysAtHome: [
    async ({ profile }, provide) => {
      const elsewhere: string[] = []
      await profile.route(
        ({ hostname }) => hostname !== '127.0.0.1',
        (route) => {
          elsewhere.push(route.request().url())
          return route.abort()
        },
      )
      await provide()
      expect(elsewhere, 'requests to other hosts').toEqual([])
    },
    { auto: true },
  ],
})

const titleOf = (page: Page) => page.getByRole('main').getByRole('heading', { level: 1 })

/** Buttons do nothing until Vue has taken over the page. */
async function whenInteractive(page: Page): Promise<Page> {
  await page.waitForFunction(() => '__vue_app__' in document.querySelector('#app')!)
  return page
}

async function searchFor(page: Page, words: string) {
  await page.getByRole('button', { name: 'Search' }).click()
  await page.getByRole('searchbox').fill(words)
  return page
    .getByRole('option')
    .getByRole('link', { name: new RegExp(`${words}$`) })
    .first()
}

test('the home page is the README, with its picture', async ({ open }) => {
  const page = await whenInteractive(await open(site))
  expect(await titleOf(page).innerText()).toMatch(/^bough/)
  const picture = page.getByRole('main').getByRole('img').first()
  expect(await picture.evaluate((image: HTMLImageElement) => image.naturalWidth)).toBeGreaterThan(0)
})

test("the sidebar has the README's groups, and leads to each page", async ({ open }) => {
  const page = await whenInteractive(await open(site))
  const sidebar = page.getByRole('navigation', { name: 'Sidebar Navigation' })
  const groups = indexIn(read('README.md'))
  expect(await sidebar.locator('h2').allInnerTexts()).toEqual(groups.map(({ title }) => title))
  for (const { title, file } of groups.flatMap(({ pages }) => pages)) {
    await sidebar.getByRole('link', { name: title, exact: true }).click()
    const heading = /^# (.+)/.exec(read(file))![1]!.replaceAll('`', '')
    await expect.poll(() => titleOf(page).innerText()).toContain(heading)
  }
})

test('search finds a heading, and goes to it', async ({ open }) => {
  const page = await whenInteractive(await open(site))
  const result = await searchFor(page, 'Two promises')
  await result.waitFor()
  await screenshot(page, 'site-search')
  await result.click()
  await page.waitForURL(`${site}CONTRIBUTING.html#two-promises`)
  await page.getByRole('heading', { name: 'Two promises' }).waitFor()
})

test.for(['IndexedDB', 'indexeddb'])(
  'a search for %s gives the guide first, and the stored format later',
  async (word, { open }) => {
    const page = await whenInteractive(await open(site))
    await searchFor(page, word)
    const results = page.getByRole('option').getByRole('link')
    await results.first().waitFor()
    const files = await results.evaluateAll((links: HTMLAnchorElement[]) =>
      links.map(({ pathname }) => pathname.split('/').at(-1)),
    )
    expect(files[0]).toBe('indexed-db.html')
    expect(files).toContain('stored-format.html')
  },
)

test("a link to an app's folder and on to its source shows that source", async ({ open }) => {
  const page = await whenInteractive(await open(`${site}examples/`))
  await page.getByRole('main').getByRole('link', { name: 'atlas', exact: true }).click()
  await page.getByRole('link', { name: 'store.ts', exact: true }).click()
  await expect.poll(() => titleOf(page).innerText()).toContain('examples/atlas/src/store.ts')
  expect(await page.locator('pre').textContent()).toBe(
    read('examples/atlas/src/store.ts').trimEnd(),
  )
})

test.for(
  Object.entries({
    Atlas: 'Switzerland',
    Board: 'Backlog',
    Inspector: 'repository',
    Cities: 'Shanghai',
  }),
)('%s opens with its data, and there is a way back', async ([app, content], { open }) => {
  const page = await whenInteractive(await open(`${site}examples/`))
  await page.getByRole('link', { name: `Open ${app}` }).click()
  await page.getByRole('heading', { name: app, level: 1 }).waitFor()
  await page
    .getByText(content)
    .or(page.locator(`input[value="${content}"]`))
    .first()
    .waitFor()
  await page.getByRole('link', { name: 'bough', exact: true }).click()
  await page.getByRole('link', { name: 'Read the manual' }).click()
  await page.waitForURL(site)
})

test('an example works: an edit is shown, and undone', async ({ open }) => {
  const page = await whenInteractive(await open(site))
  await page.getByRole('link', { name: 'Live examples' }).click()
  await page.getByRole('link', { name: 'Atlas' }).click()
  const name = page.getByLabel('Common name', { exact: true })
  const before = await name.inputValue()
  await name.fill('Atlantis')
  await page.getByRole('heading', { name: 'Atlantis' }).waitFor()
  await page.getByRole('button', { name: 'Undo' }).click()
  await expect.poll(() => name.inputValue()).toBe(before)
})

test('every page fits a phone, where the sidebar is a menu', async ({ open }) => {
  const page = await open(site, PHONE)
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  const pages = files.filter((file) => file.endsWith('.html') && !file.startsWith('apps'))
  expect(pages).toContain('docs/api.html')
  const tooWide: string[] = []
  for (const file of pages) {
    await page.goto(site + file)
    if ((await horizontalOverflow(await whenInteractive(page))) > 0) tooWide.push(file)
  }
  expect(tooWide).toEqual([])
  await page.goto(site)
  await (await whenInteractive(page)).getByRole('button', { name: 'Menu' }).click()
  await page.locator('.VPSidebar').getByRole('link', { name: 'Paths', exact: true }).click()
  await page.waitForURL(`${site}docs/paths.html`)
})

test.for(['light', 'dark'] as const)('it follows a %s system', async (colorScheme, { open }) => {
  const page = await open('about:blank')
  await page.emulateMedia({ colorScheme })
  for (const [name, viewport] of Object.entries({ desktop: DESKTOP, phone: PHONE })) {
    await page.setViewportSize(viewport)
    await page.goto(`${site}docs/derive.html`)
    await whenInteractive(page)
    const diagram = page.locator('.diagram:visible')
    expect(await diagram.getAttribute('class')).toContain(colorScheme)
    await screenshot(page, `site-${name}-${colorScheme}`)
  }
})

test('the dev server has the pages, the search and the apps', async ({ open, onTestFinished }) => {
  const { url, stop } = await startDevServer()
  onTestFinished(stop)
  const page = await whenInteractive(await open(url))
  await (await searchFor(page, 'Two promises')).click()
  await page.getByRole('heading', { name: 'Two promises' }).waitFor()
  await page.getByRole('link', { name: 'Live examples' }).click()
  await page.getByRole('link', { name: 'Board' }).click()
  await page.getByText('Backlog').first().waitFor()
  await page.close()
})
