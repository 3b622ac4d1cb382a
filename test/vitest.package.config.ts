import { defineConfig } from 'vitest/config'
import { quickTestOptions } from './test-support/quick-test-options.ts'
import { reactCompiler } from './test-support/react-compiler.ts'
import { slowTests } from './test-support/slow-tests.ts'

// The slow checks: real installs, the types on each compiler, the limits, and the oldest React and zustand.
export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      {
        test: {
          name: 'installed',
          include: [
            'package/installed/*.test.ts',
            'types/built/*.test.ts',
            'types/{key-case,messages}.test.ts',
          ],
          globalSetup: ['test-support/pack.ts'],
          provide: { compilers: ['typescript', 'typescript-5', 'typescript-5.4'] },
          testTimeout: 600_000,
          hookTimeout: 600_000,
        },
      },
      {
        root: '../packages',
        plugins: [reactCompiler('19')],
        test: {
          ...quickTestOptions,
          name: 'slow',
          dir: '..',
          include: slowTests,
          provide: { compilers: ['typescript'] },
        },
      },
      {
        root: 'react-18',
        plugins: [reactCompiler('18')],
        // Resolves these from react-18/, wherever they are imported.
        resolve: {
          dedupe: [
            'react',
            'react-dom',
            'react-compiler-runtime',
            'zustand',
            'immer',
            '@testing-library/react',
          ],
        },
        test: {
          ...quickTestOptions,
          name: 'react-18',
          include: [
            '*.test.ts',
            '../../packages/{store,react,persist,immer}/src/**/*.test.{ts,tsx}',
          ],
        },
      },
      {
        root: 'react-19.2',
        resolve: { dedupe: ['react', 'react-dom', 'zustand', '@testing-library/react'] },
        test: {
          ...quickTestOptions,
          name: 'react-19.2',
          include: ['*.test.ts', '../../packages/react/src/activity.test.tsx'],
        },
      },
    ],
  },
})
