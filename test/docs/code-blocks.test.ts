import { describe, expect, test } from 'vitest'
import { blocksOf, fileNameOf, pages, type Block } from '../test-support/docs-pages'
import { run, typeErrors } from '../test-support/docs-project'
import { statesResult } from '../test-support/stated-results'

const blocks = pages.flatMap(({ page, text }) => blocksOf(page, text))
let checked: Promise<string[]> | undefined
const allTypeErrors = () => (checked ??= typeErrors(blocks))

function importedBy({ page, code }: Block): Block[] {
  const isImported = (other: Block) =>
    code.includes(`from './${fileNameOf(other).replace(/\.tsx?$/, '')}'`)
  return blocks.filter((other) => other.page === page && isImported(other))
}

// To check one page: vitest run docs/code-blocks -t updates.md
describe.each(pages)('$page', ({ page }) => {
  test('type-checks', async () => {
    expect((await allTypeErrors()).filter((error) => error.startsWith(page))).toEqual([])
  })

  test.each(blocks.filter((block) => block.page === page && statesResult(block)))(
    'line $line gives the results that it states',
    async (block) => {
      expect(await run(block, importedBy(block))).toBe('')
    },
  )
})

test('the compiler has no complaint outside the pages', async () => {
  const errors = await allTypeErrors()
  expect(errors.filter((error) => !pages.some(({ page }) => error.startsWith(page)))).toEqual([])
})
