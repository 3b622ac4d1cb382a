import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { BUNDLE } from './bundle.js'

/** An isolated page has a finer timer: 5 µs in Chromium, and 20 µs in Firefox and WebKit. */
const ISOLATION = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
}
const PAGE = `<!doctype html><meta charset="utf-8"><body>
<script type="module">import * as api from '/contender.js'; window.contender = api</script>`

/** Serves a page that has the bundle as `window.contender`. */
export async function serveBundle() {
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
