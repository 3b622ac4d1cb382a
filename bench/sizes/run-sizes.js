import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { printHeading, printLine, printTable } from '../harness/print.js'
import { sizeRows } from './rows.js'

const ENTRY = fileURLToPath(new URL('entry.js', import.meta.url))

export async function runSizes(select) {
  const selected = select(sizeRows)
  printHeading('Size', 'Vite', 'a production build without React, minified and gzipped')
  printTable(['Import', 'kB'])
  for (const { name, imports } of selected) {
    const source = Object.entries(imports)
      .map(([module, names]) => `export { ${names} } from '${module}'`)
      .join('\n')
    printLine([name, ((await sizeOf(source)) / 1000).toFixed(1)])
  }
  return true
}

async function sizeOf(source) {
  process.env.NODE_ENV = 'production'
  const { build } = await import('vite')
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === ENTRY ? id : undefined),
    load: (id) => (id === ENTRY ? source : undefined),
  }
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [entry],
    build: {
      write: false,
      rolldownOptions: { input: ENTRY, external: [/^react\b/], preserveEntrySignatures: 'strict' },
    },
  })
  return gzipSync(output[0].code, { level: 9 }).length
}
