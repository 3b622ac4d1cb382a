import { sliceOf } from 'bough/store'
import { create } from 'zustand'
import type { Changes } from './worker/changes'
import type { Details } from './worker/details'
import type { Draft } from './worker/edits'
import type { Listing, View } from './worker/listing'
import type { Problem } from './worker/problem'

/** A file that could not be read. */
export interface Failure {
  file: File
  problem: Problem
}

interface State {
  file: File | null
  failure: Failure | null
  view: View
  /** The index of the selected row. */
  cursor: number
  /** What is typed for the selected row, and not saved yet. */
  draft: (Draft & { error?: string }) | null
  // The worker's answers.
  listing: Listing
  details: Details | null
  changes: Changes
  /** How many calls the worker has yet to answer. */
  pending: number
  notice: string
}

export const useInspector = create<State>(() => ({
  file: null,
  failure: null,
  view: { search: '', open: {} },
  cursor: 0,
  draft: null,
  listing: {
    rows: [],
    search: { text: '', count: 0, problem: undefined },
    canUndo: false,
    canRedo: false,
  },
  details: null,
  changes: { count: 0, first: [] },
  pending: 0,
  notice: '',
}))

export const state = sliceOf(useInspector)

export const selectedRow = ({ listing, cursor }: State) => listing.rows[cursor]
