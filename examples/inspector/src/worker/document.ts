import { reconcile, type CollisionPolicy } from 'bough'
import { createHistory, sliceOf } from 'bough/store'
import { createStore } from 'zustand/vanilla'
import { read } from './json-text'
import { attempt, type Problem } from './problem'

/** `current` shares all that was not edited with `original`, and so does each undo step. */
export const store = createStore<{ original: unknown; current: unknown }>(() => ({
  original: null,
  current: null,
}))

export const current = sliceOf(store, 'current')
export const history = createHistory(current)

/** A file that cannot be read leaves the open document as it is. */
export async function open(file: Blob, duplicates?: CollisionPolicy): Promise<Problem | undefined> {
  // Bytes, since `file.text()` would garble UTF-16 and hide bytes that are not valid.
  const bytes = await file.arrayBuffer()
  return attempt(() => {
    const json = read(bytes, duplicates)
    // A patch has to fit the file as other programs read it, and they keep the last of duplicate keys.
    const original = duplicates ? reconcile(json, read(bytes, 'last')) : json
    history.ignore(() => store.setState({ original, current: json }))
    history.clear()
  })
}
