import { join } from 'node:path'
import { build, type Rolldown } from 'vite'

const ENTRY = join(import.meta.dirname, 'entry.js')

/**
 * Builds source text as Vite builds an app for production. By default it leaves out the peers. In the
 * mode `'unset'`, the code reads `NODE_ENV` when it runs.
 */
export async function bundle(
  source: string,
  external = [/^(react|immer|zustand)\b/],
  mode = 'production',
) {
  const result = await build({
    configFile: false,
    logLevel: 'error',
    root: import.meta.dirname,
    // Vite would take this from the test process.
    define: {
      'process.env.NODE_ENV': mode === 'unset' ? 'process.env.NODE_ENV' : JSON.stringify(mode),
    },
    // React's production build has no `jsxDEV`.
    oxc: { jsx: { development: mode !== 'production' } },
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === ENTRY ? id : undefined),
        load: (id) => (id === ENTRY ? source : undefined),
      },
    ],
    build: {
      write: false,
      rolldownOptions: {
        input: ENTRY,
        external,
        preserveEntrySignatures: 'strict',
      },
    },
  })
  const [{ code, modules }] = (result as Rolldown.RolldownOutput).output
  const files = Object.keys(modules).filter((id) => id !== ENTRY && modules[id]!.renderedLength > 0)
  return { code, files }
}
