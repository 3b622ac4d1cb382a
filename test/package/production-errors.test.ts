import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { bundle } from '../test-support/bundle'
import { ROOT } from '../test-support/shell'

const FAILING_WRITE = `
  import { setIn } from 'bough'
  try {
    setIn({ todos: [] }, ['todos', { id: 7 }, 'done'], true)
  } catch ({ code, path, message }) {
    report(JSON.stringify({ code, path, message }))
  }`
const CAUSE = 'No array item matches at todos[id=7].'

/** Runs a bundle where, as in a browser, there is no `process`. */
function errorFrom(code: string) {
  let error
  runInNewContext(code, { report: (text: string) => (error = JSON.parse(text)) })
  return error
}

test('an error in production has its code, its path and its cause', async () => {
  const { code } = await bundle(FAILING_WRITE)
  expect(errorFrom(code)).toEqual({ code: 'NO_MATCH', path: ['todos', { id: 7 }], message: CAUSE })
})

test('an error in development has advice too', async () => {
  const { code } = await bundle(FAILING_WRITE, undefined, 'development')
  expect(errorFrom(code).message).toContain(`${CAUSE} It may have been removed`)
})

test('with neither a bundler nor Node, an error is as in production', async () => {
  const { code } = await bundle(FAILING_WRITE, undefined, 'unset')
  expect(code).toContain('process.env.NODE_ENV')
  expect(errorFrom(code).message).toBe(CAUSE)
})

test.each([
  ['core', 'bough'],
  ['json', 'bough/json'],
  ['derive', 'bough/derive'],
])('the advice of %s is not in a production bundle', async (folder, entry) => {
  const source = `export * from '${entry}'`
  const development = await bundle(source, undefined, 'development')
  const production = await bundle(source)
  const advice = adviceIn(folder).filter((text) => development.code.includes(text))
  expect(advice.length).toBeGreaterThan(5)
  expect(advice.filter((text) => production.code.includes(text))).toEqual([])
})

function adviceIn(folder: string): string[] {
  const root = join(ROOT, 'packages', folder, 'src')
  return readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => [
      ...readFileSync(join(root, file), 'utf8').matchAll(/isDevelopment\(\) &&\s+'([^']{16,})'/g),
    ])
    .map((match) => match[1]!)
}
