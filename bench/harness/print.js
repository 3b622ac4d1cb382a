import { readFileSync } from 'node:fs'
import { arch, cpus, platform, totalmem } from 'node:os'

const digits = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 })

export function formatTime(ms) {
  if (ms >= 1000) return `${digits.format(ms / 1000)} s`
  if (ms >= 1) return `${digits.format(ms)} ms`
  return ms >= 0.001 ? `${digits.format(ms * 1e3)} µs` : `${digits.format(ms * 1e6)} ns`
}

export function formatBytes(bytes) {
  return `${(bytes / 1e6).toFixed(1)} MB`
}

export function formatRatio({ low, median, high }) {
  return `${digits.format(median)}× (${digits.format(low)}–${digits.format(high)})`
}

export function printLine(cells) {
  console.log(`| ${cells.map((cell) => String(cell).replaceAll('|', '\\|')).join(' | ')} |`)
}

export function printTable(heads, lines = []) {
  console.log()
  for (const cells of [heads, heads.map(() => '---'), ...lines]) printLine(cells)
}

export function printHeading(title, runtime, method) {
  const read = (folder) =>
    JSON.parse(readFileSync(new URL(`../${folder}/package.json`, import.meta.url), 'utf8'))
  const versions = Object.keys(read('.').devDependencies).map(
    (name) => `${name} ${read(`node_modules/${name}`).version}`,
  )
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`
  console.log(`# ${title}

- Hardware: ${cpus()[0].model.trim()}, ${cpus().length} cores, ${memory}, ${platform()} ${arch()}
- Runtime: ${runtime}
- Versions: ${versions.join(', ')}
- Method: ${method}`)
}
