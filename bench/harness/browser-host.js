import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { CHROMIUM_ARGS, findChromium } from '../../scripts/find-chromium.js'
import { BUNDLE } from './bundle.js'

/** An isolated page has a timer of 5 µs instead of 100 µs. */
const ISOLATION = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
}
const PAGE = `<!doctype html><meta charset="utf-8"><body>
<script type="module">import * as api from '/contender.js'; window.contender = api</script>`

/** Runs each contender in a Chromium context, and so a renderer process, of its own. */
export async function browserHost() {
  const { chromium } = await import('playwright-core')
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: [...CHROMIUM_ARGS, '--js-flags=--expose-gc'],
  })
  const server = await serveBundle()
  return {
    name: `Chromium ${browser.version()}`,
    async close() {
      await browser.close()
      server.close()
    },
    async open() {
      const page = await browser.newPage()
      await page.goto(`http://127.0.0.1:${server.address().port}/`)
      if (!(await page.evaluate(() => crossOriginIsolated))) {
        throw new Error('The page is not isolated, so its timer is too coarse')
      }
      let session
      return {
        call: (...message) =>
          page.evaluate(([method, ...rest]) => window.contender[method](...rest), message),
        async inspect(method, parameters) {
          session ??= await page.context().newCDPSession(page)
          return session.send(method, parameters)
        },
        close: () => page.close(),
      }
    },
  }
}

async function serveBundle() {
  const files = new Map(
    readdirSync(BUNDLE).map((name) => [`/${name}`, readFileSync(new URL(name, BUNDLE))]),
  ).set('/', PAGE)
  const server = createServer(({ url }, response) => {
    const type = url === '/' ? 'text/html' : 'text/javascript; charset=utf-8'
    response.writeHead(files.has(url) ? 200 : 404, { ...ISOLATION, 'Content-Type': type })
    response.end(files.get(url))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return server
}
