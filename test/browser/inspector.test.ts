import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { applyJsonPatch } from 'bough/json'
import type { Locator, Page } from 'playwright-core'
import { describe, expect } from 'vitest'
import {
  DESKTOP,
  horizontalOverflow,
  PHONE,
  screenshot,
  test as base,
} from './test-support/harness'

const webhooks: { name: string; examples: { action?: string }[] }[] = createRequire(
  import.meta.url,
)('@octokit/webhooks-examples')
const sample = webhooks
  .find(({ name }) => name === 'pull_request')!
  .examples.find(({ action }) => action === 'opened')!

const test = base.extend<{ page: Page }>({
  async page({ open }, provide) {
    const page = await open('/inspector/')
    await row(page, 'action "opened"').waitFor()
    await provide(page)
  },
})

const row = (page: Page, name: string) => page.getByRole('treeitem', { name, exact: true })
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true })
const field = (page: Page, name: string) => page.getByRole('textbox', { name })
const selected = (page: Page) => page.getByRole('treeitem', { selected: true })
const expectText = (locator: Locator) => expect.poll(() => locator.textContent())
const expectRows = (page: Page) => expect.poll(() => page.getByRole('treeitem').allTextContents())
const idle = (page: Page) => page.getByRole('progressbar').waitFor({ state: 'detached' })

async function pick(page: Page, content: string | Buffer, name = 'data.json') {
  const chooser = page.waitForEvent('filechooser')
  await button(page, 'Open…').click()
  await (await chooser).setFiles({ name, mimeType: '', buffer: Buffer.from(content) })
}

async function load(page: Page, content: string | Buffer, name = 'data.json') {
  await pick(page, content, name)
  await page.getByText(name, { exact: true }).waitFor()
  await idle(page)
}

async function search(page: Page, text: string, status: string) {
  await page.getByRole('searchbox').fill(text)
  await idle(page)
  await expectText(page.getByRole('status')).toContain(status)
}

async function type(page: Page, name: 'Key' | 'Value', text: string) {
  await idle(page)
  await field(page, name).fill(text)
  await field(page, name).press('Control+Enter')
  await idle(page)
}

async function download(page: Page, name: 'Export JSON' | 'Export patch') {
  const started = page.waitForEvent('download')
  await button(page, name).click()
  return readFile(await (await started).path(), 'utf8')
}

describe('the sample', () => {
  test('is one credited payload, and the index it comes from is not sent', async ({ page }) => {
    await page.getByRole('link', { name: '@octokit/webhooks-examples' }).waitFor()
    expect(JSON.parse(await download(page, 'Export JSON'))).toEqual(sample)

    const urls: string[] = []
    page.on('request', (request) => urls.push(request.url()))
    await page.reload()
    await row(page, 'action "opened"').waitFor()
    const bodies = urls.map(async (url) => (await page.request.get(url)).text())
    const sent = (await Promise.all(bodies)).join()
    expect(sent.includes('Codertocat')).toBe(true)
    expect(sent.includes(webhooks[0]!.name)).toBe(false)
  })

  test('is edited, exported as JSON and as a patch, and undone', async ({ page }) => {
    await row(page, 'action "opened"').click()
    await type(page, 'Value', '"closed"')
    await type(page, 'Key', 'what_happened')
    await expectText(selected(page)).toBe('what_happened "closed"')
    await row(page, 'number 2').first().click()
    await button(page, 'Remove').click()
    await row(page, 'root { 4 keys }').waitFor()
    await page.getByRole('tree').press('Home')
    await idle(page)
    await button(page, 'camelCase').click()
    await row(page, 'whatHappened "closed"').waitFor()

    const edited = JSON.parse(await download(page, 'Export JSON'))
    expect(Object.keys(edited)).toEqual(['whatHappened', 'pullRequest', 'repository', 'sender'])
    expect(edited.sender.avatarUrl).toMatch(/^https:/)
    const patch = JSON.parse(await download(page, 'Export patch'))
    expect(applyJsonPatch(sample, patch)).toEqual(edited)

    for (let step = 0; step < 4; step++) await button(page, 'Undo').click()
    await page.getByText('No changes yet').waitFor()
    expect(await button(page, 'Undo').isDisabled()).toBe(true)
    expect(await download(page, 'Export JSON')).toBe(`${JSON.stringify(sample, null, 2)}\n`)
    await button(page, 'Redo').click()
    await row(page, 'action "closed"').waitFor()
  })

  test('is searched by pattern and by JSONPath, and a match is edited', async ({ page }) => {
    await search(page, 'pull_request.*.ref', '2 matches')
    await expectRows(page).toEqual([
      'pull_request.head.ref "changes"',
      'pull_request.base.ref "master"',
    ])
    await search(page, '$.pull_request[?@.ref == "master"].ref', '1 match')
    await type(page, 'Value', '"main"')
    await expectText(page.getByRole('status')).toBe('0 matches')
    expect(JSON.parse(await download(page, 'Export patch'))).toEqual([
      { op: 'replace', path: '/pull_request/base/ref', value: 'main' },
    ])

    await search(page, ' $.pull_request.*.ref ', '2 matches')
    await search(page, ' action ', '1 match')
    await search(page, '$.a[', 'Malformed JSONPath')
    await search(page, 'sha', '0 matches')
    await page.getByRole('button', { name: 'Search at any depth' }).click()
    await expectText(page.getByRole('status')).toBe('2 matches')
  })
})

describe('editing', () => {
  test('works by keyboard alone', async ({ page }) => {
    await load(page, '{ "list": [1, 2], "name": "a", "zone": null }')
    async function press(key: string, expected: string) {
      await page.keyboard.press(key)
      await idle(page)
      await expectText(selected(page)).toBe(expected)
    }
    await page.getByRole('searchbox').press('Enter')
    await press('ArrowDown', 'list [ 2 items ]')
    await press('ArrowRight', 'list [ 2 items ]')
    await press('ArrowRight', '0 1')
    const place = ['aria-level', 'aria-posinset', 'aria-setsize']
    expect(await Promise.all(place.map((name) => selected(page).getAttribute(name)))).toEqual([
      '3',
      '1',
      '2',
    ])
    expect(await page.getByRole('tree').getAttribute('aria-activedescendant')).toBe(
      await selected(page).getAttribute('id'),
    )
    await press('Delete', '0 2')
    await press('ArrowLeft', 'list [ 1 item ]')
    await press('ArrowLeft', 'list [ 1 item ]')
    expect(await selected(page).getAttribute('aria-expanded')).toBe('false')
    await press('End', 'zone null')
    await press('n', 'name "a"')

    await page.keyboard.press('Enter')
    await page.keyboard.type('"dropped"')
    await press('Escape', 'name "a"')
    await page.keyboard.press('Enter')
    await page.keyboard.type('"b"')
    await press('Enter', 'name "b"')
    await page.keyboard.press('F2')
    await page.keyboard.type('title')
    await press('Enter', 'title "b"')
    await press('Control+z', 'name "b"')
    await press('Control+Shift+z', 'title "b"')
    await press('Home', 'root { 3 keys }')
  })

  test('refuses a bad value and a taken name, and loses nothing', async ({ page }) => {
    await load(page, '{ "a_b": 1, "aB": 2 }')
    await row(page, 'a_b 1').click()
    await type(page, 'Value', 'oops')
    await expectText(page.getByRole('alert')).toContain('Unexpected oops')
    expect(await field(page, 'Value').inputValue()).toBe('oops')
    await page.keyboard.press('Escape')
    await type(page, 'Key', 'aB')
    await expectText(page.getByRole('alert')).toBe('The keys "a_b" and "aB" both become "aB".')
    await button(page, 'Cancel').click()

    await page.getByRole('tree').press('Home')
    await idle(page)
    await button(page, 'camelCase').click()
    await button(page, 'Keep both, numbered').waitFor()
    expect(await button(page, 'Undo').isDisabled()).toBe(true)
    await button(page, 'Keep both, numbered').click()
    await expectRows(page).toEqual(['root { 2 keys }', 'aB 1', 'aB_2 2'])
  })

  test('keeps HTML in a key, a value and a file name as text', async ({ page }) => {
    const html = '<img src=x onerror="throw 1">'
    await load(page, JSON.stringify({ [html]: '<b>bold</b>' }), '<img src=y>.json')
    await row(page, `${html} "<b>bold</b>"`).click()
    await type(page, 'Value', '"<img src=z>"')
    await expectText(page.getByRole('listitem')).toBe(`replace /${html} "<img src=z>"`)
    await search(page, '*', '1 match')
    await expectText(selected(page)).toContain('<img src=x')
    expect(await page.locator('img').count()).toBe(0)

    page.once('dialog', (dialog) => void dialog.accept())
    await pick(page, `[${html}]`)
    await expectText(page.locator('[aria-current]')).toBe(`[${html}]`)
    expect(await page.locator('img').count()).toBe(0)
  })

  test('takes every key literally', async ({ page }) => {
    page.on('dialog', (dialog) => void dialog.accept())
    for (const [at, key] of ['__proto__', 'constructor', 'a.b', '*', '', '0', '-1'].entries()) {
      await load(page, `{ "${key}": 1, "other": 1 }`, `${at}.json`)
      await page.getByRole('treeitem').nth(1).click()
      await type(page, 'Value', '2')
      expect(await download(page, 'Export JSON')).toBe(`{\n  "${key}": 2,\n  "other": 1\n}\n`)
      await type(page, 'Key', 'new')
      await expectRows(page).toEqual(['root { 2 keys }', 'new 2', 'other 1'])
    }
  })
})

describe('opening', () => {
  const text = '{ "größe": "🌳" }'
  const utf16 = (content: string) => Buffer.from(content, 'utf16le')

  test('reads a byte-order mark, UTF-16, comments and bare values', async ({ page }) => {
    const files = {
      'bom.json': `\uFEFF${text}`,
      'le.json': utf16(`\uFEFF${text}`),
      'be.json': utf16(`\uFEFF${text}`).swap16(),
      'comments.jsonc': '// A tree\r\n{ "größe": "🌳", }',
    }
    for (const [name, content] of Object.entries(files)) {
      await load(page, content, name)
      await expectRows(page).toEqual(['root { 1 key }', 'größe "🌳"'])
    }
    for (const bare of ['null', '{}', '[]', '"text"']) {
      await load(page, bare, `${bare}.json`)
      await expectRows(page).toEqual([`root ${bare}`])
    }
  })

  test('takes a dropped file, pasted text and the paste dialog', async ({ page }) => {
    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer()
      transfer.items.add(new File(['{ "dropped": 1 }'], 'dropped.json'))
      return transfer
    })
    await page.getByRole('tree').dispatchEvent('drop', { dataTransfer })
    await row(page, 'dropped 1').click()

    await page.context().grantPermissions(['clipboard-read', 'clipboard-write'])
    await page.evaluate(() => navigator.clipboard.writeText('{ "pasted": 2 }'))
    await page.keyboard.press('Control+v')
    await row(page, 'pasted 2').waitFor()

    await button(page, 'Paste…').click()
    await field(page, 'JSON text').fill('{ "typed": 3 }')
    await button(page, 'Inspect').click()
    await row(page, 'typed 3').waitFor()
  })

  test('asks before it discards edits', async ({ page }) => {
    await row(page, 'number 2').first().click()
    await type(page, 'Value', '3')
    const asked = page.waitForEvent('dialog').then((dialog) => dialog.dismiss())
    await pick(page, '[]')
    await asked
    expect(JSON.parse(await download(page, 'Export JSON'))).toEqual({ ...sample, number: 3 })
  })

  test('shows an error at its line, and keeps the open file', async ({ page }) => {
    const broken = '{\r\n  "é": 1,\r\n  "b": oops\r\n}'
    const files: [content: string | Buffer, message: string, line: string, mark: string][] = [
      [broken, 'line 3, column 8', '  "b": oops', 'o'],
      [utf16(`\uFEFF${broken}`), 'line 3, column 8', '  "b": oops', 'o'],
      ['', 'The text is empty', ' ', ' '],
    ]
    for (const [content, message, line, mark] of files) {
      await pick(page, content)
      await expectText(page.getByRole('alert')).toContain(message)
      await expectText(page.locator('[aria-current]')).toBe(line)
      await expectText(page.locator('mark')).toBe(mark)
      await button(page, 'Back to the open file').click()
      await row(page, 'action "opened"').waitFor()
    }
  })

  test('says how to save a file that is not UTF-8', async ({ page }) => {
    await pick(page, Buffer.from('{ "é": 1 }', 'latin1'))
    await expectText(page.getByRole('alert')).toContain('save it as UTF-8')
  })

  test.for([
    ['Number them', { a: 1, a_2: 2, b: 4 }],
    ['Collect in an array', { a: [1, 2], b: 4 }],
    ['Keep the first', { a: 1, b: 4 }],
    ['Keep the last', { a: 2, b: 4 }],
  ] as const)(
    'after "%s" for duplicate keys, the patch fits the file',
    async ([way, expected], { page }) => {
      const twice = '{ "a": 1, "a": 2, "b": 3 }'
      await pick(page, twice)
      await expectText(page.getByRole('alert')).toMatch(/again at line 1, column 11 \(a\)\.$/)
      await button(page, way).click()
      await row(page, 'b 3').click()
      await type(page, 'Value', '4')
      expect(JSON.parse(await download(page, 'Export JSON'))).toEqual(expected)
      const patch = JSON.parse(await download(page, 'Export patch'))
      expect(applyJsonPatch(JSON.parse(twice), patch)).toEqual(expected)
    },
  )
})

describe('long numbers', () => {
  const NUMBERS = [
    '12345678901234567891',
    '100000000000000000000',
    '9007199254740993.0',
    '-1.123456789012345678',
    '0.10000000000000001',
    '1e999',
  ]
  const fileWith = (name: string) =>
    `{\n  "name": "${name}",\n  "list": [\n    ${NUMBERS.join(',\n    ')},\n    "1e999"\n  ]\n}\n`

  test('are shown, found and exported as numbers, with every digit', async ({ page }) => {
    await load(page, fileWith('a'))
    expect(await download(page, 'Export JSON')).toBe(fileWith('a'))
    await search(page, '$.list[?@ < 0]', '1 match')
    await expectRows(page).toEqual(['list[3] -1.123456789012345678'])
    await type(page, 'Value', '-1.123456789012345679')
    expect(await download(page, 'Export patch')).toContain('"value": -1.123456789012345679\n')
  })

  test('minus zero keeps its sign in the tree', async ({ page }) => {
    await load(page, '[-0]')
    await search(page, '$[0]', '1 match')
    await expectRows(page).toEqual(['[0] -0'])
  })

  test('are no change when the text around them is edited', async ({ page }) => {
    await load(page, fileWith('a'))
    expect(`${await field(page, 'Value').inputValue()}\n`).toBe(fileWith('a'))
    await type(page, 'Value', fileWith('b'))
    expect(JSON.parse(await download(page, 'Export patch'))).toEqual([
      { op: 'replace', path: '/name', value: 'b' },
    ])
  })
})

describe('work in progress', () => {
  /** Does something that has to bring up a question, and answers no. */
  async function decline(page: Page, action: () => Promise<unknown>) {
    const asked = page.waitForEvent('dialog').then((dialog) => dialog.dismiss())
    await Promise.all([asked, action()])
  }
  const reload = (page: Page) => page.evaluate(() => location.reload())

  test('a reload asks first, once there are edits', async ({ page }) => {
    let questions = 0
    const count = () => questions++
    page.on('dialog', count)
    await row(page, 'action "opened"').click()
    await page.reload()
    expect(questions).toBe(0)

    await row(page, 'action "opened"').click()
    await type(page, 'Value', '"closed"')
    await decline(page, () => reload(page))
    await row(page, 'action "closed"').waitFor()
  })

  test('a value and a key are saved together, as one step', async ({ page }) => {
    await load(page, '{ "a": 1 }')
    await row(page, 'a 1').click()
    await field(page, 'Value').fill('2')
    await field(page, 'Key').fill('b')
    await button(page, 'Save').click()
    await expectRows(page).toEqual(['root { 1 key }', 'b 2'])
    await button(page, 'Undo').click()
    await expectRows(page).toEqual(['root { 1 key }', 'a 1'])
  })

  test('typed text is never dropped without a question', async ({ page }) => {
    await load(page, '{ "a_b": {}, "c": 1 }')
    await row(page, 'a_b {}').click()
    await field(page, 'Value').fill('{ "typed": 1 }')
    await decline(page, () => reload(page))
    await decline(page, () => row(page, 'c 1').click())
    await decline(page, () => page.getByRole('tree').press('ArrowDown'))
    await decline(page, () => page.getByRole('searchbox').press('c'))
    await decline(page, () => pick(page, '[]'))
    for (const name of ['camelCase', 'Remove', 'Collapse all', 'Export JSON']) {
      await decline(page, () => button(page, name).click())
    }
    await expectText(selected(page)).toBe('a_b {}')
    expect(await field(page, 'Value').inputValue()).toBe('{ "typed": 1 }')

    page.once('dialog', (dialog) => void dialog.accept())
    await row(page, 'c 1').click()
    await expect.poll(() => field(page, 'Value').inputValue()).toBe('1')
  })

  test('a double-click on Remove, or a held Delete, removes one item', async ({ page }) => {
    await load(page, '{ "a": 1, "b": 2, "c": 3, "d": 4 }')
    await row(page, 'a 1').click()
    for (const clickCount of [1, 2]) {
      await button(page, 'Remove').hover()
      await idle(page)
      await page.mouse.down({ clickCount })
      await page.mouse.up({ clickCount })
      await idle(page)
    }
    await expectRows(page).toEqual(['root { 3 keys }', 'b 2', 'c 3', 'd 4'])

    await page.getByRole('tree').focus()
    for (let repeat = 0; repeat < 2; repeat++) {
      await page.keyboard.down('Delete')
      await idle(page)
    }
    await expectRows(page).toEqual(['root { 2 keys }', 'c 3', 'd 4'])
  })
})

describe('large files', () => {
  test('20 MB is browsed, searched, edited, undone and exported', async ({ page }) => {
    const orders = Array.from({ length: 120_000 }, (_, id) => ({
      order_id: id,
      customer: { full_name: `Customer ${id}`, is_member: id % 3 === 0 },
      lines: [{ sku: `SKU-${id % 977}`, unit_price: id % 89 }],
      note: 'Leave the parcel at the door of the building',
    }))
    const text = JSON.stringify({ orders })
    expect(text.length).toBeGreaterThan(20e6)
    await load(page, text)

    await row(page, 'orders [ 120,000 items ]').click()
    await row(page, '0 { 4 keys }').waitFor()
    expect(await page.getByRole('treeitem').count()).toBeLessThan(60)
    await page.getByRole('tree').hover()
    await page.mouse.wheel(0, 100_000)
    await row(page, '110,000 … 119,999').waitFor()
    expect(await page.getByRole('treeitem').count()).toBeLessThan(60)

    await search(page, '**.sku', '120,000 matches')
    await search(page, '$.orders[?@.order_id == 119999].note', '1 match')
    await type(page, 'Value', '"Ring twice"')
    expect(JSON.parse(await download(page, 'Export patch'))).toEqual([
      { op: 'replace', path: '/orders/119999/note', value: 'Ring twice' },
    ])
    const exported = JSON.parse(await download(page, 'Export JSON'))
    expect(exported.orders).toHaveLength(120_000)
    expect(exported.orders.at(-1)).toEqual({ ...orders.at(-1), note: 'Ring twice' })
    await button(page, 'Undo').click()
    await page.getByText('No changes yet').waitFor()
  })

  test('1,000 levels are expanded and edited', async ({ page }) => {
    await load(page, `${'['.repeat(1000)}1${']'.repeat(1000)}`)
    await button(page, 'Expand all').click()
    await idle(page)
    await page.getByRole('tree').press('End')
    await expectText(selected(page)).toBe('0 1')
    expect(await selected(page).getAttribute('aria-level')).toBe('1001')
    await type(page, 'Value', '2')
    await expectText(selected(page)).toBe('0 2')
  })

  const wide = {
    array: [() => Array.from({ length: 2_000_000 }, (_, at) => at), '1999999 1999999'],
    object: [
      () => Object.fromEntries(Array.from({ length: 200_000 }, (_, at) => [`k${at}`, at])),
      'k199999 199999',
    ],
  } as const

  test.for(['array', 'object'] as const)(
    'the end of a wide %s is in reach',
    async (kind, { page }) => {
      const [make, last] = wide[kind]
      await load(page, JSON.stringify(make()))
      const tree = page.getByRole('tree')
      await tree.press('End')
      for (let depth = 0; depth < 3; depth++) {
        await tree.press('ArrowRight')
        await idle(page)
        await tree.press('End')
      }
      await expectText(selected(page)).toBe(last)
      await selected(page).click()
      await type(page, 'Value', 'true')
      await page.getByRole('heading', { name: '1 change' }).waitFor()

      await button(page, 'Expand all').click()
      await expectText(page.getByRole('alert')).toContain('Expanded the first 3,000 rows')
      // Firefox cuts an element off at about 17.9 million pixels, and Chromium at 33.5 million.
      expect(await tree.evaluate((element) => element.scrollHeight)).toBeLessThan(17e6)
    },
  )
})

test.for(Object.entries({ desktop: DESKTOP, phone: PHONE }))(
  'every state fits a %s',
  async ([size, viewport], { page }) => {
    async function check(state: string) {
      await idle(page)
      expect(await horizontalOverflow(page)).toBe(0)
      await screenshot(page, `inspector-${state}-${size}`, { fullPage: true })
    }
    await page.setViewportSize(viewport)
    await check('start')
    await row(page, 'action "opened"').click()
    await type(page, 'Value', '"closed"')
    await search(page, '$..[?@.type == "User"]', 'matches')
    await selected(page).click()
    await button(page, 'camelCase').click()
    await check('edited')
    await search(page, 'login', '0 matches')
    await check('empty')
    await button(page, 'Paste…').click()
    await check('paste')
    await field(page, 'JSON text').fill(
      '{\n  "name": "a",\n  "port": 80,\n  "port": 443,\n  "tls": true\n}',
    )
    page.once('dialog', (dialog) => void dialog.accept())
    await button(page, 'Inspect').click()
    await button(page, 'Keep the last').waitFor()
    await check('error')
    page.once('dialog', (dialog) => void dialog.accept())
    await load(
      page,
      JSON.stringify({ ['k'.repeat(500)]: 'v'.repeat(100_000), list: Array(250).fill(0) }),
    )
    await row(page, 'list [ 250 items ]').click()
    await page.getByRole('treeitem').nth(1).click()
    await check('long')
  },
)
