import { EntityMap } from 'bough'
import { indexedDbStorage, persist, syncTabs } from 'bough/persist'
import { createHistory, sliceOf } from 'bough/store'
import { createStore } from 'zustand'
import { noteSaveError } from '../../shared/saving'

export interface City {
  id: number
  name: string
  /** A two-letter code. */
  country: string
  population: number
}

export type Column = 'name' | 'country' | 'population'

interface Page {
  /** How many cities have arrived. It is `'waiting'` while another tab has its turn. */
  download: number | 'waiting' | 'failed' | null
  /** Whether saved cities that could not be opened have been put aside. */
  hasBackup?: boolean
  search: string
  sort: { column: Column; isDescending: boolean }
  country: string | null
  /** The ids of the selected cities. */
  selected: Record<number, number>
  /** In milliseconds. */
  times: { edit?: number; save?: number }
}

/** What belongs to this tab alone, and is neither saved nor undone. */
export const page = sliceOf(
  createStore<Page>(() => ({
    download: null,
    search: '',
    sort: { column: 'population', isDescending: true },
    country: null,
    selected: {},
    times: {},
  })),
)

export const store = createStore(
  persist(() => ({ cities: new EntityMap<number, City>() }), {
    name: 'bough-cities',
    storage: indexedDbStorage(),
    // load.ts does it.
    skipHydration: true,
    onError(error) {
      if (error.backupKey) page.assign({ hasBackup: true })
      noteSaveError(error)
    },
  }),
)

export const cities = sliceOf(store, 'cities')
export const history = createHistory(cities)

syncTabs(store)
