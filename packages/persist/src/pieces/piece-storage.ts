import { BACKEND, type Backend, type Revision } from '../backend'
import { readEnvelope, writeEnvelope, type Envelope } from '../format/envelope'
import { randomId } from '../origin'
import type { PersistConfig, StringStorage } from '../persist-types'
import type { Settings } from '../settings'
import { wholeText } from '../whole-text'
import { failDamaged, joinPieces, piecesReader } from './assemble'
import { Cutter } from './cutter'
import { startSeries, type Database, type Head } from './database'
import { piecesUsedBy, toPiece, type Pieces } from './piece'

const NO_PIECES: Pieces = /* @__PURE__ */ new Map()

class PieceRevision implements Revision {
  readonly head: Head | undefined
  pieces: Pieces
  /** What the pieces stand for, once all of them are known to be sound. */
  state: unknown

  constructor(head: Head | undefined, pieces: Pieces, state?: unknown) {
    this.head = head
    this.pieces = pieces
    this.state = state
  }

  get id(): string | null {
    if (this.head?.text) return this.head.id
    // Pieces that have lost their head are data all the same, and get a backup.
    return this.pieces.size > 0 ? 'no head' : null
  }

  parse(name: string, settings: Settings): Envelope {
    const text = this.head?.text ?? ''
    const envelope = readEnvelope(name, text, settings, piecesReader(this.pieces, settings.codecs))
    // The whole text tells what is left of a damaged entry, and gives a migration objects of its own.
    if (envelope.lost.length > 0 || envelope.version < settings.version) {
      return readEnvelope(name, this.toText(), settings, failDamaged)
    }
    this.state = envelope.state
    this.pieces = piecesUsedBy(text, this.pieces)
    return envelope
  }

  toText(): string {
    return joinPieces(this.head?.text ?? '', this.pieces)
  }
}

export interface PieceOptions {
  readonly database: Database
  /** The number of characters from which a value is cut out of its parent. */
  readonly pieceSize: number
  readonly importFrom?: PersistConfig['storage']
  /** Whether there is no database to be had, and none is expected. */
  isAbsent(this: void): boolean
}

/** A storage that keeps entries in pieces. Its own methods give and take whole texts, such as backups. */
export function pieceStorage(options: PieceOptions): StringStorage {
  const { database, pieceSize, importFrom, isAbsent } = options

  async function read(name: string, known?: PieceRevision): Promise<PieceRevision> {
    const found = await database.read(name, known?.head?.last ?? 0)
    const { head } = found
    if (head && (typeof head.text !== 'string' || !Number.isInteger(head.last))) {
      throw new TypeError('The head of the entry is malformed')
    }
    if (known?.head) {
      if (head?.id === known.head.id) return known
      if (head?.series !== known.head.series || !known.state) return read(name)
    }
    const pieces = new Map(known?.pieces)
    for (const [number, text] of found.pieces) {
      pieces.set(
        number,
        toPiece(number, typeof text === 'string' ? text : JSON.stringify({ text })),
      )
    }
    return new PieceRevision(head, pieces)
  }

  const backend: Backend = {
    place: database,
    expectRemoval: database.expectRemoval,
    get isAbsent() {
      return isAbsent()
    },

    async read(name, known) {
      const found = await read(name, known && asPieces(known))
      // A removal leaves an empty head. A tab that has seen the entry here does not go back either.
      if (found.head || found.id || (known && !known.isImported)) return found
      const source = typeof importFrom === 'function' ? importFrom() : importFrom
      if (!source) return found
      return { ...(await wholeText(source).read(name)), isImported: true }
    },

    serialise({ contents, base }, settings) {
      const { head, pieces, state } = asPieces(base)
      // The pieces of an entry that could not be parsed as it is are all replaced.
      const last = [...pieces.keys()].reduce((a, b) => Math.max(a, b), head?.last ?? 0)
      const cutter = new Cutter(state ? pieces : NO_PIECES, last, pieceSize, settings)
      const stateText = cutter.cut(contents.state, state)
      const text = writeEnvelope(contents, settings.version, stateText, settings.encoder)
      settings.encoder.limitMemory(pieceSize * cutter.pieces.size)
      const id = randomId()
      const next = { id, series: head?.series ?? id, last: cutter.last, text }
      const used = piecesUsedBy(text, cutter.pieces)
      return new PieceRevision(next, used, contents.state)
    },

    write(name, revision, base) {
      const [stored, { head, pieces }] = [asPieces(base), asPieces(revision)]
      const added = [...pieces.values()]
        .filter(({ number }) => !stored.pieces.has(number))
        .map(({ number, text }) => ({ number, text }))
      const dropped = [...stored.pieces.keys()].filter((number) => !pieces.has(number))
      return database.update(name, { replaces: stored.head?.id, head: head!, added, dropped })
    },
  }

  async function setItem(name: string, text: string): Promise<void> {
    if (!isAbsent()) await database.replace(name, startSeries(text))
  }
  const storage: StringStorage = {
    getItem: async (name) => (isAbsent() ? null : (await read(name)).toText() || null),
    setItem,
    removeItem: (name) => setItem(name, ''),
  }
  // It is not enumerable, since a wrapper that is made with a spread must get to see every text.
  return Object.defineProperty(storage, BACKEND, { value: backend })
}

/** To this storage, a revision of another is an empty key. */
function asPieces(revision: Revision | undefined): PieceRevision {
  const isOwn = revision && 'pieces' in revision
  return isOwn ? (revision as PieceRevision) : new PieceRevision(undefined, NO_PIECES)
}
