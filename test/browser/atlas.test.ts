import type { Locator, Page } from 'playwright-core'
import { describe, expect } from 'vitest'
import { DESKTOP, horizontalOverflow, PHONE, screenshot, test } from './test-support/harness'
import { takeRenders, watchRenders } from './test-support/renders'

const cell = (page: Page, label: string) => page.getByRole('textbox', { name: label, exact: true })
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true })
const valueOf = (input: Locator) => expect.poll(() => input.inputValue())
const textOf = (element: Locator) => expect.poll(() => element.textContent())
const changesOf = (page: Page) => expect.poll(() => page.locator('.changes li').allTextContents())
const noticesOf = (page: Page) => expect.poll(() => page.locator('.notice').allTextContents())
const caretOf = (input: Locator) => input.evaluate((node: HTMLInputElement) => node.selectionStart)

async function putCaret(input: Locator, position: number) {
  await input.focus()
  await input.evaluate((node: HTMLInputElement, at) => node.setSelectionRange(at, at), position)
}

describe('the list', () => {
  test('has 250 countries, and searches names, codes and capitals', async ({ open }) => {
    const page = await open('/atlas/')
    const names = () => page.locator('.results .name').allTextContents()
    await expect.poll(names).toHaveLength(250)
    for (const [text, name] of [
      ['aland isl', 'Åland Islands'],
      ['nzl', 'New Zealand'],
      ['Oslo', 'Norway'],
      ['nuku’alofa', 'Tonga'],
      ['guinea bissau', 'Guinea-Bissau'],
    ] as const) {
      await page.getByRole('searchbox').fill(text)
      await expect.poll(names).toEqual([name])
    }
    await page.getByRole('searchbox').fill('Atlantis')
    await textOf(page.getByRole('radiogroup', { name: 'Country' })).toBe('No country matches.')
  })

  test('works by keyboard', async ({ open }) => {
    const page = await open('/atlas/')
    await page.getByRole('searchbox').fill('sw')
    await page.keyboard.press('Tab')
    await page.keyboard.press('ArrowUp')
    await valueOf(cell(page, 'Common name')).toBe('Sweden')
  })
})

describe('rendering', () => {
  test('a keystroke renders its cell and its line in the changes, and no more', async ({
    open,
    profile,
  }) => {
    await watchRenders(profile)
    const page = await open('/atlas/')
    // The first edit also enables Undo, and adds a line.
    await cell(page, 'gsw official').fill('Eidgenossenschaf')
    await changesOf(page).toHaveLength(1)
    expect(await takeRenders(page)).toContain('Editor')

    await page.keyboard.press('t')
    await changesOf(page).toEqual([expect.stringMatching(/ "Eidgenossenschaft"$/)])
    expect(await takeRenders(page)).toEqual(['TextCell', 'Frame', 'Change'])
  })

  test('the switch flashes what renders', async ({ open }) => {
    const page = await open('/atlas/')
    await page.getByRole('switch').check()
    await cell(page, 'Subregion').fill('Alp')
    const flashes = await page.evaluateHandle(() => {
      const texts: (string | null)[] = []
      Element.prototype.animate = function () {
        texts.push(this.firstElementChild!.textContent)
        return new Animation()
      }
      return texts
    })
    await page.keyboard.press('s')
    expect(await flashes.evaluate((texts) => texts.splice(0))).toEqual([
      'Subregion',
      'CHE.subregion',
    ])

    await page.getByRole('switch').uncheck()
    await flashes.evaluate((texts) => texts.splice(0))
    await cell(page, 'Subregion').fill('Jura')
    await changesOf(page).toEqual(['CHE.subregion"Western Europe" "Jura"'])
    expect(await flashes.jsonValue()).toEqual([])
  })

  test('the summary follows the data', async ({ open }) => {
    const page = await open('/atlas/')
    const places = (name: string) => page.getByRole('row', { name }).getByRole('cell').first()
    await textOf(places('Europe')).toBe('53')
    await page.getByRole('combobox', { name: 'Region' }).selectOption('Oceania')
    await textOf(places('Europe')).toBe('52')
    await textOf(places('Oceania')).toBe('28')
  })
})

describe('typing', () => {
  test('the caret stays put in the middle of a text', async ({ open }) => {
    const page = await open('/atlas/')
    const input = cell(page, 'Official name')
    await putCaret(input, 6)
    await page.keyboard.type('Alpine ')
    await valueOf(input).toBe('Swiss Alpine Confederation')
    expect(await caretOf(input)).toBe(13)
  })

  test('an IME composes in the middle of a text', async ({ open, profile }) => {
    const page = await open('/atlas/')
    const input = cell(page, 'Official name')
    const devtools = await profile.newCDPSession(page)
    await putCaret(input, 6)
    for (const text of ['r', 'れ', 'れん', 'れんぽう']) {
      const end = text.length
      await devtools.send('Input.imeSetComposition', {
        text,
        selectionStart: end,
        selectionEnd: end,
      })
      await valueOf(input).toBe(`Swiss ${text}Confederation`)
    }
    await devtools.send('Input.insertText', { text: '連邦' })
    await valueOf(input).toBe('Swiss 連邦Confederation')
    expect(await caretOf(input)).toBe(8)
    await changesOf(page).toEqual([
      'CHE.name.official"Swiss Confederation" "Swiss 連邦Confederation"',
    ])
  })

  test('a half-typed number stays as typed, and only numbers are stored', async ({ open }) => {
    const page = await open('/atlas/')
    const input = cell(page, 'Latitude')
    await input.fill('')
    await textOf(page.getByRole('alert')).toBe('Enter a number')
    await page.keyboard.type('-')
    await valueOf(input).toBe('-')
    await changesOf(page).toEqual([])
    await page.keyboard.type('1.')
    await valueOf(input).toBe('-1.')
    await changesOf(page).toEqual(['CHE.latlng[0]47 -1'])
    await page.keyboard.type('50')
    await valueOf(input).toBe('-1.50')
    await changesOf(page).toEqual(['CHE.latlng[0]47 -1.5'])
  })

  test('an invalid value is explained to the input', async ({ open }) => {
    const page = await open('/atlas/')
    const input = cell(page, 'Latitude')
    await input.fill('91')
    await textOf(page.getByRole('alert')).toBe('Use −90 to 90')
    expect(await input.getAttribute('aria-invalid')).toBe('true')
    expect(await input.getAttribute('aria-describedby')).toBe(
      await page.getByRole('alert').getAttribute('id'),
    )
    await input.fill('90')
    await page.getByRole('alert').waitFor({ state: 'detached' })
  })

  test('HTML in a value stays text', async ({ open }) => {
    const page = await open('/atlas/')
    const html = '<img src=x><b>bold</b>'
    await cell(page, 'Common name').fill(html)
    await textOf(page.getByRole('main').getByRole('heading')).toContain(html)
    await textOf(page.locator('.results label:has(:checked)')).toContain(html)
    await changesOf(page).toEqual([expect.stringContaining(html)])
    expect(await page.locator('img, b').count()).toBe(0)
  })
})

describe('editing', () => {
  test('a radio group stores true, false and null, by mouse and by keyboard', async ({ open }) => {
    const page = await open('/atlas/')
    const group = page.getByRole('radiogroup', { name: 'Independent' })
    const picked = group.locator('label:has(:checked)')
    await textOf(picked).toBe(' Yes')
    await group.getByLabel('No').check()
    await changesOf(page).toEqual(['CHE.independenttrue false'])
    await page.keyboard.press('ArrowRight')
    await changesOf(page).toEqual(['CHE.independenttrue null'])
    await screenshot(page, 'atlas-radio')
    await page.reload()
    await textOf(picked).toBe(' Undetermined')
    await button(page, 'Reset').click()
    await textOf(picked).toBe(' Yes')
    await button(page, 'Undo').click()
    await textOf(picked).toBe(' Undetermined')
  })

  test('Reset clears text that is no number, though the store has not changed', async ({
    open,
  }) => {
    const page = await open('/atlas/')
    await cell(page, 'Latitude').fill('47x')
    await textOf(page.getByRole('alert')).toBe('Enter a number')
    await button(page, 'Reset').click()
    await valueOf(cell(page, 'Latitude')).toBe('47')
    expect(await page.getByRole('alert').count()).toBe(0)
  })

  test('array items are added, moved and removed by keyboard', async ({ open }) => {
    const page = await open('/atlas/')
    await button(page, '+ Add capital').press('Enter')
    await page.keyboard.type('Basel')
    await changesOf(page).toEqual(['CHE.capital[1] "Basel"'])
    await button(page, 'Move capital 2 up').press('Enter')
    await valueOf(page.locator(':focus')).toBe('Basel')
    await button(page, 'Remove capital 1').press('Enter')
    await valueOf(page.locator(':focus')).toBe('Bern')
    await changesOf(page).toEqual([])
    await button(page, 'Remove capital 1').press('Enter')
    await textOf(page.getByRole('group', { name: 'Capitals' })).toContain('None.')
    await changesOf(page).toEqual(['CHE.capital[0]"Bern" '])
  })

  test('a burst of typing is one undo step, and undo leaves the view alone', async ({ open }) => {
    const page = await open('/atlas/')
    const input = cell(page, 'Common name')
    await putCaret(input, 0)
    await page.clock.setFixedTime(10_000)
    await page.keyboard.type('Old ')
    await page.clock.setFixedTime(20_000)
    await page.keyboard.type('new ')
    await page.getByRole('searchbox').fill('bern')

    await input.press('ControlOrMeta+z')
    await valueOf(input).toBe('Old Switzerland')
    await button(page, 'Undo').click()
    await valueOf(input).toBe('Switzerland')
    expect(await button(page, 'Undo').isDisabled()).toBe(true)
    await valueOf(page.getByRole('searchbox')).toBe('bern')
    await input.press('ControlOrMeta+Shift+z')
    await valueOf(input).toBe('Old Switzerland')
  })

  test('a bulk edit previews its matches, and is one undo step', async ({ open }) => {
    const page = await open('/atlas/')
    await page.getByLabel('Pattern').fill('**.CHF.name')
    await cell(page, 'Find').fill('franc')
    await cell(page, 'Replace with').fill('$&')
    await textOf(page.getByRole('status')).toBe('2 of 2 matches will change')
    await page.keyboard.press('Enter')
    await changesOf(page).toEqual([
      'LIE.currencies.CHF.name"Swiss franc" "Swiss $&"',
      'CHE.currencies.CHF.name"Swiss franc" "Swiss $&"',
    ])
    await valueOf(cell(page, 'CHF name')).toBe('Swiss $&')
    await button(page, 'Undo').click()
    await changesOf(page).toEqual([])
  })

  test('the summary has a region that a bulk edit has named', async ({ open }) => {
    const page = await open('/atlas/')
    await page.getByLabel('Pattern').fill('*.region ')
    await cell(page, 'Find').fill('Europe')
    await cell(page, 'Replace with').fill('Europa')
    await page.keyboard.press('Enter')
    await textOf(
      page
        .getByRole('row', { name: /^Europa/ })
        .getByRole('cell')
        .first(),
    ).toBe('53')
  })

  test('the undo keys take back the typing of a bulk edit, and then the edit once it is applied', async ({
    open,
  }) => {
    const page = await open('/atlas/')
    await cell(page, 'Subregion').fill('Alps')
    await page.getByLabel('Pattern').fill(' CHE.capital.* ')
    await cell(page, 'Find').fill('Bern')
    await cell(page, 'Replace with').press('End')
    await page.keyboard.type('s')
    await page.keyboard.press('ControlOrMeta+z')
    await valueOf(cell(page, 'Replace with')).toBe('Dollar')
    await valueOf(cell(page, 'Subregion')).toBe('Alps')

    const capital = cell(page, 'capital 1')
    await page.keyboard.press('Enter')
    await valueOf(capital).toBe('Dollar')
    for (const redo of ['Control+y', 'ControlOrMeta+Shift+z']) {
      await page.keyboard.press('ControlOrMeta+z')
      await valueOf(capital).toBe('Bern')
      await page.keyboard.press(redo)
      await valueOf(capital).toBe('Dollar')
    }
  })

  test('the undo keys work on a Cyrillic keyboard, and leave AltGr alone', async ({ open }) => {
    const page = await open('/atlas/')
    const input = cell(page, 'Subregion')
    await input.fill('Alps')
    await input.dispatchEvent('keydown', { key: 'ż', code: 'KeyZ', ctrlKey: true, altKey: true })
    expect(await input.inputValue()).toBe('Alps')
    await input.dispatchEvent('keydown', { key: 'я', code: 'KeyZ', ctrlKey: true })
    await valueOf(input).toBe('Western Europe')
  })

  test('the focus is kept when its button is disabled, or its row is undone', async ({ open }) => {
    const page = await open('/atlas/')
    const focused = page.locator(':focus')
    for (const name of ['Apply', 'Undo', 'Redo', 'Reset all']) {
      await button(page, name).press('Enter')
      expect(await button(page, name).isDisabled()).toBe(true)
      expect(await focused.allTextContents()).toEqual([name])
    }
    await button(page, '+ Add border').press('Enter')
    await page.keyboard.press('ControlOrMeta+z')
    await changesOf(page).toEqual([])
    expect(await focused.locator('legend').allTextContents()).toEqual(['Borders'])
  })

  test('a double click removes one item', async ({ open }) => {
    const page = await open('/atlas/')
    await button(page, 'Remove border 2').dblclick()
    await changesOf(page).toEqual(['CHE.borders[1]"FRA" '])
  })

  test('a malformed pattern is explained', async ({ open }) => {
    const page = await open('/atlas/')
    await page.getByLabel('Pattern').fill('*..name')
    await textOf(page.locator('output.error')).toContain('*..name')
    expect(await button(page, 'Apply').isDisabled()).toBe(true)
  })

  test('Reset restores one country, and Reset all the rest', async ({ open }) => {
    const page = await open('/atlas/')
    await button(page, 'Apply').click()
    const heading = page.getByRole('heading', { name: 'Changes' })
    await textOf(page.getByRole('region', { name: 'Changes' })).toMatch(/And \d+ more/)
    const afterBulkEdit = await heading.textContent()
    await page.getByLabel('Landlocked').uncheck()
    await textOf(heading).not.toBe(afterBulkEdit)
    await button(page, 'Reset').click()
    await textOf(heading).toBe(afterBulkEdit)
    await button(page, 'Reset all').click()
    await textOf(heading).toBe('Changes (0)')
  })
})

describe('storage', () => {
  test('edits survive a reload', async ({ open }) => {
    const page = await open('/atlas/')
    await cell(page, 'roh common').fill('Helvetia')
    await button(page, 'Remove border 2').click()
    const changes = ['CHE.name.native.roh.common"Svizra" "Helvetia"', 'CHE.borders[1]"FRA" ']
    await changesOf(page).toEqual(changes)
    await page.reload()
    await valueOf(cell(page, 'roh common')).toBe('Helvetia')
    await changesOf(page).toEqual(changes)
  })

  test('two tabs stay in step, each with its own view and its own undo', async ({ open }) => {
    const [first, second] = [await open('/atlas/'), await open('/atlas/')]
    await second.getByRole('searchbox').fill('bern')
    await cell(first, 'Subregion').fill('Alps')
    await valueOf(cell(second, 'Subregion')).toBe('Alps')
    await cell(second, 'capital 1').fill('Berne')
    await valueOf(cell(first, 'capital 1')).toBe('Berne')
    await valueOf(first.getByRole('searchbox')).toBe('')
    await valueOf(second.getByRole('searchbox')).toBe('bern')

    await button(first, 'Undo').click()
    await changesOf(second).toEqual(['CHE.capital[0]"Bern" "Berne"'])
  })

  test('typing stays in its item while another tab changes the list', async ({ open }) => {
    const [page, other] = [await open('/atlas/'), await open('/atlas/')]
    const bordersOf = (tab: Page) =>
      expect.poll(() =>
        tab
          .getByRole('textbox', { name: /^border/ })
          .evaluateAll((all: HTMLInputElement[]) => all.map(({ value }) => value).join()),
      )
    await putCaret(cell(page, 'border 3'), 1)
    await page.keyboard.type('1')
    await bordersOf(other).toBe('AUT,FRA,I1TA,LIE,DEU')
    await button(other, 'Remove border 1').click()
    await bordersOf(page).toBe('FRA,I1TA,LIE,DEU')
    await page.keyboard.type('2')
    await bordersOf(other).toBe('FRA,I12TA,LIE,DEU')
    await button(other, 'Move border 3 up').click()
    await bordersOf(page).toBe('FRA,LIE,I12TA,DEU')
    await page.keyboard.type('3')
    await bordersOf(other).toBe('FRA,LIE,I123TA,DEU')

    // Once the item itself has gone, the typing goes nowhere.
    await button(other, 'Remove border 3').click()
    await bordersOf(page).toBe('FRA,LIE,DEU')
    await page.keyboard.type('4 ')
    await bordersOf(page).toBe('FRA,LIE,DEU')
  })

  test('a full storage is explained for as long as it is full', async ({ open }) => {
    const page = await open('/atlas/')
    const status = page.locator('.save-status')
    await textOf(status).toBe('Saved')
    await page.evaluate(() => localStorage.setItem('other', 'x'.repeat(5_200_000)))
    for (const text of ['Alps', 'Jura']) {
      await cell(page, 'Subregion').fill(text)
      await textOf(status).toBe('Not saved')
      await noticesOf(page).toEqual([
        expect.stringMatching(/^There is no room to save your changes/),
      ])
    }
    await page.evaluate(() => localStorage.removeItem('other'))
    await button(page, 'Save again').click()
    await textOf(status).toBe('Saved')
    await noticesOf(page).toEqual([])
    await page.reload()
    await valueOf(cell(page, 'Subregion')).toBe('Jura')
  })

  test('data from a newer version asks for a reload', async ({ open }) => {
    const page = await open('/')
    await page.evaluate(() => localStorage.setItem('bough-atlas', '{"state":{},"version":9}'))
    await page.goto('/atlas/')
    await noticesOf(page).toEqual([expect.stringMatching(/^There is a newer version/)])
    await textOf(page.locator('.save-status')).toBe('Not saved')
  })

  test('unreadable saved data is reported and kept, and the app still opens', async ({ open }) => {
    const page = await open('/')
    await page.evaluate(() => localStorage.setItem('bough-atlas', '{"state":'))
    await page.goto('/atlas/')
    await textOf(page.getByRole('alert')).toContain('Some of your earlier work is missing.')
    await screenshot(page, 'atlas-error')
    await button(page, 'Dismiss').click()
    await noticesOf(page).toEqual([])
    await cell(page, 'Subregion').fill('Alps')
    await changesOf(page).toHaveLength(1)
    expect(await page.evaluate(() => Object.values(localStorage))).toContain('{"state":')
  })
})

test.for(Object.entries({ desktop: DESKTOP, phone: PHONE }))(
  'it fits a %s, also with a long value',
  async ([name, viewport], { open }) => {
    const page = await open('/atlas/', viewport)
    await cell(page, 'Latitude').fill('147')
    await screenshot(page, `atlas-${name}`, { fullPage: true })
    await cell(page, 'Common name').fill('w'.repeat(200))
    await changesOf(page).toHaveLength(2)
    expect(await horizontalOverflow(page)).toBe(0)
    await button(page, 'Apply').scrollIntoViewIfNeeded()
    expect((await button(page, 'Undo').boundingBox())!.y).toBeGreaterThanOrEqual(0)
  },
)
