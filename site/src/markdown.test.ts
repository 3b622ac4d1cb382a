import { createMarkdownRenderer } from 'vitepress'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { expect, test } from 'vitest'
import { markdown } from './markdown'

const md = await createMarkdownRenderer('.', { ...markdown, highlight: () => '' })

/** As on the site, the page becomes a Vue template, which is then rendered. */
function render(text, relativePath = 'docs/page.md') {
  return renderToString(createSSRApp({ template: md.render(text, { relativePath }) }))
}

test.each([
  ['A Slice<T> is typed.', 'A Slice&lt;T&gt; is typed.'],
  ['<Activity>', '&lt;Activity&gt;'],
  ['Write {{ 1 + 1 }} here.', 'Write {{ 1 + 1 }} here.'],
  ['Write `style={{ top: 1 }}` here.', 'Write <code>style={{ top: 1 }}</code> here.'],
  ['A segment such as { id }', 'A segment such as { id }'],
  ['A label (as in a :) stays', 'A label (as in a :) stays'],
])('%s stays text', async (text, html) => {
  expect(await render(text)).toBe(`<p>${html}</p>`)
})

test("headings get GitHub's anchors", async () => {
  const headings = ['`bough/react`', 'Next.js', '`NOT_FOUND`', '0.1 & later', "It's", "It's"]
  const html = await render(headings.map((heading) => `## ${heading}\n`).join(''))
  expect(Array.from(html.matchAll(/<h2 id="(.*?)"/g), ([, id]) => id)).toEqual([
    'boughreact',
    'nextjs',
    'not_found',
    '01--later',
    'its',
    'its-1',
  ])
})

test.each([
  ['paths.md#tuples', '/docs/paths.html#tuples'],
  ['../README.md#limits', '/#limits'],
  ['../examples/atlas', '/examples/atlas/'],
  ['../examples/atlas/src/store.ts', '/source/examples/atlas/src/store.ts.html'],
  ['../LICENSE', '/source/LICENSE.html'],
  ['#here', '#here'],
  ['https://example.com/README.md', 'https://example.com/README.md'],
])('a link to %s leads to %s', async (link, href) => {
  expect(await render(`[text](${link})`)).toContain(`href="${href}"`)
})

test('a diagram is drawn, and asks no host for a font', async () => {
  const html = await render('```mermaid\nflowchart TD\n  price --> total\n```')
  const svg = decodeURIComponent(/src="data:image\/svg\+xml,(.*?)"/.exec(html)[1])
  expect(svg).toContain('>total</text>')
  expect(svg).not.toContain('https:')
})
