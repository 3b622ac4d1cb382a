// Version 0.2 copied the writes that were under way to `localStorage` when a page was left. Users may
// still have such a copy, so a read makes those writes first.
//
// That is safe because a write names the head that it replaces. One that had arrived after all, or that
// another has overtaken, does nothing.
import { Page } from '../base/page'
import { startSeries, type Database, type Update } from './database'

const keyOf = (name: string) => `bough.unfinished.${name}`

export function finishingWrites(database: Database): Database {
  return {
    ...database,
    // A sign-out takes the copy along.
    replace(name, head) {
      new Page().withLocalStorage((storage) => storage.removeItem(keyOf(name)))
      return database.replace(name, head)
    },
    async read(name, known) {
      const key = keyOf(name)
      try {
        const writes = JSON.parse(localStorage.getItem(key)!) as (Update | 'remove')[] | null
        for (const write of writes ?? []) {
          if (write === 'remove') await database.replace(name, startSeries(''))
          else await database.update(name, write)
        }
        if (writes) localStorage.removeItem(key)
      } catch {
        // The entry can be read all the same, and the next read tries again.
      }
      return database.read(name, known)
    },
  }
}
