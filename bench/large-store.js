// Times saving and loading a large store in Chromium's IndexedDB, on disk, with the storage's own time.
// Usage: node bench/large-store.js [chats] [entities] [--factor 10] [--rounds 5] [--only bough,zustand]
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { chromium } from 'playwright-core'
import { build } from 'vite'
import { CHROMIUM_ARGS, findChromium } from '../scripts/find-chromium.js'
import { formatRatio, formatTime, printHeading, printTable } from './harness/print.js'
import { quartiles, ratioOf } from './harness/statistics.js'
import { STORES } from './large-store/data.js'

const text = { type: 'string' }
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { factor: text, rounds: text, only: text },
})
const factor = Number(values.factor ?? 1)
const rounds = Number(values.rounds ?? 5)
const EDITS = factor > 1 ? 2 : 5

const { output } = await build({
  configFile: false,
  logLevel: 'error',
  define: { 'process.env.NODE_ENV': '"production"' },
  build: {
    write: false,
    minify: false,
    target: 'esnext',
    rolldownOptions: {
      input: fileURLToPath(new URL('large-store/page.js', import.meta.url)),
      preserveEntrySignatures: 'strict',
    },
  },
})
const PAGE = `<script type="module">import * as api from '/page.js'; window.api = api</script>`
const server = createServer(({ url }, response) => {
  const [type, body] = url === '/page.js' ? ['javascript', output[0].code] : ['html', PAGE]
  response.writeHead(200, { 'Content-Type': `text/${type}; charset=utf-8` }).end(body)
})
await once(server.listen(0, '127.0.0.1'), 'listening')

/** Loads a store in a new tab, and gives `act` the time of that and a way to call the page. */
async function visit(profile, contender, name, act) {
  const page = await profile.newPage()
  const call = (...message) =>
    page.evaluate(([method, ...rest]) => window.api[method](...rest), message)
  try {
    await page.goto(`http://127.0.0.1:${server.address().port}/`)
    await act(await call('load', contender, name, factor), call)
  } finally {
    await page.close()
  }
}

async function measure(profile, name, contenders) {
  const entries = contenders.map((contender) => ({
    contender,
    loads: [],
    edits: [],
    watched: [],
    shown: [],
  }))
  async function inTurn(order, act) {
    for (const entry of order.filter(({ error }) => !error)) {
      await visit(profile, entry.contender, name, (...page) => act(entry, ...page)).catch(
        (error) => (entry.error = error.message.split('\n')[0]),
      )
    }
  }

  await inTurn(entries, async (entry, _, call) => {
    entry.fill = await call('fill')
    await call('edit', (entry.turn = 1))
  })
  for (let round = 0; round < rounds; round++) {
    await inTurn(round % 2 ? entries.toReversed() : entries, async (entry, load, call) => {
      await call('check', entry.turn)
      entry.loads.push(load)
      entry.watched.push(await call('watchEdit', ++entry.turn))
      for (let edit = 0; edit < EDITS; edit++) entry.edits.push(await call('edit', ++entry.turn))
    })
  }
  await inTurn(entries, async (entry, _, inFollower) => {
    if (!(await inFollower('follow'))) return
    await visit(profile, entry.contender, name, async (_, call) => {
      for (let edit = 0; edit < rounds; edit++) {
        const start = await call('editForOtherTab', ++entry.turn)
        entry.shown.push((await inFollower('awaitEdit', entry.turn)) - start)
      }
    })
  })
  return entries
}

function printStore(name, entries) {
  const base = entries.find(({ contender, error }) => contender === 'bough' && !error)
  const median = (samples) => quartiles(samples).median
  const timed = (entry, field) => [
    formatTime(median(entry[field])),
    base && base !== entry
      ? formatRatio(ratioOf({ samples: entry[field] }, { samples: base[field] }))
      : '',
  ]
  const lines = entries.map((entry) => {
    if (entry.error) return [entry.contender, `**FAILED** ${entry.error}`]
    const bytes = median(entry.watched.map((watched) => watched.bytes))
    return [
      entry.contender,
      ...timed(entry, 'edits'),
      `${(bytes / 1000).toLocaleString('en', { maximumSignificantDigits: 3 })} kB`,
      formatTime(median(entry.watched.map(({ longestTask }) => longestTask))),
      ...timed(entry, 'loads'),
      formatTime(entry.fill),
      entry.shown.length > 0 ? formatTime(median(entry.shown)) : '',
    ]
  })
  console.log(`\n## ${STORES[name].title(STORES[name].size * factor)}`)
  const heads = [
    'One edit',
    'Ratio',
    'Written',
    'Longest task',
    'Load',
    'Ratio',
    'First save',
    'In another tab',
  ]
  printTable(['Contender', ...heads], lines)
}

const isWanted = (contender) =>
  !values.only || values.only.split(',').some((start) => contender.toLowerCase().startsWith(start))
const folder = mkdtempSync(join(tmpdir(), 'bough-bench-'))
const options = { executablePath: findChromium(), args: CHROMIUM_ARGS }
const profile = await chromium.launchPersistentContext(folder, options)
const [blank] = profile.pages()
await blank.goto(`http://127.0.0.1:${server.address().port}/`)
const contenders = (await blank.evaluate(() => window.api.NAMES)).filter(isWanted)

printHeading(
  'A large store in IndexedDB',
  `Chromium ${profile.browser().version()}`,
  `medians of ${rounds} rounds. In each, every contender loads in a new tab, makes one edit that is ` +
    `watched for its longest task and its bytes, and then ${EDITS} that are timed.`,
)
for (const name of positionals.length > 0 ? positionals : Object.keys(STORES)) {
  const entries = await measure(profile, name, contenders)
  printStore(name, entries)
  if (entries.some(({ error }) => error)) process.exitCode = 1
}
await profile.close()
server.close()
rmSync(folder, { recursive: true })
