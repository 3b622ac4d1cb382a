import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build, preview } from 'vite'

const ROOT = fileURLToPath(new URL('.', import.meta.url))

/**
 * Bundles the published Puck as it is, but with zustand.ts in zustand's place, and serves it on a free port.
 *
 * @param {'development' | 'production'} mode
 */
export async function servePuck(mode) {
  const outDir = await mkdtemp(join(tmpdir(), 'bough-puck-'))
  /** @type {import('vite').InlineConfig} */
  const config = {
    root: ROOT,
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    oxc: { jsx: { development: mode !== 'production' } },
    plugins: [
      {
        name: 'replace-zustand',
        enforce: 'pre',
        resolveId: (id, importer) =>
          id === 'zustand' && importer?.includes('@puckeditor') ? join(ROOT, 'zustand.ts') : null,
      },
    ],
    build: { outDir, minify: false },
    preview: { host: '127.0.0.1', port: 0 },
  }
  await build(config)
  const server = await preview(config)
  const origin = new URL(server.resolvedUrls?.local[0] ?? '').origin

  return {
    /**
     * Opens the page, which mounts Puck when `probe.mount()` is called.
     *
     * @param {import('playwright-core').Browser} browser
     * @param {string} query
     */
    async open(browser, query) {
      const page = await browser.newPage({ viewport: { width: 1400, height: 900 } })
      // Puck's styles ask for a web font.
      await page.context().route(
        (url) => url.origin !== origin,
        (route) => route.abort('blockedbyclient'),
      )
      await page.goto(`${origin}/?${query}`)
      return page
    },
    async close() {
      await server.close()
      await rm(outDir, { recursive: true, force: true })
    },
  }
}
