import { current, history } from './document'
import { listRows } from './rows'
import { search } from './search'

/** What the page is looking at. */
export interface View {
  search: string
  /** The rows that were opened or closed, by id. */
  open: Record<string, boolean>
}

export type Listing = ReturnType<typeof list>

export function list(view: View) {
  const text = view.search.trim()
  const { matches, problem } = search(current.get(), text)
  return {
    rows: listRows(matches, text, (id, byDefault) => view.open[id] ?? byDefault),
    search: { text, count: matches.length, problem },
    canUndo: history.canUndo,
    canRedo: history.canRedo,
  }
}

/** Finds the rows to open so that everything shows, or else about `limit` rows do. */
export function expandAll(view: View, limit: number) {
  const text = view.search.trim()
  const open: View['open'] = {}
  const { matches } = search(current.get(), text)
  listRows(matches, text, (id, _, listed) => (open[id] = listed < limit))
  return { open, isComplete: Object.values(open).every(Boolean) }
}
