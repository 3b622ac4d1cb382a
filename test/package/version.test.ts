import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT } from '../test-support/shell'

const read = (file: string) => readFileSync(join(ROOT, file), 'utf8')

test('the README names the tarball of this version', () => {
  const { name, version } = JSON.parse(read('package.json'))
  expect(read('README.md').match(/[\w.-]+\.tgz/g)).toEqual([`${name}-${version}.tgz`])
})
