import { expect, test } from 'vitest'
import { blocksOf, pages, type Block } from '../test-support/docs-pages'
import { NEEDS_DOM, run } from '../test-support/docs-project'

const { page, text } = pages.find(({ page }) => page === 'docs/comparison.md')!

/** Renders a block's `List` and ticks the first row. Each row that renders also renders its `CountedInput`. */
const tickFirstRow = (code: string) => `${NEEDS_DOM}
  import { act, render, screen } from '@testing-library/react'
  ${code.replace('<input', '<CountedInput')}
  let renders = 0
  function CountedInput(props) {
    renders++
    return <input {...props} />
  }
  render(<List />)
  renders = 0
  await act(async () => screen.getAllByRole('checkbox')[0].click())
  screen.getAllByRole('checkbox').map((box) => box.checked) // => [true, false]
  renders // => 1
`

const blocks = blocksOf(page, text)
const lists = blocks.filter(({ language }) => language === 'tsx')

/** The page gives immer's version as its difference from zustand's. */
function withImmer(block: Block): Block {
  const toggle = /^function toggle\([^]*?^}/m
  const immerToggle = toggle.exec(text.slice(text.indexOf('### immer')))![0]
  const code = block.code
    .replace(toggle, immerToggle)
    .replace(/create\((.*)\)/, 'create(immer($1))')
  return { ...block, code: `import { immer } from 'zustand/middleware/immer'\n${code}` }
}
lists.push(withImmer(lists.find(({ code }) => code.includes('function toggle'))!))

test('there is a list for each of the six libraries', () => {
  expect(lists).toHaveLength(6)
})

test.each(lists)('list %# at line $line re-renders only the ticked row', async (block) => {
  expect(await run({ ...block, code: tickFirstRow(block.code) }, blocks)).toBe('')
})
