import { diff } from 'bough'
import { formatPointer, toJsonPatch } from 'bough/json'
import { shorten } from '../format'
import { current, store } from './document'
import { write } from './json-text'
import { summarize } from './values'

const SHOWN = 50

export type Changes = ReturnType<typeof listChanges>

/** No log of edits is kept: `diff` skips all that the two versions share. */
const patches = () => diff(store.getState().original, current.get())

export function listChanges() {
  const all = patches()
  const first = all.slice(0, SHOWN).map((patch) => ({
    op: patch.op,
    pointer: shorten(formatPointer(patch.path)),
    summary: patch.op === 'remove' ? '' : summarize(patch.value),
  }))
  return { count: all.length, first }
}

export const exportJson = () => toBlob(current.get())

export const exportPatch = () => toBlob(toJsonPatch(patches()))

/** A Blob crosses to the page without being copied. */
const toBlob = (value: unknown) => new Blob([write(value), '\n'], { type: 'application/json' })
