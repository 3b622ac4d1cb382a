// Times Puck, a real editor, with zustand's `useStore` and with `useRoutedStore` in its place.
// Usage: node bench/puck.js [blocks] [rounds]
import { chromium } from 'playwright-core'
import { CHROMIUM_ARGS, findChromium } from '../scripts/find-chromium.js'
import { servePuck } from '../test/browser/puck-app/serve.js'
import { formatRatio, formatTime, printHeading, printTable } from './harness/print.js'
import { quartiles, ratioOf } from './harness/statistics.js'

const [blocks = 200, rounds = 5] = process.argv.slice(2).map(Number)
const HOOKS = ['routed', 'zustand']
const WARM_UP_KEYS = 40
const KEYS = 20

const puck = await servePuck('production')
const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_ARGS })

/** Opens the editor. `time(work)` gives the milliseconds for which the work kept the main thread busy. */
async function openEditor(query) {
  const page = await puck.open(browser, `${query}&blocks=${blocks}`)
  const session = await page.context().newCDPSession(page)
  await session.send('Performance.enable', { timeDomain: 'threadTicks' })
  async function busyTime() {
    const { metrics } = await session.send('Performance.getMetrics')
    return 1000 * metrics.find(({ name }) => name === 'TaskDuration').value
  }
  const headings = page.frameLocator('iframe').locator('h2')
  let title = 'Block 1'
  return {
    page,
    async time(work) {
      const before = await busyTime()
      await work()
      // Puck does some of its work in timers.
      await page.waitForTimeout(400)
      return (await busyTime()) - before
    },
    async mount() {
      await page.evaluate(() => window.probe.mount())
      await headings.nth(blocks - 1).waitFor({ state: 'attached' })
    },
    async select() {
      await headings.nth(1).click({ force: true })
      await page.getByRole('textbox', { name: 'Text' }).press('End')
    },
    async type(count) {
      title += 'x'.repeat(count)
      await page.keyboard.type('x'.repeat(count), { delay: 20 })
      await headings.getByText(title, { exact: true }).waitFor()
    },
  }
}

async function timeMount(hook) {
  const editor = await openEditor(hook)
  const ms = await editor.time(() => editor.mount())
  await editor.page.close()
  return ms
}

async function warmEditor(query) {
  const editor = await openEditor(query)
  await editor.mount()
  await editor.select()
  await editor.type(WARM_UP_KEYS)
  return editor
}

async function countRuns(hook) {
  const editor = await warmEditor(`${hook}&counted`)
  const { page } = editor
  const readCount = () => page.evaluate(() => window.probe.selectorRuns)
  const before = await readCount()
  await editor.type(KEYS)
  const runs = ((await readCount()) - before) / KEYS
  await page.close()
  return Math.round(runs)
}

/** The two hooks take turns, and swap their order in each round. */
async function timeRow(name, timeOnce) {
  const entries = HOOKS.map((hook) => ({ hook, samples: [] }))
  for (let round = 0; round < rounds; round++) {
    for (const { hook, samples } of round % 2 ? entries.toReversed() : entries) {
      samples.push(await timeOnce(hook))
    }
  }
  const times = entries.map(({ samples }) => formatTime(quartiles(samples).median))
  return [name, ...times, formatRatio(ratioOf(entries[1], entries[0]))]
}

const lines = [await timeRow('Mounting', timeMount)]
const editors = { routed: await warmEditor('routed'), zustand: await warmEditor('zustand') }
lines.push(
  await timeRow('A keystroke', async (hook) => {
    const editor = editors[hook]
    return (await editor.time(() => editor.type(KEYS))) / KEYS
  }),
  ['Selector runs in a keystroke', await countRuns('routed'), await countRuns('zustand')],
)

printHeading(
  `Puck with ${blocks} blocks`,
  `Chromium ${browser.version()}`,
  `the main thread’s processor time, with layout, in ${rounds} rounds.`,
)
printTable(['Work', 'useRoutedStore', 'useStore', 'Ratio'], lines)
await browser.close()
await puck.close()
