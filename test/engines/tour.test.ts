import { join } from 'node:path'
import expected from '../package/tour/expected.json'
import { shownBy } from './test-support/elements'
import { siteOf, test } from './test-support/harness'

const TOUR = join(import.meta.dirname, '../package/tour/imported.mjs')
/** React's test renderer expects Node's `global`. */
const PRELUDE = `<script>
  window.global = window
  console.log = (text) => (document.body.appendChild(document.createElement('pre')).textContent = text)
</script>`

test('the tour of every entry prints what it does in Node', async ({ browse }) => {
  const browser = await browse(await siteOf(`import ${JSON.stringify(TOUR)}`, PRELUDE))
  await shownBy(await browser.open('/'), 'pre').toEqual([JSON.stringify(expected)])
})
