// Files that the user picks from disk, in `indexedDbStorage`.
import { rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { Page } from 'playwright-core'
import { expect } from 'vitest'
import { testOnDisk as test } from './test-support/harness'
import { idsIn, openApp, type App } from './test-support/saved-app'

declare const app: App

const QUERY = 'storage=indexedDbStorage&quiet'

const save = (page: Page) => page.evaluate(() => app.saveNow().catch(String))
const attachPicked = (page: Page) =>
  page.evaluate(() => app.attach(document.querySelector('input')!.files![0]!))

async function pick(page: Page, path: string) {
  await writeFile(path, 'Minutes')
  await page.evaluate(() => void (document.body.innerHTML = '<input type="file">'))
  await page.setInputFiles('input', path)
  expect(await page.evaluate(() => document.querySelector('input')!.files![0]!.size)).toBe(7)
}

test('a picked file is there at the next visit, though it has gone from its folder', async ({
  profile,
  disk,
}) => {
  const [page, path] = [await openApp(profile, QUERY), join(disk.folder, 'notes.txt')]
  await pick(page, path)
  await attachPicked(page)
  expect(await save(page)).toBeUndefined()
  await rm(path)
  await profile.close()

  const next = await openApp(await disk.launch(), QUERY)
  const read = async () => {
    const [{ file }] = app.get('items') as [{ file: File }]
    return [file.name, await file.text()]
  }
  expect(await next.evaluate(read)).toEqual(['notes.txt', 'Minutes'])
})

test('undo of its deletion stores it again, though it has gone from its folder', async ({
  profile,
  disk,
}) => {
  const [page, path] = [await openApp(profile, QUERY), join(disk.folder, 'notes.txt')]
  await pick(page, path)
  await attachPicked(page)
  await save(page)
  await rm(path)
  await page.evaluate(() => app.set({ items: [] }))
  await save(page)
  await attachPicked(page)
  expect(await save(page)).toBeUndefined()
  const read = () => (app.get('items') as [{ file: File }])[0].file.text()
  expect(await (await openApp(profile, QUERY)).evaluate(read)).toBe('Minutes')
})

test('one that has gone before the save is named, and the other edits are saved once it is removed', async ({
  profile,
  disk,
}) => {
  const [page, path] = [await openApp(profile, QUERY), join(disk.folder, 'full notes.txt')]
  await pick(page, path)
  await rm(path)
  await attachPicked(page)
  await page.evaluate(() => app.add('other'))
  expect(await save(page)).toContain('The file "full notes.txt" cannot be read')
  expect(await page.evaluate(() => app.codes())).toEqual(['STORAGE_FAILED'])

  await page.evaluate(() => app.set({ items: [{ id: 'other' }] }))
  expect(await save(page)).toBeUndefined()
  expect(await idsIn(await openApp(profile, QUERY))).toEqual(['other'])
})
