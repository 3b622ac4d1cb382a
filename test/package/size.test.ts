import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { bundle } from '../test-support/bundle'

const PATHS = `export { getIn, setIn, updateIn } from 'bough'`
const UPDATES = `export { setIn, updateIn, mergeDeep, renameKeys } from 'bough'`
const HOOKS = `export { sliceOf } from 'bough/store'; export { usePath, useSelect } from 'bough/react'`
const APP = `${HOOKS}; export { useKeys } from 'bough/react'; export { createHistory } from 'bough/store'
export { persist, syncTabs } from 'bough/persist'`

async function sizeOf(source: string) {
  return gzipSync((await bundle(source)).code, { level: 9 }).length
}

// A ceiling lies a little above the size. It is there to catch code that is pulled in by accident.
test.each([
  ['getIn, setIn and updateIn', 3075, PATHS],
  ['setIn, updateIn, mergeDeep and renameKeys', 7725, UPDATES],
  [
    'those four, usePath and useSelect',
    12_950,
    `${UPDATES}; export { usePath, useSelect } from 'bough/react'`,
  ],
  ['usePath and what it needs', 7175, `export { usePath } from 'bough/react'`],
  ['usePath and useSelect', 9800, `export { usePath, useSelect } from 'bough/react'`],
  ['sliceOf, usePath and useSelect', 13_350, HOOKS],
  ['createHistory and what it needs', 20_375, `export { createHistory } from 'bough/store'`],
  ['persist and what it needs', 39_850, `export { persist } from 'bough/persist'`],
  ['hooks, undo, saving and syncTabs', 56_700, APP],
])('%s take at most %i bytes, minified and gzipped', async (name, limit, source) => {
  const length = await sizeOf(source)
  console.log(`${name}: ${length} bytes`)
  expect(length).toBeLessThanOrEqual(limit)
})

test('viewOf adds at most 3,250 bytes to an app that has slices and hooks', async () => {
  const added =
    (await sizeOf(`${HOOKS}; export { viewOf } from 'bough/store'`)) - (await sizeOf(HOOKS))
  console.log(`viewOf adds ${added} bytes`)
  expect(added).toBeLessThanOrEqual(3250)
})

test('indexedDbStorage adds at most 4,800 bytes to persist', async () => {
  const both = await sizeOf(`export { indexedDbStorage, persist } from 'bough/persist'`)
  const added = both - (await sizeOf(`export { persist } from 'bough/persist'`))
  console.log(`indexedDbStorage adds ${added} bytes`)
  expect(added).toBeLessThanOrEqual(4800)
})

test('each entry is smaller in part than whole', async () => {
  const parts = {
    bough: 'EntityMap',
    'bough/react': 'routeSelectors',
    'bough/store': 'createHistory',
    'bough/persist': 'persist',
    'bough/json': 'query',
    'bough/derive': 'createGraph',
  }
  for (const [entry, name] of Object.entries(parts)) {
    const part = await sizeOf(`export { ${name} } from '${entry}'`)
    const whole = await sizeOf(`export * from '${entry}'`)
    console.log(`${name}: ${part} bytes. All of ${entry}: ${whole} bytes`)
    expect(part).toBeLessThan(whole)
  }
})

test.each([
  ['getIn', 'bough', /\/(merge|rename|pattern|transform|equality|identity|traverse)\/|copy|write/],
  [
    'setIn',
    'bough',
    /\/(merge|rename|pattern|transform|equality|identity|traverse|edit|batch|patch)\//,
  ],
  ['camelKeys', 'bough', /\/(merge|transform|equality|identity)\/|(snake|kebab|pascal)-keys/],
  ['isEqual', 'bough', /\/(merge|rename|pattern|transform)\/|diff|reconcile|write/],
  [
    'sliceOf',
    'bough/store',
    /history|computed|\/view\/|\/(react|rename|pattern|transform|batch)\/|working-copy/,
  ],
  ['useSelect', 'bough/react', /\/(slice|routed|view|history|merge|write)\//],
  ['useValue', 'bough/react', /history|commit|field|\/(merge|equality|identity|pattern)\/|write/],
  ['persist', 'bough/persist', /\/pieces\/|indexed-db/],
  ['parsePointer', 'bough/json', /node_modules|\/(query|text|patch)\//],
  ['createGraph', 'bough/derive', /node_modules|\/(react|json)\/|\/store\/(?!.*store-assumptions)/],
  ['draft', 'bough/immer', /\/core\//],
])('%s from %s pulls in nothing unrelated', async (name, entry, unrelated) => {
  const { files } = await bundle(`export { ${name} } from '${entry}'`)
  const names = files.map((file) => file.replace(/^.*\/dist(?=\/)(?<!node_modules.*)/, ''))
  expect(names).not.toEqual([])
  expect(names.filter((file) => unrelated.test(file))).toEqual([])
})

test('an entry that is imported but not used adds nothing', async () => {
  const entries = ['', '/json', '/derive', '/immer', '/store', '/persist', '/react']
  const { files } = await bundle(
    entries.map((entry) => `import 'bough${entry}'`).join('\n') + '\nexport const used = 1',
  )
  expect(files).toEqual([])
})
