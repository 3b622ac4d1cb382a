import { join } from 'node:path'
import { build, type Rolldown } from 'vite'
import { EXAMPLES } from '../browser/test-support/serve-examples'
import { click, fill, labelled, pick, shownBy } from './test-support/elements'
import { test, type Site } from './test-support/harness'

const REVIEW = labelled('Review')
const DONE = labelled('Done')
const PROGRESS = '.progress label'
const UNDO = '.actions button:first-of-type'
const ENTER = '\uE007'

async function buildBoard(): Promise<Site> {
  const built = await build({
    root: join(EXAMPLES, 'board'),
    logLevel: 'error',
    resolve: { dedupe: ['react', 'react-dom'] },
    build: { write: false },
  })
  const files = (built as Rolldown.RolldownOutput).output.map((file) => [
    `/${file.fileName.replace('index.html', '')}`,
    file.type === 'chunk' ? file.code : file.source,
  ])
  return Object.fromEntries(files)
}

test('in the board, edits reach the totals, a second tab and a later visit, and can be undone', async ({
  browse,
}) => {
  const browser = await browse(await buildBoard())
  const tab = await browser.open('/')
  await shownBy(tab, PROGRESS).toEqual(['8 of 30 points done27%'])
  await click(tab, `${DONE} ${labelled('Delete')}`)
  await shownBy(tab, PROGRESS).toEqual(['3 of 25 points done12%'])
  await click(tab, UNDO)
  await shownBy(tab, PROGRESS).toEqual(['8 of 30 points done27%'])

  await fill(tab, `${REVIEW} ${labelled('New card')}`, `Plan a trip${ENTER}`)
  await fill(tab, `${REVIEW} ${labelled('Points')}`, '1.5')
  await shownBy(tab, '[role=alert]').toEqual(['Use whole points'])
  await fill(tab, `${REVIEW} ${labelled('Points')}`, '10')
  await pick(tab, `${REVIEW} select`, 'bug')

  const newCard = `${REVIEW} .card :is(textarea, select, input:not([hidden]))`
  const other = await browser.open('/')
  await shownBy(other, newCard).toEqual(['Plan a trip', 'bug', '10'])
  await click(other, `${DONE} ${labelled('Delete')}`)
  await shownBy(tab, PROGRESS).toEqual(['3 of 35 points done9%'])

  await tab.close()
  await other.close()
  const later = await browser.open('/')
  await shownBy(later, newCard).toEqual(['Plan a trip', 'bug', '10'])
  await shownBy(later, PROGRESS).toEqual(['3 of 35 points done9%'])
})
