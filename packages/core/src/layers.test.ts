import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'

const LAYERS = [
  'base',
  'schema',
  'container',
  'path',
  'write',
  'traverse',
  'edit',
  'pattern',
  'equality',
  'identity',
  'three-way',
  'transform',
  'rename',
  'merge',
  'patch',
  'batch',
]

const isSource = (name) => !name.includes('.test')
const entries = readdirSync(import.meta.dirname, { withFileTypes: true })

test('all of core is in a layer, apart from its two entries', () => {
  const names = entries.map(({ name }) => name).filter(isSource)
  expect(names.toSorted()).toEqual([...LAYERS, 'index.ts', 'internal.ts'].toSorted())
})

test.each(LAYERS)('%s imports only from itself and the layers before it', (layer) => {
  const allowed = ['./', ...LAYERS.slice(0, LAYERS.indexOf(layer)).map((name) => `../${name}/`)]
  const folder = join(import.meta.dirname, layer)
  const imports = readdirSync(folder)
    .filter(isSource)
    .flatMap((file) => {
      const text = readFileSync(join(folder, file), 'utf8')
      return [...text.matchAll(/^(?:import|export|\}).* '(.+)'$/gm)]
        .filter(([line]) => / from '|^import '/.test(line))
        .map(([, target]) => ({ file, target }))
    })
  expect(imports).not.toEqual([])
  expect(
    imports.filter(({ target }) => !allowed.some((start) => target.startsWith(start))),
  ).toEqual([])
})
