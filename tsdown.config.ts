import { defineConfig } from 'tsdown'

export default defineConfig({
  entry: { index: 'packages/core/src/public.ts' },
  format: ['esm', 'cjs'],
  platform: 'neutral',
  target: 'es2022',
  fixedExtension: true,
  // One file per module, so that a bundler drops a dependency along with its only importer.
  unbundle: true,
  dts: true,
  logLevel: 'warn',
})
