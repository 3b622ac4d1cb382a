import type { Browser, Locator, Page } from 'playwright-core'
import { expect } from 'vitest'
import type { probe as Probe } from './puck-app/probe'
import { servePuck } from './puck-app/serve.js'
import { screenshot, test } from './test-support/harness'

declare const probe: typeof Probe

const OTHERS = Array.from({ length: 17 }, (_, at) => `Block ${at + 3}`)
const TYPED = 'Block 1, with some more words'

async function drag(page: Page, from: Locator, to: Locator) {
  const start = (await from.boundingBox())!
  const end = (await to.boundingBox())!
  await page.mouse.move(start.x + start.width / 2, start.y + start.height / 2)
  await page.mouse.down()
  await page.mouse.move(start.x + start.width / 2, start.y + start.height / 2 + 8, { steps: 4 })
  // Puck starts a drag, and picks its target, only after a delay.
  await page.waitForTimeout(500)
  await page.mouse.move(end.x + end.width / 2, end.y + end.height * 0.8, { steps: 25 })
  await page.waitForTimeout(500)
  await page.mouse.up()
}

/** Types, drags, undoes and redoes. Gives Puck's document after each, and what the browser complained of. */
async function edit(browser: Browser, puck: Awaited<ReturnType<typeof servePuck>>, hook: string) {
  const page = await puck.open(browser, `${hook}&counted&blocks=20`)
  const complaints: string[] = []
  page.on('pageerror', (error) => complaints.push(error.message))
  page.on('console', (message) => {
    const isComplaint = ['warning', 'error'].includes(message.type())
    if (isComplaint && !message.text().includes('ERR_BLOCKED_BY_CLIENT'))
      complaints.push(message.text())
  })
  const canvas = page.frameLocator('iframe')
  const block = (title: string) => canvas.getByRole('heading', { name: title, exact: true })
  const field = page.getByRole('textbox', { name: 'Text' })
  const documents: unknown[] = []
  async function expectTitles(...titles: string[]) {
    await expect.poll(() => canvas.locator('h2').allTextContents()).toEqual([...titles, ...OTHERS])
    // Puck makes an undo step once it has been left alone for a while.
    await page.waitForTimeout(1000)
    documents.push(await page.evaluate(() => probe.data))
  }

  await page.evaluate(() => probe.mount())
  await block('Block 1').click({ force: true })
  await field.press('End')
  await field.pressSequentially(TYPED.slice('Block 1'.length, -5))
  const runsBefore = await page.evaluate(() => probe.selectorRuns)
  await field.pressSequentially(TYPED.slice(-5))
  await expectTitles('Block 0', TYPED, 'Block 2')
  const selectorRuns = (await page.evaluate(() => probe.selectorRuns)) - runsBefore

  await drag(page, block('Block 0'), block('Block 2'))
  await expectTitles(TYPED, 'Block 2', 'Block 0')
  await screenshot(page, `puck-${hook}`)
  await page.getByRole('button', { name: 'undo' }).click()
  await expectTitles('Block 0', TYPED, 'Block 2')
  await page.getByRole('button', { name: 'redo' }).click()
  await expectTitles(TYPED, 'Block 2', 'Block 0')
  await block('Block 2').click({ force: true })
  await expect.poll(() => field.inputValue()).toBe('Block 2')
  await page.close()
  return { documents, complaints, selectorRuns }
}

test.for(['production', 'development'] as const)(
  "in %s, Puck types, drags and undoes with useRoutedStore as it does with zustand's hook",
  async (mode, { browser, onTestFinished }) => {
    const puck = await servePuck(mode)
    onTestFinished(() => puck.close())
    const plain = await edit(browser, puck, 'zustand')
    const routed = await edit(browser, puck, 'routed')
    expect(routed.documents).toEqual(plain.documents)
    expect(new Set(routed.complaints)).toEqual(new Set(plain.complaints))
    // In development the skipped selectors run too, to be checked.
    if (mode === 'development') return
    expect(routed.selectorRuns).toBeLessThan(0.6 * plain.selectorRuns)
  },
)
