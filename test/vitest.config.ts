import { defineConfig } from 'vitest/config'
import { reactCompiler } from './react-compiler.ts'

export default defineConfig({
  test: {
    testTimeout: 120_000,
    projects: [
      {
        extends: true,
        root: '../packages',
        plugins: [reactCompiler('19')],
        test: {
          name: 'packages',
          dir: '..',
          include: ['packages/*/src/**/*.test.{ts,tsx}'],
          setupFiles: ['../test/seed.ts'],
        },
      },
      {
        extends: true,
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
          name: 'react-18',
          include: [
            '*.test.ts',
            '../../packages/{store,react,persist,immer}/src/**/*.test.{ts,tsx}',
          ],
          setupFiles: ['../seed.ts'],
        },
      },
      {
        extends: true,
        test: {
          name: 'repository',
          include: ['**/*.test.{ts,tsx}'],
          exclude: ['browser', 'react-18', '**/node_modules'],
        },
      },
    ],
  },
})
