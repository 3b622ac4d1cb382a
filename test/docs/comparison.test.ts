import { expect, test } from 'vitest'
import { blocksOf, pages } from '../test-support/docs-pages'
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

const lists = blocksOf(page, text).filter(({ language }) => language === 'tsx')

test('there is a list for each of the six libraries', () => {
  expect(lists).toHaveLength(6)
})

test.each(lists)('the list at line $line re-renders only the ticked row', async (block) => {
  expect(await run({ ...block, code: tickFirstRow(block.code) })).toBe('')
})
