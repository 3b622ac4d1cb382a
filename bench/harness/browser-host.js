import { CHROMIUM_ARGS, findChromium } from '../../scripts/find-chromium.js'
import { serveBundle } from './serve-bundle.js'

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
