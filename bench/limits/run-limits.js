import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { formatBytes, formatTime, printHeading, printLine, printTable } from '../harness/print.js'
import { trials } from './trials.js'

const CHILD = fileURLToPath(new URL('child.js', import.meta.url))
const HEAP_MB = 2048
const TIME_OUT_S = 30

export function runLimits(select) {
  const selected = select(trials)
  printHeading(
    'Limits',
    `Node ${process.version}`,
    `one cold call in a process of its own, with a heap of ${HEAP_MB} MB and ${TIME_OUT_S} s. ` +
      'Peak memory is that of the whole process, input included.',
  )
  printTable(['Trial', 'Outcome', 'Time', 'Peak memory', 'Verdict'])
  let isSound = true
  for (const { name, expected } of selected) {
    const { outcome, ms, peak } = attempt(name)
    const isExpected = outcome.endsWith(expected)
    isSound &&= isExpected
    const costs = ms === undefined ? ['', ''] : [formatTime(ms), formatBytes(peak)]
    printLine([name, outcome, ...costs, isExpected ? 'ok' : `**expected ${expected}**`])
  }
  return isSound
}

function attempt(name) {
  const { status, signal, error, stdout, stderr } = spawnSync(
    process.execPath,
    [`--max-old-space-size=${HEAP_MB}`, CHILD, name],
    { encoding: 'utf8', timeout: TIME_OUT_S * 1000, killSignal: 'SIGKILL' },
  )
  if (status === 0) return JSON.parse(stdout)
  if (error) return { outcome: error.code === 'ETIMEDOUT' ? 'timed out' : error.message }
  if (stderr.includes('out of memory')) return { outcome: 'out of memory' }
  return { outcome: `crashed: ${stderr.match(/^\w*Error.*/m)?.[0] ?? signal ?? status}` }
}
