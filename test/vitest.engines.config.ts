import { defineConfig } from 'vitest/config'

// Every test runs once in each engine. `--project WebKit` picks one.
export default defineConfig({
  test: {
    globalSetup: ['../scripts/install-engines.js'],
    fileParallelism: false,
    projects: (['Firefox', 'WebKit'] as const).map((engine) => ({
      test: {
        name: engine,
        include: ['engines/*.test.ts'],
        provide: { engine },
        // Tests wait for conditions, so these limits only decide how soon a failure is reported.
        testTimeout: 180_000,
        hookTimeout: 120_000,
        expect: { poll: { timeout: 30_000 } },
      },
    })),
  },
})
