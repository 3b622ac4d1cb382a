import { mkdtemp, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { createServer } from 'vite'
import { expect } from 'vitest'
import { DESKTOP, horizontalOverflow, PHONE, screenshot, test } from './test-support/harness'
import { EXAMPLES } from './test-support/serve-examples'

test.for(Object.entries({ desktop: DESKTOP, phone: PHONE }))(
  'the landing page fits a %s',
  async ([name, viewport], { open }) => {
    const page = await open('/', viewport)
    expect(await horizontalOverflow(page)).toBe(0)
    await screenshot(page, `landing-${name}`, { fullPage: true })
  },
)

test('a cold dev server leads to each app, with one React and no reload', async ({
  open,
  onTestFinished,
}) => {
  const cacheDir = await mkdtemp(join(EXAMPLES, 'node_modules/.vite-test-'))
  const server = await createServer({
    root: EXAMPLES,
    cacheDir,
    logLevel: 'warn',
    server: { host: '127.0.0.1', port: 0, watch: null },
  })
  onTestFinished(async () => {
    await server.close()
    await rm(cacheDir, { recursive: true, force: true })
  })
  await server.listen()
  const optimizer = server.environments.client.depsOptimizer!
  const known = () =>
    Object.keys({ ...optimizer.metadata.optimized, ...optimizer.metadata.discovered }).sort()
  await optimizer.scanProcessing
  const scanned = known()

  const page = await open(server.resolvedUrls!.local[0]!)
  const reactUrls = new Set<string>()
  page.on('request', (request) => {
    if (/\/react\.js\b/.test(request.url())) reactUrls.add(request.url())
  })
  for (const [app, content] of Object.entries({
    Atlas: 'Switzerland',
    Board: 'Backlog',
    Inspector: 'repository',
    Cities: 'All countries',
  })) {
    await page.getByRole('link', { name: app }).click()
    await page.getByRole('heading', { name: app, level: 1 }).waitFor()
    await page.getByText(content).first().waitFor()
    await page.getByRole('link', { name: 'bough', exact: true }).click()
  }
  // Vite reloads the page when it meets a dependency that its first scan missed.
  expect(known()).toEqual(scanned)
  expect(reactUrls.size).toBe(1)
  await page.close()
})
