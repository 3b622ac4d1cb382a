import { indexedDbStorage, persist, syncTabs } from 'bough/persist'
import { createHistory, sliceOf } from 'bough/store'
import { z } from 'zod'
import { create } from 'zustand'
import { noteSaveError } from '../../../shared/saving'
import { columnsSchema, SAMPLE, type BoardState } from './model'
import { totalsGraph } from './totals'

export const useBoard = create<BoardState>()(
  persist(() => ({ columns: SAMPLE }), {
    name: 'bough-board',
    // It keeps a File as it is. A board that is in localStorage under this name is imported.
    storage: indexedDbStorage(),
    paths: ['columns'],
    schema: z.object({ columns: columnsSchema }),
    onError: noteSaveError,
  }),
)
totalsGraph.attach(useBoard)

export const columns = sliceOf(useBoard, 'columns')

/** The totals follow an undo as they follow any other change. */
export const history = createHistory(columns)

// Edits that arrive from another tab are no undo steps in this one.
syncTabs(useBoard)
