// How an entry is kept in a storage. There are two ways: as one text (`whole-text.ts`), and as a head
// with many pieces (`pieces/`). The code above this interface knows neither.
import type { Contents, Envelope } from './format/envelope'
import type { Settings } from './settings'
import type { Eventually } from './task'

/** What a key holds at one moment. */
export interface Revision {
  /** Two revisions with one id hold the same. It is `null` for an empty key. */
  readonly id: string | null
  /** Whether it comes from another storage, and has yet to be written to this one. */
  readonly isImported?: boolean
  /** Throws `UNREADABLE_DATA` or `NEWER_DATA`. */
  parse(name: string, settings: Settings): Envelope
  /** All of it as one text, for a copy. */
  toText(): string
}

/** A write that is about to be made. */
export interface Change {
  readonly contents: Contents
  /** The revision that it is to replace. */
  readonly base: Revision | undefined
  /** The state that the store took `base` for. It only saves work. */
  readonly previous: unknown
}

export interface Backend {
  /** The same for all backends that keep their entries in the same place. */
  readonly place: object
  /** Whether there is nothing to store in, as on a server. */
  readonly isAbsent?: boolean
  /** What `known` has need not be read again. */
  read(key: string, known?: Revision): Eventually<Revision>
  serialise(change: Change, settings: Settings): Revision
  /**
   * Stores what `serialise` made from `base`. A backend that can tell that the key no longer holds
   * `base` writes nothing, and gives `false`.
   */
  write(key: string, next: Revision, base: Revision | undefined): Eventually<boolean>
  /** Is told of `clearStorage()` at once, since the page may be left before the removal has its turn. */
  readonly expectRemoval?: ((key: string) => void) | undefined
}

/** Where a storage has a backend of its own. The ESM and CJS copies of the library share this. */
export const BACKEND: unique symbol = /* @__PURE__ */ Symbol.for('bough.persist.backend')
