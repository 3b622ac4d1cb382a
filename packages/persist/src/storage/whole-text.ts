import { isDevelopment, typeName } from '@bough/core/internal'
import type { StringStorage } from '../base/persist-types'
import { advised } from '../base/problem'
import { after } from '../base/task'
import { readEnvelope } from '../format/envelope'
import { wholeTextOf } from '../tree/tree'
import type { Backend, Revision } from './backend'

/** Here the size of a piece only says how much an edit writes anew, so it can be small. */
const LAYOUT = { pieceSize: 1536 }

/** Keeps an entry as one text. Such a storage has no locks, so a write replaces whatever is there. */
export function wholeText(storage: StringStorage): Backend {
  return {
    place: storage,
    layout: LAYOUT,
    read: (key) => after(storage.getItem(key), toRevision),
    serialise: (state, wrap) => toRevision(wrap(wholeTextOf(state))),
    write: (key, next) => after(storage.setItem(key, next.toText()), () => true),
  }
}

/** Cookie and native storages give `''` for a missing key. */
export function toRevision(answer: unknown): Revision {
  const text = answer ?? ''
  if (typeof text !== 'string') {
    const advice =
      isDevelopment() &&
      'Pass a storage of plain strings. In place of createJSONStorage(() => storage), write () => storage'
    throw new TypeError(advised(`getItem gave ${typeName(text)}, not a string`, advice))
  }
  return {
    id: text || null,
    parse: (name, understanding, known) => ({
      ...readEnvelope(name, text, understanding),
      earlier: known ? [known] : [],
    }),
    toText: () => text,
  }
}
