import { bundle } from '../harness/bundle.js'
import { measure } from '../harness/measure.js'
import { nodeHost } from '../harness/node-host.js'
import { formatBytes, formatRatio, formatTime } from '../harness/print.js'
import { printHeading, printLine, printTable } from '../harness/print.js'
import { printProfile, takeProfile } from '../harness/profile.js'
import { quartiles, ratioOf } from '../harness/statistics.js'
import { scaleRows } from './index.js'

const FULL = { warmMs: 200, rounds: 7, roundMs: 60 }
const QUICK = { warmMs: 40, rounds: 2, roundMs: 20 }

/** Linear work grows by more than 10× once it outgrows the caches; quadratic work nears 100×. */
const STEEP = 20

/** Below this, a heap reading is mostly noise. */
const LEAST_BYTES = 500_000

export async function runScale(select, { quick, profile }) {
  const selected = select(scaleRows)
  const pace = quick ? QUICK : FULL
  await bundle()
  printHeading(
    'Scale',
    nodeHost.name,
    `the usual size and ten times that, each in its own process, taking turns in ${pace.rounds} ` +
      'rounds. Memory is the heap that one call allocates, and what its result keeps alive. ' +
      `Growth over ${STEEP}× is flagged.`,
  )
  printTable(['Work', 'Usual size', 'Time', 'Growth', 'Allocated', 'Kept', 'Flags'])

  async function finish(entry) {
    Object.assign(entry, await entry.process.call('memory'))
    if (profile && entry.name === 'tenfold') await takeProfile(entry)
  }
  const profiled = []
  let isSound = true
  for (const row of selected) {
    const sizes = await measure(nodeHost, row, Object.keys(row.contenders), pace, finish)
    const failed = sizes.find(({ error }) => error)
    isSound &&= !failed
    const cells = failed ? [`**FAILED** ${failed.name}: ${failed.error}`] : describe(sizes)
    printLine([row.name, row.size, ...cells])
    if (sizes[1].profile) profiled.push([row, sizes[1]])
  }
  for (const [row, entry] of profiled) printProfile(row, entry)
  return isSound
}

function describe([usual, tenfold]) {
  const both = (format) => `${format(usual)} → ${format(tenfold)}`
  const growth = ratioOf(tenfold, usual)
  const flags = ['allocated', 'kept'].filter(
    (what) => tenfold[what] > STEEP * Math.max(usual[what], LEAST_BYTES),
  )
  if (growth.median > STEEP) flags.unshift('time')
  return [
    both(({ samples }) => formatTime(quartiles(samples).median)),
    formatRatio(growth),
    both(({ allocated }) => formatBytes(allocated)),
    both(({ kept }) => formatBytes(kept)),
    flags.map((what) => `**${what}**`).join(', '),
  ]
}
