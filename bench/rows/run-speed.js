import { browserHost } from '../harness/browser-host.js'
import { bundle } from '../harness/bundle.js'
import { engineHost } from '../harness/engine-host.js'
import { measure } from '../harness/measure.js'
import { bunHost, nodeHost } from '../harness/node-host.js'
import { formatBytes, formatRatio, formatTime, printHeading, printTable } from '../harness/print.js'
import { printProfile, takeProfile } from '../harness/profile.js'
import { quartiles, ratioOf } from '../harness/statistics.js'
import { libraryOf } from './floors.js'
import { rows } from './index.js'

// The heap takes most of a second to settle, and until then page faults swamp the work.
const FULL = { warmMs: 1000, rounds: 50, roundMs: 12 }
const QUICK = { warmMs: 60, rounds: 5, roundMs: 8 }

/** Where each mode runs, and which rows. */
const MODES = {
  node: { start: () => nodeHost, has: (row) => !row.onlyInBrowser },
  browser: { start: browserHost, has: (row) => row.inBrowser },
  bun: { start: bunHost, has: (row) => row.inEveryEngine },
  firefox: { start: () => engineHost('Firefox'), has: (row) => row.inEveryEngine },
  webkit: { start: () => engineHost('WebKit'), has: (row) => row.inEveryEngine },
}

export async function runSpeed(select, { mode = 'node', only, quick, profile }) {
  const selected = select(rows.filter(MODES[mode].has))
  const pace = quick ? QUICK : FULL
  const isWanted = (name) => !only || only.some((start) => name.toLowerCase().startsWith(start))
  async function finish(row, entry) {
    if (row.measuresMemory) Object.assign(entry, await entry.process.call('memory'))
    if (profile && libraryOf(entry.name) === 'bough') await takeProfile(entry)
  }
  await bundle({ withCities: selected.some((row) => row.needsCities) })
  const host = await MODES[mode].start()
  printHeading(
    'Speed',
    host.name,
    `one process for each contender, taking turns in ${pace.rounds} rounds of ${pace.roundMs} ms. ` +
      'Times are medians. A ratio is the median of the ratios within each round, with its ' +
      'quartiles; above 1, that line is the slower one.',
  )

  const verdicts = []
  let isSound = true
  for (const row of selected) {
    const names = Object.keys(row.contenders).filter(isWanted)
    if (names.length === 0) continue
    const entries = await measure(host, row, names, pace, (entry) => finish(row, entry))
    isSound &&= entries.every(({ error }) => !error)
    printRow(row, entries)
    for (const entry of entries) if (entry.profile) printProfile(row, entry)
    for (const floor of row.floors ?? []) verdicts.push([row.name, ...judge(floor, entries)])
  }
  await host.close()

  if (verdicts.length > 0) {
    console.log('\n## Floors')
    printTable(['Row', 'Floor', 'Fastest rival', 'Its time over bough’s', 'Verdict'], verdicts)
  }
  return isSound
}

/** `row.ratios` maps the head of a column to a function that names each line's baseline. */
function printRow(row, entries) {
  const [first] = Object.keys(row.contenders)
  const ratios = row.ratios ?? { [`Against ${first}`]: () => first }
  const lines = entries.map((entry) => {
    if (entry.error) return [entry.name, `**FAILED** ${entry.error}`]
    const { low, median, high } = quartiles(entry.samples)
    const cells = Object.values(ratios).map((baselineOf) => {
      const base = entries.find(({ name, error }) => !error && name === baselineOf(entry.name))
      return base && base !== entry ? formatRatio(ratioOf(entry, base)) : ''
    })
    return [
      entry.name,
      formatTime(median),
      `±${Math.round((50 * (high - low)) / median)}%`,
      ...cells,
      ...(row.measuresMemory ? [formatBytes(entry.kept)] : []),
    ]
  })
  console.log(`\n## ${row.name}\n\n${row.title}`)
  const memory = row.measuresMemory ? ['Memory kept'] : []
  printTable(['Contender', 'Time', 'Spread', ...Object.keys(ratios), ...memory], lines)
}

function judge({ text, least, libraries, subject }, entries) {
  const label = subject === 'bough' ? text : `${subject}: ${text}`
  const timed = entries.filter(({ error }) => !error)
  const base = timed.find(({ name }) => name === subject)
  const rivals = timed.filter(({ name }) => libraries.includes(libraryOf(name)))
  if (!base || rivals.length === 0) return [label, '', '', 'not measured']

  const [fastest] = rivals
    .map((rival) => ({ name: rival.name, ...ratioOf(rival, base) }))
    .sort((a, b) => a.median - b.median)
  const notes = [fastest.median >= least ? 'met' : '**missed**']
  if (fastest.low < least && least < fastest.high) notes.push('within the spread')
  if (new Set(rivals.map(({ name }) => libraryOf(name))).size < libraries.length) {
    notes.push('some rivals left out')
  }
  return [label, fastest.name, formatRatio(fastest), notes.join(', ')]
}
