import { posix } from 'node:path'
import { defineConfig } from 'vitest/config'
import { parseCLI } from 'vitest/node'
import { quickTestOptions } from './test-support/quick-test-options.ts'
import { reactCompiler } from './test-support/react-compiler.ts'
import { slowTests } from './test-support/slow-tests.ts'

const { filter } = parseCLI(['vitest', ...process.argv.slice(2)])
const leftOut = filter.length > 0 ? [] : slowTests

export default defineConfig({
  test: {
    // By default one core is left free, which on two cores doubles the time.
    // The projects do not inherit this, so that `--maxWorkers` can override it.
    maxWorkers: '100%',
    projects: [
      {
        root: '../packages',
        plugins: [reactCompiler('19')],
        test: {
          ...quickTestOptions,
          name: 'packages',
          dir: '..',
          include: ['packages/*/src/**/*.test.{ts,tsx}'],
          exclude: leftOut,
        },
      },
      {
        test: {
          ...quickTestOptions,
          name: 'repository',
          include: ['**/*.test.{ts,tsx}', '../site/src/*.test.ts'],
          exclude: [
            '**/node_modules',
            'browser',
            'engines',
            // The rest belongs to vitest.package.config.ts.
            'react-*',
            'package/installed',
            'types/built',
            'types/{key-case,messages}.test.ts',
            ...leftOut.map((file) => posix.relative('test', file)),
          ],
          provide: { compilers: ['typescript'] },
        },
      },
    ],
  },
})
