import { parseJson, type ParseJsonOptions } from 'bough/json'
import { createHistory, sliceOf } from 'bough/store'
import { createStore } from 'zustand/vanilla'
import { attempt, type Problem } from './problem'

/** `current` shares all that was not edited with `original`, and so does each undo step. */
export const store = createStore<{ original: unknown; current: unknown }>(() => ({
  original: null,
  current: null,
}))

export const current = sliceOf(store, 'current')
export const history = createHistory(current)

/** A file that cannot be read leaves the open document as it is. */
export async function open(file: Blob, options: ParseJsonOptions): Promise<Problem | undefined> {
  // Bytes, since `file.text()` would garble UTF-16 and hide bytes that are not valid.
  const bytes = await file.arrayBuffer()
  return attempt(() => {
    const json = parseJson(bytes, options)
    history.ignore(() => store.setState({ original: json, current: json }))
    history.clear()
  })
}
