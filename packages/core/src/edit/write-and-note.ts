import type { Segment } from '../base/segment'
import { noteChange } from '../container/changes'
import { copyOf } from '../container/copy'
import { putOrRemove } from '../container/put'
import { write, type Editor, type Update } from '../write/write'
import { locateCached } from './match-cache'

const NOTING_EDITOR: Editor = {
  locate: locateCached,
  edit(kind, original, key, value) {
    const copy = putOrRemove(kind, copyOf(kind, original), key, value)
    noteChange(original, copy, key)
    return copy
  },
}

/** `write` for a store's state. It notes each changed key, so that nobody has to search for it afterwards. */
export function writeAndNote(
  state: unknown,
  path: readonly Segment[],
  value: unknown,
  update?: Update,
): unknown {
  return write(state, path, value, update, NOTING_EDITOR)
}
