import { mkdtemp, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { createServer } from 'vite'
import type { TestProject } from 'vitest/node'

declare module 'vitest' {
  interface ProvidedContext {
    examplesUrl: string
  }
}

/** Starts the server of `npm start` on a free port, with a cold dependency cache. */
export default async function serveExamples(project: TestProject) {
  const root = fileURLToPath(new URL('../../examples', import.meta.url))
  const cacheDir = await mkdtemp(join(root, 'node_modules/.vite-test-'))
  // vitest has set this to 'test', and the apps should run as they do for a developer.
  process.env.NODE_ENV = 'development'
  const server = await createServer({
    root,
    cacheDir,
    logLevel: 'warn',
    server: { host: '127.0.0.1', port: 0, watch: null, forwardConsole: false },
  })
  await server.listen()
  project.provide('examplesUrl', server.resolvedUrls!.local[0]!)

  return async () => {
    await server.close()
    await rm(cacheDir, { recursive: true, force: true })
  }
}
