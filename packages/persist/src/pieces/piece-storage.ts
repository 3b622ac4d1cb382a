import { ensure } from '@bough/core/internal'
import type { PersistConfig, StringStorage } from '../base/persist-types'
import { randomId } from '../base/random-id'
import { FILE_CODEC } from '../format/codecs'
import { BACKEND, type Backend, type Revision } from '../storage/backend'
import { wholeText } from '../storage/whole-text'
import { failDamaged } from '../tree/reader'
import type { Piece } from '../tree/tree'
import { startSeries, type Database } from './database'
import { fileCodec, fileIdsIn, findFiles, type Files } from './files'
import { codecsWithStandIns, mendEdit } from './missing-files'
import { PieceRevision } from './piece-revision'
import { chooseSpares } from './spare-files'
import { piecesUsedBy, toStoredPiece, withReferences } from './stored-piece'

export interface PieceOptions {
  readonly database: Database
  /** The number of characters from which a value is cut out of its parent. */
  readonly pieceSize: number
  readonly importFrom?: PersistConfig['storage']
  /** Whether there is no database to be had, and none is expected. */
  isAbsent(this: void): boolean
}

/** The files of the texts that `getItem` gave last, by key. The app may pass such a text to `setItem`. */
const handedOut = /* @__PURE__ */ new Map<string, Files>()

/** A storage that keeps entries in pieces. Its own methods give and take whole texts, such as backups. */
export function pieceStorage(options: PieceOptions): StringStorage {
  const { database, pieceSize, importFrom, isAbsent } = options
  const importSource = () => (typeof importFrom === 'function' ? importFrom() : importFrom)

  async function read(name: string, known?: PieceRevision): Promise<PieceRevision> {
    const found = await database.read(name, known)
    const { head, files = new Map(), hasGaps } = found
    if (head && (typeof head.text !== 'string' || !Number.isInteger(head.last))) failDamaged()
    if (known?.head) {
      if (head?.id === known.head.id) return Object.assign(known, { files, hasGaps })
      if (head?.series !== known.head.series || !known.isSound) return read(name)
    }
    const pieces = new Map(known?.pieces)
    for (const [number, text] of found.pieces) {
      pieces.set(
        number,
        toStoredPiece(number, typeof text === 'string' ? text : JSON.stringify({ text })),
      )
    }
    return new PieceRevision(head, pieces, files)
  }

  function write(name: string, next: PieceRevision, base: PieceRevision): Promise<boolean> {
    const added = [...next.pieces.values()].filter(({ number }) => !base.pieces.has(number))
    const dropped = [...base.pieces.keys()].filter((number) => !next.pieces.has(number))
    const files = {
      added: without(next.files, base.files),
      dropped: without(base.files, next.files),
      spare: Object.keys(next.head!.spareFiles ?? {}).filter((id) => base.head?.spareFiles?.[id]),
    }
    return database.update(name, {
      replaces: base.head?.id,
      head: next.head!,
      added,
      dropped,
      files,
    })
  }

  const backend: Backend = {
    place: database,
    layout: { pieceSize, listsFields: true, codecs: new Map([[FILE_CODEC, fileCodec]]) },
    importSource,
    get isAbsent() {
      return isAbsent()
    },

    async read(name, known) {
      const found = await read(name, known && asPieces(known))
      // A removal leaves an empty head. A tab that has seen the entry here does not go back either.
      if (found.head || found.id || (known && !known.isImported)) return found
      const source = importSource()
      return source ? { ...(await wholeText(source).read(name)), isImported: true } : found
    },

    serialise(state, wrap, base) {
      const { head, pieces: stored, files: storedFiles } = asPieces(base)
      const pieces = new Map(stored)
      const numbers = new Map([...stored].map(([number, { identity }]) => [identity, number]))
      let last = [...stored.keys()].reduce((a, b) => Math.max(a, b), head?.last ?? 0)
      const numberOf = (piece: Piece): number =>
        ensure(numbers, piece.identity, () => {
          const text = withReferences(piece, numberOf)
          pieces.set(++last, toStoredPiece(last, text, piece.identity))
          return last
        })
      const stateText = withReferences(state, numberOf)
      const used = piecesUsedBy(stateText, pieces)
      const fileIds = new Set([
        ...fileIdsIn(stateText),
        ...[...used.values()].flatMap((piece) => piece.fileIds),
      ])
      const text = wrap(stateText, fileIds.size > 0)
      const spareFiles = chooseSpares([...without(storedFiles, fileIds).keys()], head?.spareFiles)
      const files = findFiles([...fileIds, ...Object.keys(spareFiles ?? {})])
      const id = randomId()
      const next = { id, series: head?.series ?? id, last, text, ...(spareFiles && { spareFiles }) }
      return new PieceRevision(next, used, files, true)
    },

    rescuedFiles: {
      lacksAny: (text, revision) => fileIdsIn(text).some((id) => !asPieces(revision).files.has(id)),
      codecs: codecsWithStandIns(),
      mend: mendEdit,
    },
    write: (name, next, base) => write(name, asPieces(next), asPieces(base)),
    removeRevision: (name, base) =>
      // Over the quota, nothing but a plain removal works.
      write(name, new PieceRevision(startSeries('')), asPieces(base)).catch(() =>
        setItem(name, '').then(() => true),
      ),
  }

  async function setItem(name: string, text: string): Promise<void> {
    if (!text) handedOut.delete(name)
    if (!isAbsent()) await database.replace(name, startSeries(text))
  }
  async function getItem(name: string): Promise<string | null> {
    if (isAbsent()) return null
    const revision = await read(name)
    handedOut.set(name, revision.files)
    return revision.toText() || null
  }
  const storage: StringStorage = {
    getItem,
    setItem,
    removeItem: (name) => setItem(name, ''),
  }
  // It is not enumerable, since a wrapper that is made with a spread must get to see every text.
  return Object.defineProperty(storage, BACKEND, { value: backend })
}

function without(files: Files, others: Files | ReadonlySet<string>): Files {
  return new Map([...files].filter(([id]) => !others.has(id)))
}

/** To this storage, a revision of another is an empty key. */
function asPieces(revision: Revision | undefined): PieceRevision {
  return revision && 'pieces' in revision ? (revision as PieceRevision) : new PieceRevision()
}
