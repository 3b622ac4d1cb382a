import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename } from 'node:path'
import { BUNDLE } from './bundle.js'
import { printTable } from './print.js'

const PROFILES = new URL('../profiles/', import.meta.url)
const PROFILE_MS = 1500
const SHOWN = 15

/** Profiles a warm contender, apart from its timed rounds. */
export async function takeProfile(entry) {
  const { inspect, call } = entry.process
  await inspect('Profiler.enable')
  await inspect('Profiler.setSamplingInterval', { interval: 200 })
  await inspect('Profiler.start')
  await call('time', Math.ceil(PROFILE_MS / entry.ms))
  entry.profile = (await inspect('Profiler.stop')).profile
}

/** Saves a profile for DevTools, and prints the functions with the most time of their own. */
export function printProfile(row, { name, profile }) {
  const file = `${`${row.name} ${name}`.match(/\w+/g).join('-')}.cpuprofile`
  mkdirSync(PROFILES, { recursive: true })
  writeFileSync(new URL(file, PROFILES), JSON.stringify(profile))

  const hits = new Map()
  let total = 0
  for (const { callFrame, hitCount } of profile.nodes) {
    if (!hitCount || callFrame.functionName === '(idle)') continue
    const label = `${callFrame.functionName || '(anonymous)'} ${sourceOf(callFrame)}`
    hits.set(label, (hits.get(label) ?? 0) + hitCount)
    total += hitCount
  }
  const hottest = [...hits].sort(([, a], [, b]) => b - a).slice(0, SHOWN)
  printTable(
    ['Self', `${name}: profiles/${file}`],
    hottest.map(([label, count]) => [`${((100 * count) / total).toFixed(1)}%`, label]),
  )
}

/** The bundler heads the code of each module with a comment that names it. */
function sourceOf({ url, lineNumber }) {
  if (!url.startsWith(BUNDLE.href) && !url.startsWith('http:')) return basename(url)
  const lines = readFileSync(new URL(basename(url), BUNDLE), 'utf8').split('\n', lineNumber + 1)
  const head = lines.findLast((line) => /^\/\/ \S+\.[cm]?js$/.test(line)) ?? basename(url)
  return head.replace(/^.*node_modules\/|^\/\/ (\.\.\/dist\/)?/, '')
}
