import { defineConfig } from 'tsdown'

export default defineConfig({
  entry: {
    json: 'packages/json/src/index.ts',
    store: 'packages/store/src/public.ts',
    react: 'packages/react/src/index.ts',
    immer: 'packages/immer/src/index.ts',
    derive: 'packages/derive/src/index.ts',
    persist: 'packages/persist/src/index.ts',
    index: 'packages/core/src/public.ts',
  },
  format: ['esm', 'cjs'],
  platform: 'neutral',
  target: 'es2022',
  fixedExtension: true,
  // One file per module, so that a bundler drops a dependency along with its only importer.
  unbundle: true,
  dts: true,
  logLevel: 'warn',
})
