// The times in the footer. An app that shows none needs nothing of this file.
import { saveStatus } from 'bough/persist'
import { flushSync } from 'react-dom'
import { cities, page, store } from './store'

const times = page.at('times')

/** Times a write with its views and React's commit. */
export function timed(write: () => void) {
  const before = cities.get()
  const start = performance.now()
  flushSync(write)
  if (cities.get() !== before) times.assign({ edit: performance.now() - start })
}

let saveStart = 0

// A save that fails has no time, and nor has the one that makes up for it, which never shows as 'saving'.
saveStatus(store).subscribe((status, previous) => {
  if (status === 'saving') saveStart = performance.now()
  const hasSaved = previous === 'saving' && status === 'saved'
  times.assign({ save: hasSaved ? performance.now() - saveStart : undefined })
})
