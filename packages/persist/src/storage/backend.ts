// How an entry is kept in a storage. There are two ways: as one text (`whole-text.ts`), and as a head
// with many pieces (`pieces/`). The code that uses this interface knows neither.
import type { BoughError } from '@bough/core'
import type { KeyRules } from '@bough/core/internal'
import type { StringStorage } from '../base/persist-types'
import type { Eventually } from '../base/task'
import type { Codecs } from '../format/codecs'
import type { Understanding } from '../format/envelope'
import type { Parsed } from '../shape/load'
import type { Layout } from '../tree/cutter'
import type { Piece, Tree } from '../tree/tree'

/** What a key holds at one moment. */
export interface Revision {
  /** Two revisions with one id hold the same. It is `null` for an empty key. */
  readonly id: string | null
  /** Whether it comes from another storage, and has yet to be written to this one. */
  readonly isImported?: boolean
  /** Whether parts of it were deleted to make room for a write, which then failed. */
  readonly hasGaps?: boolean
  /** Its pieces, if the storage keeps them apart. */
  readonly numbering?: Numbering | undefined
  /**
   * Throws `UNREADABLE_DATA` or `NEWER_DATA`. `known` is the tree of an earlier revision. If it `lends` its
   * objects, the pieces that it has are not decoded again.
   */
  parse(name: string, understanding: Understanding, known?: Tree, lends?: boolean): Parsed
  /** All of it as one text, for a copy. */
  toText(): string
}

/** Within one series, a number never stands for a second piece. */
export interface Numbering {
  readonly series: string
  numberOf(piece: Piece): number | undefined
  pieceAt(number: number, form: Piece['form']): Piece | undefined
}

/** What a rescue needs of a backend that stores files. */
export interface RescuedFiles {
  /** Whether a text names a file that `revision` has not stored. */
  lacksAny(text: string, revision: Revision | undefined): boolean
  /** These load a file that is not stored as a stand-in, which `mend` takes out again. */
  readonly codecs: Codecs
  mend(name: string, before: unknown, after: unknown, rules: KeyRules): Mended
}

/** The two sides of an edit, and the error for the new files that it has lost. */
export type Mended = [before: unknown, after: unknown, loss?: BoughError]

export interface Backend {
  /** The same for all backends that keep their entries in the same place. */
  readonly place: object
  readonly layout: Layout
  /** Whether there is nothing to store in, as on a server. */
  readonly isAbsent?: boolean
  /** What `known` has need not be read again. */
  read(key: string, known?: Revision): Eventually<Revision>
  /** Makes the revision that is to replace `base`. `wrap` puts the envelope around the state's text. */
  serialise(
    state: Tree,
    wrap: (state: string, hasFiles?: boolean) => string,
    base: Revision | undefined,
  ): Revision
  /**
   * Stores what `serialise` made from `base`. A backend with transactions writes nothing, and gives
   * `false`, if the key no longer holds `base`.
   */
  write(key: string, next: Revision, base: Revision | undefined): Eventually<boolean>
  /** Only a backend with transactions has this. It gives `false` if the key holds another revision by now. */
  readonly removeRevision?: (key: string, revision: Revision) => Eventually<boolean>
  readonly rescuedFiles?: RescuedFiles
  /** The storage that entries are imported from. */
  readonly importSource?: () => StringStorage | undefined
}

/** Whether no write to this backend can replace one that it has not seen. */
export function hasTransactions(backend: Backend): boolean {
  return backend.removeRevision !== undefined
}

/** Where a storage has a backend of its own. The ESM and CJS copies of the library share this. */
export const BACKEND: unique symbol = /* @__PURE__ */ Symbol.for('bough.persist.backend')
