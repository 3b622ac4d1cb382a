import { readFile, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { Locator, Page } from 'playwright-core'
import { describe, expect } from 'vitest'
import {
  DESKTOP,
  horizontalOverflow,
  PHONE,
  screenshot,
  testOnDisk as test,
} from './test-support/harness'
import { takeRenders, watchRenders } from './test-support/renders'

const OFFLINE = 'Save trail maps for offline use'
const EXPORT = 'Export a route as GPX'
const UNITS = 'Distances ignore the choice of miles'
const ICONS = 'Redraw the waypoint icons'
const BACKLOG = [OFFLINE, EXPORT, UNITS, ICONS]

const button = (within: Page | Locator, name: string) =>
  within.getByRole('button', { name, exact: true })
const column = (page: Page, name: string) => page.getByRole('region', { name })
const handle = (page: Page, title: string) =>
  page.locator('.card:not([inert])').getByLabel(`Move ${title}`, { exact: true })
const card = (page: Page, title: string) => handle(page, title).locator('..')
const textOf = (element: Locator) => expect.poll(() => element.textContent())

const saved = (page: Page) => textOf(page.locator('.save-status')).toBe('Saved')
const progressOf = (page: Page) => textOf(page.locator('.progress label'))
const steps = (page: Page) => page.getByRole('complementary', { name: 'Steps' })
const stepsOf = (page: Page) => expect.poll(() => steps(page).getByRole('button').allTextContents())

/** A card that is being dragged leaves an inert copy of itself in the list. */
const titlesIn = (page: Page, name: string) =>
  expect.poll(() =>
    column(page, name)
      .locator('.card:not([inert]) textarea')
      .evaluateAll((inputs: HTMLTextAreaElement[]) => inputs.map((input) => input.value)),
  )

/** Waits until no card is sliding. dnd-kit picks its next target by where the cards are drawn. */
async function settle(page: Page) {
  await page.evaluate(async () => {
    do await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))
    while (document.getAnimations().some(({ playState }) => playState === 'running'))
  })
}

async function waitForDrag(page: Page, state: 'attached' | 'detached') {
  await page.locator('[data-dnd-dragging]').waitFor({ state })
  await settle(page)
}

async function pointAt(page: Page, target: Locator) {
  const { x, y, width, height } = (await target.boundingBox())!
  await page.mouse.move(x + width - 20, y + height / 2, { steps: 8 })
  await settle(page)
}

async function pickUpByKeyboard(page: Page, title: string) {
  await handle(page, title).press('Space')
  await waitForDrag(page, 'attached')
}

async function press(page: Page, key: string) {
  await page.keyboard.press(key)
  await settle(page)
}

async function expectOneStepBack(page: Page) {
  await button(page, 'Undo').click()
  await titlesIn(page, 'Backlog').toEqual(BACKLOG)
  expect(await button(page, 'Undo').isDisabled()).toBe(true)
}

/** Gives each reading of the clock a later hour, so that only `begin` and `end` can join writes. */
async function keepWritesApart(page: Page) {
  await page.evaluate(() => {
    let now = Date.now()
    Date.now = () => (now += 3_600_000)
  })
}

describe('dragging', () => {
  test('a drag by mouse across columns is one undo step', async ({ open }) => {
    const page = await open('/board/')
    await keepWritesApart(page)
    await handle(page, OFFLINE).hover()
    await page.mouse.down()
    await pointAt(page, card(page, OFFLINE).locator('footer'))
    await waitForDrag(page, 'attached')
    await pointAt(page, column(page, 'Doing'))
    await titlesIn(page, 'Doing').toContain(OFFLINE)
    await pointAt(page, column(page, 'Review'))
    await titlesIn(page, 'Review').toEqual([OFFLINE])
    await screenshot(page, 'board-drag')
    await page.mouse.up()
    await waitForDrag(page, 'detached')

    await textOf(column(page, 'Review').locator('header')).toBe('Review1 of 28 pts')
    await stepsOf(page).toEqual([`Move “${OFFLINE}”`, 'Start'])
    await expectOneStepBack(page)
    await button(page, 'Redo').click()
    await titlesIn(page, 'Review').toEqual([OFFLINE])
  })

  test('a drag by keyboard is announced, and is one undo step', async ({ open }) => {
    const page = await open('/board/')
    await keepWritesApart(page)
    await pickUpByKeyboard(page, OFFLINE)
    await press(page, 'ArrowDown')
    await titlesIn(page, 'Backlog').toEqual([EXPORT, OFFLINE, UNITS, ICONS])
    await press(page, 'ArrowRight')
    await titlesIn(page, 'Doing').toContain(OFFLINE)
    await press(page, 'ArrowRight')
    await titlesIn(page, 'Review').toEqual([OFFLINE])
    await press(page, 'Space')
    await waitForDrag(page, 'detached')

    await textOf(page.getByRole('status')).toBe('Left in place 1 of Review.')
    await expect
      .poll(() => page.locator(':focus').getAttribute('aria-label'))
      .toBe(`Move ${OFFLINE}`)
    await expectOneStepBack(page)
  })

  test('a click ends a drag by keyboard, so that what follows is a step of its own', async ({
    open,
  }) => {
    const page = await open('/board/')
    await pickUpByKeyboard(page, OFFLINE)
    await press(page, 'ArrowRight')
    const title = card(page, ICONS).getByLabel('Title')
    await title.click()
    await waitForDrag(page, 'detached')
    await titlesIn(page, 'Doing').toContain(OFFLINE)

    await title.click()
    await page.keyboard.press('Control+a')
    await page.keyboard.type('New icons')
    await titlesIn(page, 'Backlog').toContain('New icons')
    await button(page, 'Undo').click()
    await titlesIn(page, 'Backlog').toEqual([EXPORT, UNITS, ICONS])
  })

  test('a cancelled drag leaves nothing to undo', async ({ open }) => {
    const page = await open('/board/')
    await pickUpByKeyboard(page, EXPORT)
    await press(page, 'ArrowRight')
    await titlesIn(page, 'Doing').toContain(EXPORT)
    await press(page, 'Escape')
    await waitForDrag(page, 'detached')
    await titlesIn(page, 'Backlog').toEqual(BACKLOG)
    expect(await button(page, 'Undo').isDisabled()).toBe(true)
  })
})

describe('editing', () => {
  test('a new card’s title outlasts a look at the stress test, and leaving asks first', async ({
    open,
  }) => {
    const page = await open('/board/')
    const input = column(page, 'Backlog').getByLabel('New card')
    await input.click()
    await page.keyboard.type('Half a thou')
    await button(page, 'Stress test').click()
    await input.waitFor({ state: 'hidden' })
    await button(page, 'Cards').click()
    expect(await input.inputValue()).toBe('Half a thou')

    const asked = page.waitForEvent('dialog')
    await page.close({ runBeforeUnload: true })
    expect((await asked).type()).toBe('beforeunload')
    await (await asked).dismiss()
  })

  test('a keystroke in a title renders that card alone', async ({ open, profile }) => {
    await watchRenders(profile)
    const page = await open('/board/')
    await card(page, ICONS).getByLabel('Title').fill('Icon')
    await titlesIn(page, 'Backlog').toContain('Icon')
    await saved(page)
    await takeRenders(page)
    await page.keyboard.press('s')
    await titlesIn(page, 'Backlog').toContain('Icons')
    const besideSaving = (await takeRenders(page)).filter((name) => !name.startsWith('Save'))
    expect(besideSaving).toEqual(['Card', 'Button', 'ImageButton'])
  })

  test('the totals follow edits and undo', async ({ open }) => {
    const page = await open('/board/')
    const progress = page.locator('.progress label')
    await textOf(progress).toBe('8 of 30 points done27%')
    await card(page, 'Compress the map tiles').getByLabel('Points').fill('17')
    await textOf(progress).toBe('22 of 44 points done50%')
    await page.keyboard.press('ControlOrMeta+z')
    await textOf(progress).toBe('8 of 30 points done27%')
  })

  test('cards are added and deleted, and a column tells when it is over its limit', async ({
    open,
  }) => {
    const page = await open('/board/')
    const review = column(page, 'Review')
    await review.getByText('No cards').waitFor()
    for (const title of ['One', '  ', 'Two', 'Three']) {
      await review.getByLabel('New card').fill(title)
      await page.keyboard.press('Enter')
    }
    await titlesIn(page, 'Review').toEqual(['One', 'Two', 'Three'])
    await textOf(review.locator('.count')).toBe('3 of 2, over the limit')
    await button(card(page, 'Two'), 'Delete').click()
    await titlesIn(page, 'Review').toEqual(['One', 'Three'])
    await textOf(review.locator('.count')).toBe('2 of 2')
  })

  test('Split shares the points between two cards', async ({ open }) => {
    const page = await open('/board/')
    await button(card(page, EXPORT), 'Split').click()
    await titlesIn(page, 'Backlog').toEqual([OFFLINE, EXPORT, `${EXPORT}, part 2`, UNITS, ICONS])
    expect(await card(page, EXPORT).getByLabel('Points').inputValue()).toBe('2')
    expect(await card(page, `${EXPORT}, part 2`).getByLabel('Points').inputValue()).toBe('1')
    await expectOneStepBack(page)
  })

  test('invalid points are explained', async ({ open }) => {
    const page = await open('/board/')
    await card(page, UNITS).getByLabel('Points').fill('1.5')
    await textOf(card(page, UNITS).getByRole('alert')).toBe('Use whole points')
  })

  test('points that show an error do not count, and 100% means done', async ({ open }) => {
    const page = await open('/board/')
    await card(page, UNITS).getByLabel('Points').fill('-20')
    await textOf(card(page, UNITS).getByRole('alert')).toBe('Points cannot be negative')
    await progressOf(page).toBe('8 of 28 points done29%')
    await textOf(column(page, 'Backlog').locator('header')).toBe('Backlog412 pts')
    await card(page, 'Compress the map tiles').getByLabel('Points').fill('9995')
    await progressOf(page).toBe('10000 of 10020 points done99%')
  })

  test('a double-click deletes one card', async ({ open }) => {
    const page = await open('/board/')
    // With titles of one line, the next card's button moves under the pointer.
    await card(page, EXPORT).getByLabel('Title').fill('A')
    await card(page, UNITS).getByLabel('Title').fill('B')
    await button(card(page, 'A'), 'Delete').hover()
    for (const clickCount of [1, 2]) {
      await page.mouse.down({ clickCount })
      await page.mouse.up({ clickCount })
      await settle(page)
    }
    await titlesIn(page, 'Backlog').toEqual([OFFLINE, 'B', ICONS])
  })

  test('the focus stays near when a card is deleted or undone by keyboard', async ({ open }) => {
    const page = await open('/board/')
    const hasFocus = (element: Locator) =>
      expect.poll(() => element.evaluate((node) => node === document.activeElement)).toBe(true)
    await button(card(page, EXPORT), 'Delete').press('Enter')
    await hasFocus(card(page, UNITS))
    await button(page, 'Undo').press('Enter')
    await titlesIn(page, 'Backlog').toEqual(BACKLOG)
    await hasFocus(button(page, 'Undo'))

    await column(page, 'Review').getByLabel('New card').fill('One')
    await page.keyboard.press('Enter')
    await card(page, 'One').getByLabel('Title').press('Control+z')
    await hasFocus(column(page, 'Review'))
    await page.keyboard.press('Control+y')
    await titlesIn(page, 'Review').toEqual(['One'])
    // The field that had the focus is gone, and its step must not take in what follows.
    await button(card(page, ICONS), 'Delete').click()
    await stepsOf(page).toEqual([`Delete “${ICONS}”`, 'Add “One”', 'Start'])
  })

  test('on a phone, Undo is in view from the last column', async ({ open }) => {
    const page = await open('/board/', PHONE)
    await button(card(page, 'Compress the map tiles'), 'Delete').click()
    expect(await page.evaluate(() => scrollY)).toBeGreaterThan(100)
    const { y, height } = (await button(page, 'Undo').boundingBox())!
    expect(y).toBeGreaterThanOrEqual(0)
    expect(y + height).toBeLessThanOrEqual(PHONE.height)
  })

  test('HTML in a title stays text, also while it is dragged', async ({ open }) => {
    const page = await open('/board/')
    const html = '</textarea><img src=x><b>bold</b>'
    await card(page, ICONS).getByLabel('Title').fill(html)
    await pickUpByKeyboard(page, html)
    await titlesIn(page, 'Backlog').toContain(html)
    expect(await page.locator('img, b').count()).toBe(0)
  })
})

test('the steps are named, and a click goes to one', async ({ open }) => {
  const page = await open('/board/')
  await keepWritesApart(page)
  await card(page, ICONS).getByLabel('Title').selectText()
  await page.keyboard.type('Icons')
  await card(page, 'Icons').getByLabel('Points').fill('4')
  await card(page, 'Icons').getByLabel('Label').focus()
  await page.keyboard.press('b')
  await button(card(page, 'Icons'), 'Split').click()
  await button(card(page, OFFLINE), 'Delete').click()
  const rename = `Rename “${ICONS}”`
  await stepsOf(page).toEqual([
    `Delete “${OFFLINE}”`,
    'Split “Icons”',
    'Change the label of “Icons”',
    'Change the points of “Icons”',
    rename,
    'Start',
  ])

  await button(steps(page), rename).click()
  await titlesIn(page, 'Backlog').toEqual([OFFLINE, EXPORT, UNITS, 'Icons'])
  await progressOf(page).toContain('8 of 30')
  await textOf(steps(page).locator('[aria-current=step]')).toBe(rename)
  await button(steps(page), 'Split “Icons”').click()
  await titlesIn(page, 'Backlog').toEqual([OFFLINE, EXPORT, UNITS, 'Icons', 'Icons, part 2'])
  await button(steps(page), 'Start').click()
  await titlesIn(page, 'Backlog').toEqual(BACKLOG)

  await button(card(page, UNITS), 'Delete').click()
  await stepsOf(page).toEqual([`Delete “${UNITS}”`, 'Start'])
})

async function attach(page: Page, title: string, name: string, buffer: Buffer) {
  const chooser = page.waitForEvent('filechooser')
  await button(card(page, title), 'Attach an image').click()
  await (await chooser).setFiles({ name, mimeType: 'image/png', buffer })
}

describe('images', () => {
  const imagesIn = (page: Page) =>
    expect.poll(() =>
      page
        .locator('.card:not([inert]) img')
        .evaluateAll((all: HTMLImageElement[]) => all.map((img) => [img.alt, img.naturalWidth])),
    )
  const SHOWN = [['board.png', DESKTOP.width]]

  test('one lasts through undo, a second tab, a reload and a later visit', async ({
    open,
    profile,
    disk,
  }) => {
    const [first, second] = [await open('/board/'), await open('/board/')]
    const png = await second.screenshot()
    await attach(first, EXPORT, 'board.png', png)
    await imagesIn(second).toEqual(SHOWN)
    await button(first, 'Undo').click()
    await imagesIn(second).toEqual([])
    await button(first, 'Redo').click()
    await imagesIn(second).toEqual(SHOWN)

    // This File has come from the database, which deletes its copy when the card goes.
    await second.reload()
    await imagesIn(second).toEqual(SHOWN)
    await button(card(second, EXPORT), 'Delete').click()
    await imagesIn(first).toEqual([])
    await saved(second)
    await button(second, 'Undo').click()
    for (const page of [first, second]) await imagesIn(page).toEqual(SHOWN)
    await saved(second)
    await profile.close()

    const later = await (await disk.launch()).newPage()
    await later.goto('/board/')
    await imagesIn(later).toEqual(SHOWN)
    const bytes = await card(later, EXPORT)
      .getByRole('img')
      .evaluate(async ({ src }: HTMLImageElement) => [
        ...new Uint8Array(await (await fetch(src)).arrayBuffer()),
      ])
    expect(png.equals(Buffer.from(bytes))).toBe(true)
  })

  test('one is still shown when its file has gone from the disk', async ({ open, disk }) => {
    const [page, path] = [await open('/board/'), join(disk.folder, 'board.png')]
    await writeFile(path, await page.screenshot())
    await card(page, EXPORT).locator('[type=file]').setInputFiles(path)
    await imagesIn(page).toEqual(SHOWN)
    await rm(path)
    await button(card(page, EXPORT), 'Delete').click()
    await imagesIn(page).toEqual([])
    await button(page, 'Undo').click()
    await imagesIn(page).toEqual(SHOWN)
  })

  test('one moves with its card, and no object URL outlives it', async ({ open }) => {
    const page = await open('/board/')
    const urls = await page.evaluateHandle(() => {
      const live = new Set<string>()
      const [create, revoke] = [URL.createObjectURL.bind(URL), URL.revokeObjectURL.bind(URL)]
      URL.createObjectURL = (blob) => [...live.add(create(blob))].at(-1)!
      URL.revokeObjectURL = (url) => (live.delete(url), revoke(url))
      return live
    })
    const liveUrls = () => expect.poll(() => urls.evaluate((live) => live.size))
    await attach(page, EXPORT, 'board.png', await page.screenshot())
    await imagesIn(page).toEqual(SHOWN)
    await pickUpByKeyboard(page, EXPORT)
    await press(page, 'ArrowRight')
    await titlesIn(page, 'Doing').toContain(EXPORT)
    await press(page, 'Space')
    await waitForDrag(page, 'detached')
    await imagesIn(page).toEqual(SHOWN)
    await liveUrls().toBe(1)

    await button(card(page, EXPORT), 'Remove the image').click()
    await liveUrls().toBe(0)
    await stepsOf(page).toEqual([
      `Remove the image of “${EXPORT}”`,
      `Move “${EXPORT}”`,
      `Attach an image to “${EXPORT}”`,
      'Start',
    ])
  })

  test('a file that is no image is refused, whatever its name', async ({ open }) => {
    const page = await open('/board/')
    for (const [name, text] of Object.entries({ 'notes.png': 'Some notes', 'empty.png': '' })) {
      await attach(page, EXPORT, name, Buffer.from(text))
      await textOf(page.getByRole('alert')).toContain(`${name} is not an image`)
    }
    await stepsOf(page).toEqual(['Start'])
    await attach(page, EXPORT, 'board.png', await page.screenshot())
    await imagesIn(page).toEqual(SHOWN)
    expect(await page.getByRole('alert').count()).toBe(0)
  })
})

describe('storage', () => {
  test('the board survives a reload', async ({ open }) => {
    const page = await open('/board/')
    await button(card(page, OFFLINE), 'Delete').click()
    await card(page, ICONS).getByLabel('Label').selectOption('bug')
    await page.reload()
    await titlesIn(page, 'Backlog').toEqual([EXPORT, UNITS, ICONS])
    expect(await card(page, ICONS).getByLabel('Label').inputValue()).toBe('bug')
    await textOf(page.locator('.progress label')).toContain('8 of 22')
  })

  test('two tabs stay in step', async ({ open }) => {
    const [first, second] = [await open('/board/'), await open('/board/')]
    await titlesIn(second, 'Backlog').toEqual(BACKLOG)
    await button(card(first, OFFLINE), 'Delete').click()
    await titlesIn(second, 'Backlog').toEqual([EXPORT, UNITS, ICONS])
    await card(second, ICONS).getByLabel('Points').fill('4')
    await textOf(first.locator('.progress label')).toContain('8 of 25')
  })

  test("undo in one tab keeps the other tab's edit to the same column", async ({ open }) => {
    const [first, second] = [await open('/board/'), await open('/board/')]
    await button(card(first, OFFLINE), 'Delete').click()
    await titlesIn(second, 'Backlog').toEqual([EXPORT, UNITS, ICONS])
    await card(second, ICONS).getByLabel('Title').fill('Icons')
    await titlesIn(first, 'Backlog').toEqual([EXPORT, UNITS, 'Icons'])

    await button(first, 'Undo').click()
    await titlesIn(second, 'Backlog').toEqual([OFFLINE, EXPORT, UNITS, 'Icons'])
  })

  test('a card that one tab moved and the other deleted is there once when both undo', async ({
    open,
  }) => {
    const [first, second] = [await open('/board/'), await open('/board/')]
    await first.bringToFront()
    await pickUpByKeyboard(first, OFFLINE)
    await press(first, 'ArrowRight')
    await titlesIn(first, 'Doing').toContain(OFFLINE)
    await press(first, 'Space')
    await waitForDrag(first, 'detached')
    await titlesIn(second, 'Doing').toContain(OFFLINE)
    await button(card(second, OFFLINE), 'Delete').click()
    await titlesIn(first, 'Doing').not.toContain(OFFLINE)

    await button(first, 'Undo').click()
    await titlesIn(second, 'Backlog').toEqual(BACKLOG)
    await button(second, 'Undo').click()
    // Once this later edit has reached the first tab, so has whatever the undo changed.
    await card(second, ICONS).getByLabel('Title').fill('Icons')
    for (const page of [first, second]) {
      await titlesIn(page, 'Backlog').toEqual([OFFLINE, EXPORT, UNITS, 'Icons'])
      expect(await handle(page, OFFLINE).count()).toBe(1)
    }
  })

  test("undoing a new card keeps the other tab's card of the same title", async ({ open }) => {
    const [first, second] = [await open('/board/'), await open('/board/')]
    async function addCard(page: Page, title: string) {
      await column(page, 'Review').getByLabel('New card').fill(title)
      await page.keyboard.press('Enter')
    }
    await addCard(first, 'x')
    await button(card(second, 'x'), 'Delete').click()
    await titlesIn(first, 'Review').toEqual([])
    await addCard(second, 'x')
    await titlesIn(first, 'Review').toEqual(['x'])

    await button(first, 'Undo').click()
    await addCard(first, 'y')
    for (const page of [first, second]) await titlesIn(page, 'Review').toEqual(['x', 'y'])
  })

  /** Opens the board where localStorage has this text, as earlier releases left it. */
  async function openWith(page: Page, text: string) {
    await page.evaluate((text) => localStorage.setItem('bough-board', text), text)
    await page.goto('/board/')
    return page
  }
  const textFor = (columns: unknown) => JSON.stringify({ state: { columns }, version: 0 })

  test('a board that version 0.2 saved opens, and moves to IndexedDB', async ({ open }) => {
    const text = await readFile(new URL('fixtures/board-0.2.txt', import.meta.url), 'utf8')
    const page = await openWith(await open('/'), text)
    async function expectOldBoard() {
      await titlesIn(page, 'Backlog').toEqual([EXPORT, UNITS, ICONS])
      await titlesIn(page, 'Review').toEqual(['Write the “what’s new” page 🌲'])
      await progressOf(page).toBe('11 of 23 points done48%')
      await saved(page)
      expect(await page.getByRole('alert').count()).toBe(0)
    }
    await expectOldBoard()
    await page.evaluate(() => localStorage.clear())
    await page.reload()
    await expectOldBoard()
  })

  test('columns that all fail the schema keep their cards', async ({ open }) => {
    const cards = [
      { id: 'a', title: 'Sound', label: 'bug', points: 2 },
      { id: 7, title: 'Damaged', label: 'urgent', points: 'many' },
    ]
    const columns = [
      { id: 1, title: 'Mine', cards },
      { id: 'b', title: 5, cards: 'none' },
    ]
    const page = await openWith(await open('/'), textFor(columns))
    await titlesIn(page, 'Mine').toEqual(['Sound', 'Damaged'])
    await textOf(page.getByRole('alert')).toContain('could not be opened')
    await column(page, 'Untitled').getByLabel('New card').fill('New')
    await page.keyboard.press('Enter')
    await saved(page)
    expect(await storedTexts(page)).toContain('urgent')

    await page.reload()
    await titlesIn(page, 'Mine').toEqual(['Sound', 'Damaged'])
    await titlesIn(page, 'Untitled').toEqual(['New'])
    expect(await page.getByRole('alert').count()).toBe(0)
  })

  test.for([['no list'], [['no column', null]]])(
    'with %j for its columns, the board opens with the sample, and keeps a copy',
    async ([columns], { open }) => {
      const page = await openWith(await open('/'), textFor(columns))
      await textOf(page.getByRole('alert')).toContain('could not be opened')
      await button(card(page, OFFLINE), 'Delete').click()
      await titlesIn(page, 'Backlog').toEqual([EXPORT, UNITS, ICONS])
      await saved(page)
      expect(await storedTexts(page)).toMatch(/no list|no column/)
    },
  )

  test('a failed save is shown in plain words, until one works', async ({ open }) => {
    const page = await open('/board/')
    await button(card(page, OFFLINE), 'Delete').click()
    await saved(page)
    const disk = await page.evaluateHandle(() => {
      const disk = { isFull: true }
      // oxlint-disable-next-line typescript/unbound-method -- it is called with its `this`
      const { put } = IDBObjectStore.prototype
      IDBObjectStore.prototype.put = function (...args) {
        if (disk.isFull) throw new DOMException('Full', 'QuotaExceededError')
        return put.apply(this, args)
      }
      return disk
    })
    await button(card(page, EXPORT), 'Delete').click()
    await textOf(page.getByRole('alert')).toContain('There is no room to save your changes')
    await textOf(page.locator('.save-status')).toBe('Not saved')

    await disk.evaluate((disk) => (disk.isFull = false))
    await button(card(page, UNITS), 'Delete').click()
    await saved(page)
    expect(await page.getByRole('alert').count()).toBe(0)
    await page.reload()
    await titlesIn(page, 'Backlog').toEqual([ICONS])
  })
})

/** All that bough's database holds, as one text. */
function storedTexts(page: Page) {
  return page.evaluate(async () => {
    const resultOf = <T>(request: IDBRequest<T>) =>
      new Promise<T>((resolve) =>
        request.addEventListener('success', () => resolve(request.result)),
      )
    const database = await resultOf(indexedDB.open('bough'))
    const all = [...database.objectStoreNames].map((name) =>
      resultOf(database.transaction(name).objectStore(name).getAll()),
    )
    return JSON.stringify(await Promise.all(all))
  })
}

const ENGINES = ['zustand and immer', 'Same selectors, routed', 'bough’s paths']
const timeOf = (page: Page, name: string) => textOf(page.getByRole('radio', { name }).locator('..'))

test('the stress test writes to 10,000 cells, and shows a time for each engine', async ({
  open,
}) => {
  const page = await open('/board/')
  await button(page, 'Stress test').click()
  for (const name of ENGINES) {
    await page.getByRole('radio', { name }).check()
    await timeOf(page, name).toMatch(/[1-9][\d,]* µs per update/)
    await page.locator('.shade-1').first().waitFor()
    expect(await page.locator('.grid i').count()).toBe(10_000)
  }
  await button(page, 'Pause').click()
  await button(page, 'Run').waitFor()
})

test.for(['array', 'record', 'EntityMap'])(
  'with another %s, the stress test times each engine in turn, beside zustand',
  async (layout, { open }) => {
    const page = await open('/board/')
    await button(page, 'Stress test').click()
    await page.getByLabel('Rows').selectOption('1000')
    await page.getByLabel('State').selectOption(layout)
    if (layout === 'record') {
      await page.getByRole('checkbox', { name: 'Undo' }).uncheck()
      await page.getByRole('checkbox', { name: 'Saving' }).uncheck()
    }
    for (const name of ENGINES.slice(1)) {
      await timeOf(page, name).toMatch(/µs per update, [\d.]+× the speed/)
    }
    await page.locator('.grid i:not(.shade-0)').first().waitFor()
    expect(await page.locator('.grid i').count()).toBe(1000)
    await screenshot(page, `stress-${layout}`)
  },
)

test.for(Object.entries({ desktop: DESKTOP, phone: PHONE }))(
  'both views fit a %s, also with a long title',
  async ([name, viewport], { open }) => {
    const page = await open('/board/', viewport)
    await titlesIn(page, 'Backlog').toEqual(BACKLOG)
    await attach(page, EXPORT, 'board.png', await page.screenshot())
    await page.getByRole('img').waitFor()
    await button(card(page, OFFLINE), 'Split').click()
    await button(card(page, UNITS), 'Delete').click()
    await button(page, 'Undo').click()
    await screenshot(page, `board-${name}`, { fullPage: true })
    await card(page, ICONS).getByLabel('Title').fill('w'.repeat(200))
    expect(await horizontalOverflow(page)).toBe(0)

    await button(page, 'Stress test').click()
    await page.getByText('per update').first().waitFor()
    expect(await horizontalOverflow(page)).toBe(0)
    await screenshot(page, `stress-${name}`, { fullPage: true })
  },
)
