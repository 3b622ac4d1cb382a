// The example apps live below /apps/. They have their own config, and a newer Vite than VitePress has.
import type { Server } from 'node:http'
import { join } from 'node:path'
import { build, createServer, type Plugin as AppPlugin } from 'vite'
import type { Plugin } from 'vitepress'
import { apps, ROOT } from './repository'

const EXAMPLES = join(ROOT, 'examples')

const linkToManual: AppPlugin = {
  name: 'link-to-manual',
  transformIndexHtml: (html, { path }) =>
    path === '/index.html'
      ? html.replace('</footer>', '<a href="../">Read the manual</a>.</footer>')
      : html,
}

export async function buildApps(siteFolder: string): Promise<void> {
  const input = ['.', ...apps()].map((folder) => join(EXAMPLES, folder, 'index.html'))
  await build({
    root: EXAMPLES,
    base: './',
    logLevel: 'error',
    plugins: [linkToManual],
    build: { outDir: join(siteFolder, 'apps'), emptyOutDir: true, rolldownOptions: { input } },
  })
}

/** Serves the apps from the site's dev server, on the same port. */
export function serveApps(): Plugin {
  return {
    name: 'serve-apps',
    async configureServer({ config, httpServer, middlewares }) {
      const base = `${config.base}apps/`
      const server = await createServer({
        root: EXAMPLES,
        base,
        // Sharing a cache would upset an `npm start` that runs at the same time.
        cacheDir: join(EXAMPLES, 'node_modules/.vite-site'),
        logLevel: 'warn',
        plugins: [linkToManual],
        server: { middlewareMode: true, hmr: { server: httpServer as Server } },
      })
      httpServer?.once('close', () => void server.close())
      middlewares.use((request, response, next) => {
        if (request.url?.startsWith(base)) server.middlewares(request, response, next)
        else next()
      })
    },
  }
}
