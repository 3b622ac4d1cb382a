// What a user does with the elements of a page. Each of these first waits for its element.
import type { Tab } from '../drivers/browser'
import { eventually } from './harness'

export const labelled = (label: string) => `[aria-label="${label}"]`

export function waitFor(tab: Tab, selector: string) {
  return eventually(tab, (selector) => !!document.querySelector(selector), selector).toBe(true)
}

export async function click(tab: Tab, selector: string) {
  await waitFor(tab, selector)
  await tab.click(selector)
}

/** Types over the text of an input. */
export async function fill(tab: Tab, selector: string, text: string) {
  await click(tab, selector)
  await tab.evaluate(() => (document.activeElement as HTMLInputElement).select())
  await tab.type(text)
}

/** Picks an option of a `select` by typing its text. A driver cannot click in the open list. */
export async function pick(tab: Tab, selector: string, text: string) {
  await waitFor(tab, selector)
  await tab.evaluate((selector) => document.querySelector<HTMLElement>(selector)!.focus(), selector)
  await tab.type(text)
}

/** An expectation on what each matching element shows: its value if it has one, or else its text. */
export function shownBy(tab: Tab, selector: string) {
  const read = (selector: string) =>
    Array.from(
      document.querySelectorAll<HTMLInputElement>(selector),
      (element) => element.value ?? element.textContent,
    )
  return eventually(tab, read, selector)
}
