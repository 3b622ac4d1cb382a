// Measures a large store in Chromium's IndexedDB, on disk, with the storage's own time.
import { parseArgs } from 'node:util'
import { readPhoto } from './data/photo.js'
import { openProfile } from './harness/disk-profile.js'
import { formatBytes, formatRatio, formatTime, printHeading, printTable } from './harness/print.js'
import { quartiles, ratioOf } from './harness/statistics.js'
import { STORES } from './large-store/data.js'

const USAGE = `Usage: node bench/large-store.js [chats] [images] [entities] [options]

  --measure a,b   Only some of: load (time and heap), save, tabs, typing
  --only a,b      Only contenders whose name starts with one of these, as in "bough,zustand with idb"
  --factor 10     That many times the data. 0.5 gives half
  --rounds 5      How often each contender loads`

const text = { type: 'string' }
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { measure: text, only: text, factor: text, rounds: text, help: { type: 'boolean' } },
})
const MEASURES = ['load', 'save', 'tabs', 'typing']
const measures = values.measure?.split(',') ?? MEASURES
const names = positionals.length > 0 ? positionals : Object.keys(STORES)
const isUnderstood =
  measures.every((one) => MEASURES.includes(one)) && names.every((one) => one in STORES)
if (values.help || !isUnderstood) {
  console.log(USAGE)
  process.exit(isUnderstood ? 0 : 1)
}
const factor = Number(values.factor ?? 1)
const rounds = Number(values.rounds ?? 5)
const EDITS = factor > 1 ? 2 : 5
const TYPING_SECONDS = 6
/** On the other stores, these would be the same as plain bough. */
const ONLY_FOR = { 'bough, in an array': 'entities', 'bough, text alone': 'images' }

const formatShare = (share) => `${(share * 100).toFixed(1)}%`
const formatKilobytes = (bytes) =>
  `${(bytes / 1000).toLocaleString('en', { maximumSignificantDigits: 3 })} kB`

/** How the median of each column is printed. Those that are `compared` get their ratio to bough's too. */
const COLUMNS = {
  'One edit': { format: formatTime, compared: true },
  Written: { format: formatKilobytes },
  'Longest task': { format: formatTime },
  Load: { format: formatTime, compared: true },
  Heap: { format: formatBytes, compared: true },
  'First save': { format: formatTime },
  'In another tab': { format: formatTime },
  'Busy typing': { format: formatShare },
  'Busy when hidden': { format: formatShare },
}

const profile = await openProfile(new URL('large-store/page.js', import.meta.url))

/** Loads a store in a new tab, and gives `act` that tab and the time of the load. */
async function visit(contender, name, act) {
  const tab = await profile.open()
  try {
    await act(tab, await tab.call('load', contender, name, factor))
  } finally {
    await tab.close()
  }
}

async function measure(name, contenders) {
  const entries = contenders.map((contender) => ({ contender, turn: 1, samples: {} }))
  async function inTurn(order, act) {
    for (const entry of order.filter(({ error }) => !error)) {
      const note = (column, sample) => (entry.samples[column] ??= []).push(sample)
      await visit(entry.contender, name, (tab, loadTime) =>
        act({ entry, note, tab, loadTime }),
      ).catch((error) => (entry.error = error.message.split('\n')[0]))
    }
  }

  await inTurn(entries, fill)
  if (measures.includes('load') || measures.includes('save')) {
    for (let round = 0; round < rounds; round++) {
      await inTurn(round % 2 ? entries.toReversed() : entries, loadAndSave)
    }
  }
  if (measures.includes('tabs')) await inTurn(entries, (follower) => followOtherTab(follower, name))
  // This comes last, since a contender may close with keys that it has not saved.
  if (measures.includes('typing')) await inTurn(entries, type)
  return entries
}

async function fill({ entry, note, tab }) {
  note('First save', await tab.call('fill', readPhoto()))
  await tab.call('edit', entry.turn)
}

async function loadAndSave({ entry, note, tab, loadTime }) {
  await tab.call('check', entry.turn)
  if (measures.includes('load')) {
    note('Load', loadTime)
    note('Heap', await tab.heap())
  }
  if (!measures.includes('save')) return
  const { bytes, longestTask } = await tab.call('watchEdit', ++entry.turn)
  note('Written', bytes)
  note('Longest task', longestTask)
  for (let edit = 0; edit < EDITS; edit++) note('One edit', await tab.call('edit', ++entry.turn))
}

async function followOtherTab({ entry, note, tab }, name) {
  if (!(await tab.call('follow'))) return
  await visit(entry.contender, name, async (writer) => {
    for (let edit = 0; edit < rounds; edit++) {
      const start = await writer.call('editForOtherTab', ++entry.turn)
      note('In another tab', (await tab.call('awaitEdit', entry.turn)) - start)
    }
  })
}

async function type({ entry, note, tab }) {
  await tab.call('check', entry.turn)
  const busyWhen = (visibility) =>
    tab.busyDuring(() => tab.call('type', entry.turn, TYPING_SECONDS, visibility))
  note('Busy typing', await busyWhen('visible'))
  note('Busy when hidden', await busyWhen('hidden'))
}

function printStore(name, entries) {
  const base = entries.find(({ contender, error }) => contender === 'bough' && !error)
  const columns = Object.keys(COLUMNS).filter((column) =>
    entries.some(({ samples }) => samples[column]),
  )
  function cellOf(entry, column) {
    const samples = entry.samples[column]
    if (!samples) return ''
    const { format, compared } = COLUMNS[column]
    const median = format(quartiles(samples).median)
    if (!compared || !base || base === entry) return median
    return `${median}, ${formatRatio(ratioOf({ samples }, { samples: base.samples[column] }))}`
  }
  const lines = entries.map((entry) => [
    entry.contender,
    ...(entry.error
      ? [`**FAILED** ${entry.error}`]
      : columns.map((column) => cellOf(entry, column))),
  ])
  console.log(`\n## ${STORES[name].title(STORES[name].size * factor)}`)
  printTable(['Contender', ...columns], lines)
}

const isWanted = (contender) =>
  !values.only || values.only.split(',').some((start) => contender.toLowerCase().startsWith(start))
const blank = await profile.open()
const contenders = (await blank.call('listContenders')).filter(isWanted)
await blank.close()

printHeading(
  'A large store in IndexedDB',
  profile.name,
  `medians of ${rounds} rounds. In each, every contender loads in a new tab, makes one edit that is ` +
    `watched for its longest task and its bytes, and then ${EDITS} that are timed. The heap is read after the ` +
    `load and a garbage collection. Busy is the main thread's CPU time during ${TYPING_SECONDS} s of five keys a second.`,
)
for (const name of names) {
  const fits = (contender) => (ONLY_FOR[contender] ?? name) === name
  const entries = await measure(name, contenders.filter(fits))
  printStore(name, entries)
  if (entries.some(({ error }) => error)) process.exitCode = 1
}
await profile.close()
