import { defineConfig } from 'vitest/config'

// Every test runs in Firefox and in WebKit. Chromium has the tests in browser/, and joins in for four.
// `--project WebKit` picks one engine.
export default defineConfig({
  test: {
    globalSetup: ['../scripts/install-engines.js'],
    fileParallelism: false,
    projects: (['Chromium', 'Firefox', 'WebKit'] as const).map((engine) => ({
      test: {
        name: engine,
        include: [
          `engines/${engine === 'Chromium' ? '{files,leaving,network,visits}' : '*'}.test.ts`,
        ],
        provide: { engine },
        // Tests wait for conditions, so these limits only decide how soon a failure is reported.
        testTimeout: 180_000,
        hookTimeout: 120_000,
        expect: { poll: { timeout: 30_000 } },
      },
    })),
  },
})
