import { persist, syncTabs } from 'bough/persist'
import { createHistory, sliceOf } from 'bough/store'
import { create } from 'zustand'
import { noteSaveError } from '../../shared/saving'
import { ORIGINAL } from './countries'

/** An ordinary zustand store. It needs no action per field, since a slice can write anywhere. */
export const useAtlas = create(
  persist(() => ({ countries: ORIGINAL, view: { selected: 'CHE', search: '', flash: false } }), {
    name: 'bough-atlas',
    // The view stays out, so that each tab has its own selection.
    paths: ['countries'],
    onError: noteSaveError,
  }),
)

export const countries = sliceOf(useAtlas, 'countries')
export const view = sliceOf(useAtlas, 'view')

/** Covers the countries alone, so undo leaves the view be. A burst of typing is one step. */
export const history = createHistory(countries, { mergeWithin: 700 })

// Edits that arrive from another tab are no undo steps in this one.
syncTabs(useAtlas)
