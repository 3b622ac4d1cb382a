import { join } from 'node:path'
import { expect } from 'vitest'
import type { Tab } from './drivers/browser'
import { click, fill, labelled, pick, shownBy, waitFor } from './test-support/elements'
import { siteOf, test } from './test-support/harness'

const MAIN = join(import.meta.dirname, '../browser/fields-app/main.tsx')
/** WebKit takes its language from the system, which may not have German, with its decimal comma. */
const IN_GERMAN = `<script>Object.defineProperty(navigator, 'language', { value: 'de-DE' })</script>`
/** Radix's components have no styles, and would cover each other. */
const SPACED = '<style>form > * { display: block; margin-bottom: 1.5em }</style>'
const site = await siteOf(`import ${JSON.stringify(MAIN)}`, `<main></main>${SPACED}${IN_GERMAN}`)

async function submit(tab: Tab) {
  const count = await tab.evaluate(() => document.querySelectorAll('pre').length)
  await click(tab, 'form > button:not([type])')
  await waitFor(tab, `pre:nth-of-type(${count + 1})`)
  const text = await tab.evaluate(() => document.querySelector('pre:last-of-type')!.textContent)
  return JSON.parse(text)
}

async function fillNative(tab: Tab) {
  await fill(tab, labelled('Name'), 'Ada')
  await fill(tab, labelled('Price'), '1,5')
  await pick(tab, labelled('Seats'), '2')
  for (const label of ['News', 'Yearly', 'Monday', 'Tuesday']) await click(tab, labelled(label))
  await fill(tab, labelled('Note'), 'once')
}

test("native inputs send the store's values each time, and only onReset resets them", async ({
  browse,
}) => {
  const browser = await browse(site)
  const tab = await browser.open('/?native')
  await fillNative(tab)
  const sent = 'name=Ada price=1.5 seats=2 newsletter=on yearly=true days=2 dayList=2'.split(' ')
  const state = { name: 'Ada', price: 1.5, seats: 2, news: true, yearly: true, days: [2] }
  expect(await submit(tab)).toMatchObject({ sent: [...sent, 'note=once'], state })
  await shownBy(tab, labelled('Note')).toEqual([''])
  await click(tab, '[type=reset]')
  expect(await submit(tab)).toMatchObject({ sent: [...sent, 'note='], state })
  await shownBy(tab, labelled('Price')).toEqual(['1,5'])

  const resetting = await browser.open('/?native&resets')
  await fillNative(resetting)
  await click(resetting, '[type=reset]')
  expect((await submit(resetting)).sent.join(' ')).toBe(
    'name= price=0.5 seats=1 yearly=false days=1 dayList=1 note=',
  )
})

test('the caret stays in place, and a number keeps the text that is being typed', async ({
  browse,
}) => {
  const tab = await (await browse(site)).open('/?native')
  await fill(tab, labelled('Name'), 'Aa')
  await tab.evaluate(() => (document.activeElement as HTMLInputElement).setSelectionRange(1, 1))
  await tab.type('nit')
  await fill(tab, labelled('Price'), '-0,')
  await shownBy(tab, labelled('Price')).toEqual(['-0,'])
  await tab.type('050')
  await shownBy(tab, labelled('Price')).toEqual(['-0,050'])
  expect((await submit(tab)).state).toMatchObject({ name: 'Anita', price: -0.05 })
  await shownBy(tab, labelled('Price')).toEqual(['-0,05'])
})

test("MUI's and Radix's components write to the store, and send its values each time", async ({
  browse,
}) => {
  const browser = await browse(site)
  const mui = await browser.open('/?mui')
  await fill(mui, '[name=name]', 'Ada')
  await fill(mui, '[name=price]', '1.500')
  await shownBy(mui, '.MuiFormHelperText-root').toEqual(['Enter 1500 or 1,500'])
  await fill(mui, '[name=price]', '1,5')
  await click(mui, 'label:has([name=news])')
  await click(mui, 'label:has([value=team])')
  const fromMui = await submit(mui)
  expect(fromMui.state).toMatchObject({ name: 'Ada', price: 1.5, news: true, plan: 'team' })
  expect(fromMui.sent.join(' ')).toBe(
    'name=Ada price=1.5 seats=1 yearly=false days=1 news=on plan=team volume=10 start=',
  )
  expect(await submit(mui)).toEqual(fromMui)

  const radix = await browser.open('/?radix')
  await click(radix, '[role=checkbox]')
  await click(radix, '[role=radio][value=team]')
  await pick(radix, labelled('Seats'), 'T')
  const fromRadix = await submit(radix)
  expect(fromRadix).toMatchObject({
    sent: ['news=on', 'plan=team', 'seats=2', 'volume=10'],
    state: { news: true, plan: 'team', seats: 2 },
  })
  expect(await submit(radix)).toEqual(fromRadix)
})
