import { defineConfig } from 'vitest/config'
import { quickTestOptions } from './test-support/quick-test-options.ts'
import { reactCompiler } from './test-support/react-compiler.ts'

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
        },
      },
      {
        test: {
          ...quickTestOptions,
          name: 'repository',
          include: ['**/*.test.{ts,tsx}', '../site/src/*.test.ts'],
          // The last three folders belong to vitest.package.config.ts.
          exclude: ['browser', 'react-*', '**/node_modules', 'package/installed', 'types/built'],
          provide: { compilers: ['typescript'] },
        },
      },
    ],
  },
})
