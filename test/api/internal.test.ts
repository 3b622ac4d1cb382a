import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'

const PACKAGES = join(import.meta.dirname, '../../packages')

function namesIn(text, statement) {
  return [...text.matchAll(statement)].flatMap(([, list]) => list.match(/\w+(?=\s*(?:,|$| as ))/g))
}

const sources = readdirSync(PACKAGES).flatMap((name) => {
  const folder = join(PACKAGES, name, 'src')
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => /(?<!\.test(?:-d)?)\.tsx?$/.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8'))
})

test.each(['core', 'store'])("each name in %s's internal entry is used by a sibling", (name) => {
  const entry = readFileSync(join(PACKAGES, name, 'src/internal.ts'), 'utf8')
  const offered = namesIn(entry, /\{([^}]*)\} from/g)
  const imports = new RegExp(`\\{([^}]*)\\} from '@bough/${name}/internal'`, 'g')
  const used = new Set(sources.flatMap((text) => namesIn(text, imports)))
  expect(offered).toContain(name === 'core' ? 'mergeThreeWay' : 'commit')
  expect(offered.filter((each) => !used.has(each))).toEqual([])
})
