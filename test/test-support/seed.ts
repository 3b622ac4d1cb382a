import fc from 'fast-check'

// A fixed seed keeps runs repeatable. Set SEED and RUNS to explore further, as `.ci/run` does with RUNS.
fc.configureGlobal({
  seed: Number(process.env['SEED'] ?? 20_261_220),
  numRuns: Number(process.env['RUNS'] ?? 100),
})
