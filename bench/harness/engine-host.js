import installEngines from '../../scripts/install-engines.js'
import { launch } from '../../test/engines/drivers/launch.js'
import { serveBundle } from './serve-bundle.js'

/** Runs each contender in a window, and so a process, of its own in `'Firefox'` or `'WebKit'`. */
export async function engineHost(engine) {
  installEngines()
  const server = await serveBundle()
  const browser = await launch(engine, `http://127.0.0.1:${server.address().port}`)
  return {
    name: browser.name,
    async close() {
      await browser.close()
      server.close()
    },
    async open() {
      const tab = await browser.open('/')
      if (!(await tab.evaluate(() => crossOriginIsolated))) {
        throw new Error('The page is not isolated, so its timer is too coarse')
      }
      return {
        call: (...message) =>
          tab.evaluate(([method, ...rest]) => window.contender[method](...rest), message),
        close: () => tab.close(),
      }
    },
  }
}
