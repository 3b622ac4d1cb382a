import { expect, test } from 'vitest'
import { deadAnchorsIn } from './dead-anchors'

test('a link to a heading that its page lacks is found', () => {
  const links = ['#own', '#none', '/site/#limits', '/site/#own', 'https://example.com/#none']
  const built = {
    'index.html': '<h2 id="limits">Limits</h2>',
    'docs/page.html': `<h2 id="own">Own</h2>${links.map((link) => `<a href="${link}">a</a>`).join('')}`,
  }
  expect(deadAnchorsIn(built, '/site/')).toEqual([
    '/site/docs/page.html links to #none',
    '/site/docs/page.html links to /site/#own',
  ])
})
