import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** The names in a folder, without the tests. */
export function entriesIn(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => !name.includes('.test'))
    .toSorted()
}

/** The imports of one layer that lead neither to itself, nor to an earlier one, nor to one of `packages`. */
export function importsOutside(root: string, layers: string[], layer: string, packages: string[]) {
  const earlier = layers.slice(0, layers.indexOf(layer)).map((name) => `../${name}/`)
  const allowed = ['./', ...earlier, ...packages]
  const imports = entriesIn(join(root, layer)).flatMap((file) => {
    const text = readFileSync(join(root, layer, file), 'utf8')
    return [...text.matchAll(/^(?:import|export|\}).* '(.+)'$/gm)]
      .filter(([line]) => / from '|^import '/.test(line))
      .map(([, target]) => ({ file, target }))
  })
  if (imports.length === 0) throw new Error(`Found no imports in ${layer}`)
  return imports.filter(({ target }) => !allowed.some((start) => target.startsWith(start)))
}
