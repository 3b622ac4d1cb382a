// Firefox and WebKit behind one interface, for the tests here and for the bench. Playwright cannot
// stand in for this, since it drives only its own patched builds of the two.
import { once } from 'node:events'
import { createServer } from 'node:net'
import { connectFirefox } from './firefox.js'
import { createSupervisor } from './supervisor.js'
import { connectWebKit } from './webkit.js'

export const ENGINES = { Firefox: connectFirefox, WebKit: connectWebKit }

/**
 * @param {keyof typeof ENGINES} engine
 * @param {string} origin The one server that the browser may reach.
 * @returns {Promise<import('./browser').Browser>}
 */
export async function launch(engine, origin) {
  // Every other request, the browser's own included, is sent to this proxy, which refuses it.
  const proxy = createServer((socket) => {
    socket.on('error', () => {}).resume()
    socket.end('HTTP/1.1 502 Refused\r\nContent-Length: 0\r\nConnection: close\r\n\r\n')
  })
  await once(proxy.listen(0, '127.0.0.1'), 'listening')
  const supervisor = createSupervisor()
  async function close() {
    await supervisor.close()
    proxy.close()
  }

  try {
    const network = { server: new URL(origin).host, proxyPort: proxy.address().port }
    const { name, open } = await ENGINES[engine](supervisor, network)
    return { name, open: (path) => open(new URL(path, origin).href), close }
  } catch (cause) {
    await close()
    throw new Error(`${engine} did not start: ${cause.message}\n${supervisor.output()}`, { cause })
  }
}
