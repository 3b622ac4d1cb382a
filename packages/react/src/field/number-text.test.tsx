// @vitest-environment jsdom
import { act, fireEvent } from '@testing-library/react'
import fc from 'fast-check'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { expect, test, vi } from 'vitest'
import { createStore } from 'zustand'
import { setUp } from '../../test-support/field'
import { failOnConsoleErrors } from '../../test-support/set-up'
import { useField, type Field } from '../index'
import { notationOf, readNumber, showNumber } from './number-text'

failOnConsoleErrors()

const number = (field: Field<unknown>) => <input {...field.number} />
const setLanguage = (tag: string) => vi.spyOn(navigator, 'language', 'get').mockReturnValue(tag)

test("a number shows and accepts the browser's decimal mark", () => {
  setLanguage('de-DE')
  const { input, stored, type } = setUp(0.25, number)
  expect(input.value).toBe('0,25')
  for (const text of ['1', '1,', '1,5', '2.5']) type(text)
  expect([stored, input.value]).toEqual([[1, 1.5, 2.5], '2.5'])
  fireEvent.blur(input)
  expect(input.value).toBe('2,5')
})

test('locale overrides the browser', () => {
  setLanguage('de-DE')
  const { input, alert, type } = setUp(0.25, number, () => ({ locale: 'en' }))
  expect(input.value).toBe('0.25')
  type('1,5')
  expect(alert.textContent).toBe('Enter a number')
})

test.each([
  ['de', '1,500', 1.5],
  ['de', '-,5', -0.5],
  ['de', '0.125', 0.125],
  ['de', '1234.567', 1234.567],
  ['de', '1.500', 'Enter 1500 or 1,500'],
  ['fr', '-12.345', 'Enter -12345 or -12,345'],
  ['de', '1.234,5', 'Enter a number'],
  ['de', '1,234,567', 'Enter a number'],
  ['fr', '1 500', 'Enter a number'],
  ['en', '1.500', 1.5],
  ['en', '1,500', 'Enter a number'],
  ['de-CH', '1,5', 'Enter a number'],
  ['sv', '−1,5', -1.5],
  ['ar-EG', '١٫٥', 1.5],
  ['fa', '۱۲٫۵', 12.5],
  ['ar', '١٢٫٥', 12.5],
  ['ar-u-nu-latn', '١٢', 12],
  ['ja', '－１．５', -1.5],
  ['en', '10²', 'Enter a number'],
  ['en', '1₂', 'Enter a number'],
  ['en', '①', 'Enter a number'],
])('in %s, %s reads as %j', (locale, text, result) => {
  const reading = readNumber(text, notationOf(locale, []))
  expect(reading.number ?? reading.error).toBe(result)
})

test.each(['he', 'ar', 'ar-EG', 'ar-MA', 'fa', 'ur', 'ps', 'sv', 'bn'])(
  "Intl's own negative number in %s is accepted",
  (locale) => {
    const text = new Intl.NumberFormat(locale).format(-12.5)
    expect(readNumber(text, notationOf(locale, []))).toEqual({ number: -12.5 })
  },
)

test('whatever is shown reads as the same number', () => {
  const locales = fc.constantFrom('en', 'de', 'fr', 'ar-EG', 'hi')
  const thousandths = fc.integer({ min: -999_999, max: 999_999 }).map((count) => count / 1000)
  const numbers = fc.oneof(thousandths, fc.double({ noNaN: true, noDefaultInfinity: true }))
  fc.assert(
    fc.property(locales, numbers, (locale, value) => {
      const notation = notationOf(locale, [])
      expect(readNumber(showNumber(value, notation), notation)).toEqual({ number: value + 0 })
    }),
  )
})

test("a locale that is no language tag is an error, unless it is the browser's", () => {
  expect(() => notationOf('de_DE', ['price'])).toThrow(/"de_DE" is not a language tag.* at price/)
  setLanguage('en-US@posix')
  const { stored, type } = setUp(0.25, number)
  type('1.5')
  expect(stored).toEqual([1.5])
})

test.each([
  [undefined, '1.5'],
  ['fr', '1,5'],
])('with the locale %s a server renders %s, which a German browser hydrates', (locale, text) => {
  const store = createStore(() => ({ price: 1.5 }))
  function Price() {
    const field = useField(store, 'price', { locale })
    return [<input key={0} {...field.number} />, <p key={1}>{field.number.value}</p>]
  }
  const container = document.createElement('div')
  container.innerHTML = renderToString(<Price />)
  expect(container.textContent).toBe(text)

  setLanguage('de-DE')
  const onRecoverableError = vi.fn<() => void>()
  let root!: ReturnType<typeof hydrateRoot>
  act(() => void (root = hydrateRoot(container, <Price />, { onRecoverableError })))
  expect(container.querySelector('input')!.value).toBe('1,5')
  expect(onRecoverableError).not.toHaveBeenCalled()
  act(() => root.unmount())
})
