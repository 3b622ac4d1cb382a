import { expect, test } from 'vitest'
import { manualPages, read } from './repository'
import { indexIn, sidebarFrom } from './sidebar'

const README = `# bough

## Manual

### Start

| Page                      | Covers                           |
| ------------------------- | -------------------------------- |
| [Paths](docs/paths.md)    | Unlike [queries](docs/other.md)  |

### Look up

| Page                      | Covers       |
| ------------------------- | ------------ |
| [\`EntityMap\`](docs/map.md) | Large tables |

## Licence

| [MIT](LICENSE) |
`

test('the sidebar has a group for each heading of the index, and an item for each row', () => {
  expect(sidebarFrom(README)).toEqual([
    { text: 'Start', items: [{ text: 'Paths', link: '/docs/paths' }] },
    { text: 'Look up', items: [{ text: 'EntityMap', link: '/docs/map' }] },
  ])
})

test('a README without an index is refused', () => {
  expect(() => sidebarFrom('# bough')).toThrow('no "## Manual" section')
})

test("the README's index, and so the sidebar, has every page of the manual once", () => {
  const listed = indexIn(read('README.md')).flatMap(({ pages }) => pages.map(({ file }) => file))
  expect(listed.sort()).toEqual(manualPages().sort())
})
