import { expect } from 'vitest'
import { DESKTOP, horizontalOverflow, PHONE, screenshot, test } from './harness'

test('the landing page fits a desktop and a phone', async ({ open }) => {
  for (const [name, viewport] of Object.entries({ desktop: DESKTOP, phone: PHONE })) {
    const page = await open('/', viewport)
    expect(await page.getByRole('link').count()).toBe(3)
    expect(await horizontalOverflow(page)).toBe(0)
    await screenshot(page, `landing-${name}`, { fullPage: true })
  }
})
