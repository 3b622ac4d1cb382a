import { batch, type CollisionPolicy } from 'bough'
import sampleText from 'virtual:webhook-sample'
import { focus } from './focus'
import { formatNumber } from './format'
import { state } from './store'
import { syncDocument, track, worker } from './sync'
import type { Problem } from './worker/problem'

const MAX_EXPANDED = 3000

export const sample = new File([sampleText], 'pull_request.opened.json')

export function openFile(file: File, duplicates?: CollisionPolicy) {
  return track(async () => {
    const problem = await worker.open(file, duplicates)
    if (problem) return state.at('failure').set({ file, problem })
    state.update((before) =>
      batch(before, (tx) => {
        tx.set('view', { search: '', open: file === sample ? { '@0/"pull_request"': true } : {} })
        tx.set('listing.rows', [])
        tx.assign([], { file, cursor: 0, draft: null, failure: null, notice: '' })
      }),
    )
    await syncDocument()
    if (document.activeElement === document.body) focus('tree')
  })
}

export function hasEdits() {
  const { listing, changes, draft } = state.get()
  return listing.canUndo || changes.count > 0 || draft !== null
}

/** Asks first if there are edits to lose, since a stray drop or paste is easily done. */
export function replaceFile(file: File) {
  if (!hasEdits() || confirm(`Open ${file.name} and discard your edits?`)) void openFile(file)
}

export const pasteText = (text: string) => replaceFile(new File([text], 'pasted.json'))

/** Whatever would drop or overlook typed text calls this first. It gives false if the user declines. */
function leaveDraft() {
  const { draft, details } = state.get()
  if (draft && !confirm(`Discard what you typed for ${details?.label}?`)) return false
  state.at('draft').set(null)
  return true
}

type Change = () => Promise<Problem | void>

/** Makes a change in the worker, and shows the result. Gives the problem if it was refused. */
function apply(change: Change) {
  return track(async () => {
    const problem = await change()
    await syncDocument()
    return problem ?? undefined
  })
}

export const edit = async (change: Change) => (leaveDraft() ? apply(change) : undefined)

export async function saveDraft() {
  const { draft, details } = state.get()
  const problem = draft && details && (await apply(() => worker.save(details.path, draft)))
  if (!problem) return dropDraft()
  state.at('draft').set({ ...draft, error: problem.message })
  // The Save button was disabled meanwhile, and has lost the focus.
  if (!document.activeElement?.matches('textarea')) focus('value')
}

export function dropDraft() {
  state.at('draft').set(null)
  focus('tree')
}

export const undo = () => void edit(() => worker.undo())
export const redo = () => void edit(() => worker.redo())

/** Gives false if the user chose to stay with the selected row. */
export function select(index: number) {
  if (index !== state.get().cursor && !leaveDraft()) return false
  state.at('cursor').set(index)
  return true
}

export function searchFor(text: string) {
  if (!leaveDraft()) return
  state.at('view.search').set(text)
  focus('search')
}

export const setOpen = (id: string, isOpen: boolean) => state.at(['view', 'open', id]).set(isOpen)

export function collapseAll() {
  if (!leaveDraft()) return
  state.at('view.open').set({})
  state.at('notice').set('')
}

export function expandAll() {
  if (!leaveDraft()) return
  void track(async () => {
    const { open, isComplete } = await worker.expandAll(state.get().view, MAX_EXPANDED)
    state.at('view.open').set(open)
    if (isComplete) return
    const rows = formatNumber(MAX_EXPANDED)
    state.at('notice').set(`Expanded the first ${rows} rows. Open the rest by hand, or search.`)
  })
}

export function download(what: 'json' | 'patch') {
  if (!leaveDraft()) return
  void track(async () => {
    const name = state.get().file!.name.replace(/\.json[c5]?$/i, '')
    const link = document.createElement('a')
    link.download = `${name}.${what === 'json' ? 'edited' : 'patch'}.json`
    link.href = URL.createObjectURL(
      await (what === 'json' ? worker.exportJson() : worker.exportPatch()),
    )
    link.click()
    // The browser reads the Blob some time after the click.
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000)
  })
}
