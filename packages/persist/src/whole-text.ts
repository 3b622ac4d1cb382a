import { typeName } from '@bough/core/internal'
import type { Backend, Revision } from './backend'
import { readEnvelope, writeEnvelope } from './format/envelope'
import type { StringStorage } from './persist-types'
import { isThenable, type Eventually } from './task'

/** Keeps an entry as one text. Such a storage has no locks, so a write replaces whatever is there. */
export function wholeText(storage: StringStorage): Backend {
  return {
    place: storage,
    read: (key) => after(storage.getItem(key), toRevision),
    serialise({ contents, previous }, { encoder, version }) {
      const text = writeEnvelope(
        contents,
        version,
        encoder.encode(contents.state, previous),
        encoder,
      )
      encoder.limitMemory(text.length)
      return toRevision(text)
    },
    write: (key, next) => after(storage.setItem(key, next.toText()), () => true),
  }
}

/** Cookie and native storages give `''` for a missing key. */
export function toRevision(answer: unknown): Revision {
  const text = answer ?? ''
  if (typeof text !== 'string') {
    throw new TypeError(`getItem gave ${typeName(text)}. Pass a storage of plain strings`)
  }
  return {
    id: text || null,
    parse: (name, settings) => readEnvelope(name, text, settings),
    toText: () => text,
  }
}

function after<Result>(answer: unknown, next: (value: unknown) => Result): Eventually<Result> {
  return isThenable(answer) ? Promise.resolve(answer).then(next) : next(answer)
}
