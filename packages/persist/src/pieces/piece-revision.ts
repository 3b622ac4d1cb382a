import { readEnvelope, type Understanding } from '../format/envelope'
import type { Parsed } from '../shape/load'
import type { Numbering, Revision } from '../storage/backend'
import { failDamaged, Reader } from '../tree/reader'
import { cutsOf, type Cut, type CutForm, type Tree } from '../tree/tree'
import type { Head } from './database'
import { fileIdsIn, textOfFile, type Files } from './files'
import { joinPieces } from './join-pieces'
import { cutOf, pieceAt, piecesUsedBy, type StoredPieces } from './stored-piece'

export class PieceRevision implements Revision {
  readonly head: Head | undefined
  pieces: StoredPieces
  /** All that are stored under its name, spares included. */
  files: Files
  /** Whether all of its pieces are known to be readable, so that a later revision can build on them. */
  isSound: boolean

  constructor(
    head?: Head,
    pieces: StoredPieces = new Map(),
    files: Files = new Map(),
    isSound = false,
  ) {
    this.head = head
    this.pieces = pieces
    this.files = files
    this.isSound = isSound
  }

  get id(): string | null {
    if (this.head?.text) return this.head.id
    // Pieces that have lost their head are data all the same, and get a backup.
    return this.pieces.size > 0 ? 'no head' : null
  }

  get numbering(): Numbering | undefined {
    const { head, pieces, isSound } = this
    if (!head || !isSound) return undefined
    const numbers = new Map([...pieces].map(([number, { identity }]) => [identity, number]))
    return {
      series: head.series,
      numberOf: ({ identity }) => numbers.get(identity),
      pieceAt: (number, form) => (pieces.has(number) ? pieceAt(pieces, form, number) : undefined),
    }
  }

  parse(name: string, understanding: Understanding, known?: Tree, isLent = false): Parsed {
    const text = this.head?.text ?? ''
    const lender = isLent ? known : undefined
    const lent = lender && [...cutsOf(lender)].flatMap((cut) => [cut, ...cut.pieces])
    const reader = new Reader(understanding.codecs, lender, lent)
    const cuts: Cut[] = []
    const envelope = readEnvelope(name, text, understanding, ([form, ...numbers]) => {
      cuts.push(reader.readCut(cutOf(this.pieces, form as CutForm, numbers)))
      return cuts.at(-1)!.source
    })
    // The whole text tells what is left of a damaged entry, and gives a migration objects of its own.
    if (envelope.lost.length > 0 || envelope.version < understanding.version) {
      return { ...readEnvelope(name, this.toText(), understanding, failDamaged), earlier: [] }
    }
    this.isSound = true
    this.pieces = piecesUsedBy(text, this.pieces)
    return { ...envelope, earlier: [{ text, cuts, source: envelope.state }], isLent }
  }

  toText(): string {
    const { head, pieces, files } = this
    const text = joinPieces(head?.text ?? '', pieces)
    // A backup takes along the files that its text names, so those of a lost piece are named at its end.
    const placed = new Set([...fileIdsIn(text), ...Object.keys(head?.spareFiles ?? {})])
    const unplaced = [...files.keys()].filter((id) => !placed.has(id)).map(textOfFile)
    return unplaced.length > 0 ? `${text.replace(/\}$/, '')},"files":[${unplaced.join()}]}` : text
  }
}
