import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    testTimeout: 120_000,
    projects: [
      {
        extends: true,
        root: '../packages',
        test: {
          name: 'packages',
          include: ['*/src/**/*.test.{ts,tsx}'],
          setupFiles: ['../test/seed.ts'],
        },
      },
      {
        extends: true,
        test: {
          name: 'repository',
          include: ['**/*.test.{ts,tsx}'],
          exclude: ['browser', '**/node_modules'],
        },
      },
    ],
  },
})
