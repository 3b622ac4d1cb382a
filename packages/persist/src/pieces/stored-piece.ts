// An entry in pieces is a text of format 2, the head, in which large values have given way to
// references. A reference is the mark of a tree, with the form of its cut and the numbers of the pieces.
// docs/stored-format.md has an example.
//
// What must stay true: the text of a piece never changes, and within one series of writes no number is
// given to a second piece. So a tab that knows a piece by its number never reads it again.
import { tagged } from '../format/encode'
import { failDamaged } from '../tree/reader'
import { fillMarks, isBlank, MARK, toCut } from '../tree/tree'
import type { Cut, CutForm, Piece, Text } from '../tree/tree'
import { fileIdsIn } from './files'

export interface StoredPiece {
  readonly number: number
  readonly text: string
  /** The numbers of the pieces that its text refers to. */
  readonly uses: readonly number[]
  /** The ids of the files that its text names. */
  readonly fileIds: readonly string[]
  /** That of the pieces of a tree which stand for it. */
  readonly identity: object
  /** The same as a piece of a tree, once that has been asked for. */
  inTree?: Piece
}

export type StoredPieces = ReadonlyMap<number, StoredPiece>

export const REFERENCE: RegExp = /\{"\$":\["Pieces","(\w+)",([\d,]+)\]\}/g

export function toStoredPiece(number: number, text: string, identity: object = {}): StoredPiece {
  return { number, text, uses: numbersIn(text), fileIds: fileIdsIn(text), identity }
}

/** Those of `all` that a head needs. */
export function piecesUsedBy(head: string, all: StoredPieces): StoredPieces {
  const used = new Map<number, StoredPiece>()
  const numbers = new Set(numbersIn(head))
  for (const number of numbers) {
    const piece = all.get(number)
    if (!piece) continue
    used.set(number, piece)
    for (const next of piece.uses) numbers.add(next)
  }
  return used
}

/** The text of a tree with references for its marks. `numberOf` is asked for each piece that they name. */
export function withReferences(text: Text, numberOf: (piece: Piece) => number): string {
  return fillMarks(text, ({ form, pieces }) => {
    const numbers = pieces.filter((piece) => !isBlank(piece)).map(numberOf)
    return tagged('Pieces', `"${form}",${numbers.join()}`)
  })
}

/** The way back: the cut that a reference stands for. */
export function cutOf(stored: StoredPieces, form: CutForm, numbers: readonly unknown[]): Cut {
  return toCut(
    form,
    numbers.map((number) => pieceAt(stored, form, number as number)),
  )
}

export function pieceAt(stored: StoredPieces, form: CutForm, number: number): Piece {
  const piece = stored.get(number) ?? failDamaged()
  if (piece.inTree?.form === form) return piece.inTree
  const cuts: Cut[] = []
  const toMark = (_: string, inner: CutForm, numbers: string) => {
    cuts.push(cutOf(stored, inner, numbers.split(',').map(Number)))
    return MARK
  }
  const text = piece.uses.length > 0 ? piece.text.replace(REFERENCE, toMark) : piece.text
  const inTree = { text, cuts, form, identity: piece.identity }
  return isBlank(inTree) ? failDamaged() : (piece.inTree = inTree)
}

function numbersIn(text: string): number[] {
  // The search is quickest for a text that starts with a rare character.
  if (!text.includes('$":["Pieces"')) return []
  return [...text.matchAll(REFERENCE)].flatMap((match) => match[2]!.split(',').map(Number))
}
