// Builds the files that docs/frameworks.md shows, with the layout and pages of `next-app` around them.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { chromium, type Browser, type Page } from 'playwright-core'
import { beforeAll, expect, inject, onTestFinished, test } from 'vitest'
import { CHROMIUM_ARGS, findChromium } from '../../../scripts/find-chromium.js'
import { blocksOf, pages, writeBlock } from '../../test-support/docs-pages'
import { createApp, install, pinned, program, versionOf } from '../../test-support/scratch-app'
import { env, run } from '../../test-support/shell'

const PACKAGES = ['next', 'react', 'react-dom', 'zustand', 'immer', '@types/react', '@types/node']

let url: string
let browser: Browser

beforeAll(async () => {
  const app = createApp('next-app')
  const manual = pages.find(({ page }) => page === 'docs/frameworks.md')!
  for (const block of blocksOf(manual.page, manual.text)) writeBlock(app, block)
  install(
    app,
    inject('tarball'),
    `typescript@${versionOf('typescript-5')}`,
    ...PACKAGES.map(pinned),
  )
  run(app, program(app, 'next'), 'build')

  const server = spawn(program(app, 'next'), ['start', '--hostname', '127.0.0.1', '--port', '0'], {
    cwd: app,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  for await (const line of createInterface(server.stdout)) {
    url ??= /http:\/\/127\.0\.0\.1:\d+/.exec(line)?.[0]
    if (line.includes('Ready')) break
  }
  server.stdout.resume()
  return async () => {
    if (server.kill()) await once(server, 'exit')
  }
})

beforeAll(async () => {
  browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_ARGS })
  return () => browser.close()
})

async function visit(page: Page, path: string) {
  await page.goto(url + path)
  await page.locator('body[data-hydrated]').waitFor()
}

/** Opens a path in a fresh profile. Any other error there than those expected fails the test. */
async function open(path: string, expectedErrors: unknown[] = []): Promise<Page> {
  const page = await browser.newPage()
  page.setDefaultTimeout(120_000)
  const errors: string[] = []
  page.on('pageerror', (error) => errors.push(error.message))
  page.on('console', (message) => {
    if (message.type() === 'error') errors.push(`${message.text()} at ${message.location().url}`)
  })
  onTestFinished(async () => {
    await page.close()
    expect(errors, 'errors in the browser').toEqual(expectedErrors)
  })
  await visit(page, path)
  return page
}

const htmlOf = async (path: string) => (await fetch(url + path)).text()

test("each request's HTML has that request's data", async () => {
  const pagesOfHtml = await Promise.all(['/docs/1', '/docs/2', '/docs/3'].map(htmlOf))
  const titles = pagesOfHtml.map((html) => /<input[^>]* value="([^"]*)"/.exec(html)?.[1])
  expect(titles).toEqual(['Document 1', 'Document 2', 'Document 3'])
})

test('the store of a request hydrates, takes an edit, and gives way to the next', async () => {
  const page = await open('/docs/1')
  expect(await page.getByRole('heading').textContent()).toBe('By Guest')
  await page.getByLabel('Title').fill('Edited')
  // React sets the attribute when it renders, and typing alone does not.
  await page.locator('input[value="Edited"]').waitFor()

  await page.getByRole('link').click()
  await page.locator('input[value="Document 2"]').waitFor()
  expect(await htmlOf('/docs/1')).toContain('value="Document 1"')
})

test('a persisted store hydrates from its defaults, and then shows what was saved', async () => {
  const page = await open('/docs/1')
  await page.getByRole('button', { name: 'light' }).click()
  await page.getByRole('button', { name: 'dark' }).waitFor()

  await visit(page, '/docs/1')
  await page.getByRole('button', { name: 'dark' }).waitFor()
  expect(await htmlOf('/docs/1')).toContain('<button>light</button>')
})

test('a hydration error would be noticed', async () => {
  const page = await open('/mismatch', [expect.stringContaining('React error #418')])
  expect(await page.getByRole('main').textContent()).toBe('object')
})

test('a Server Component can call every entry but bough/react', async () => {
  const page = await open('/entries')
  expect(await page.getByRole('main').textContent()).toBe('ab')
})

test('a Server Component that calls a hook is told that the hook is on the client', async () => {
  expect(await htmlOf('/hook-on-server')).toMatch(/<main>[^<]*useLocalSlice is on the client/)
})
