// A browser does not wait for IndexedDB when a page is left, but it does keep what the page puts in
// `localStorage`. So the writes that are still under way are copied there, and the next read of the entry,
// in any tab, makes them first.
//
// That is safe because a write names the head that it replaces. One that had arrived after all, or that
// another has overtaken, does nothing.
import { onWindowEvent } from '../page'
import type { Database, Update } from './database'

const keyOf = (name: string) => `bough.unfinished.${name}`

/** A database whose writes outlive their page. */
export function finishingWrites(database: Database): Database {
  /** Each write that has not ended, oldest first, with the name of its entry. */
  const underWay = new Map<Update, string>()
  let isWatching = false
  let hasLeft = false

  function keepWritesTo(name: string) {
    const updates = [...underWay.keys()].filter((update) => underWay.get(update) === name)
    attempt(() => localStorage.setItem(keyOf(name), JSON.stringify(updates)))
  }

  function watchPage() {
    isWatching = true
    onWindowEvent('pageshow', () => (hasLeft = false))
    onWindowEvent('pagehide', () => {
      hasLeft = true
      new Set(underWay.values()).forEach(keepWritesTo)
    })
  }

  const forget = (name: string) => attempt(() => localStorage.removeItem(keyOf(name)))

  return {
    async read(name, after) {
      if (!isWatching) watchPage()
      const kept = attempt(() => JSON.parse(localStorage.getItem(keyOf(name))!) as Update[] | null)
      if (kept) {
        try {
          for (const update of kept) await database.update(name, update)
          forget(name)
        } catch {
          // The entry can be read all the same, and the next read tries again.
        }
      }
      return database.read(name, after)
    },

    update(name, update) {
      underWay.set(update, name)
      if (hasLeft) keepWritesTo(name)
      return database.update(name, update).finally(() => underWay.delete(update))
    },

    replace(name, head) {
      for (const [update, entry] of underWay) if (entry === name) underWay.delete(update)
      forget(name)
      return database.replace(name, head)
    },
  }
}

/** `localStorage` may be missing, refused or full. A write is then left to the browser. */
function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}
