// The way back from trees to values. Whoever compares several versions has no need to look inside the
// pieces that they all share. Those are not decoded, and stand as the objects that they were made from.
import { EntityMap } from '@bough/core'
import { inPairs } from '../base/in-pairs'
import type { Codecs } from '../format/codecs'
import { decode, fromEntries } from '../format/decode'
import { cutsOf, isSameCut, strideOf, toCut } from './tree'
import type { Cut, CutForm, Piece, Text, Tree } from './tree'

type List = readonly unknown[]

/** The cuts of the first tree that all the others have too, and of its other cuts the pieces that they have. */
export function sharedParts([first, ...others]: readonly Tree[]): (Cut | Piece)[] {
  let cuts = [...cutsOf(first!)]
  let pieces: Piece[] = []
  for (const other of others) {
    const theirs = new Map([...cutsOf(other)].map((cut) => [cut.pieces[0]!.identity, cut]))
    const isShared = (cut: Cut) => isSameCut(cut, theirs.get(cut.pieces[0]!.identity))
    const shared = new Set(cuts.filter(isShared))
    pieces = pieces.concat(cuts.flatMap((cut) => (shared.has(cut) ? [] : cut.pieces)))
    cuts = [...shared]
    for (const cut of cuts) theirs.delete(cut.pieces[0]!.identity)
    const identities = new Set(
      [...theirs.values()].flatMap((cut) => cut.pieces.map(({ identity }) => identity)),
    )
    pieces = pieces.filter(({ identity }) => identities.has(identity))
  }
  return [...cuts, ...pieces]
}

export class Reader {
  readonly #codecs: Codecs
  /** By identity, the pieces whose children are known. */
  readonly #pieces = new Map<object, Piece>()
  /** By the identity of their first piece, the cuts whose value is known. */
  readonly #cuts = new Map<object, Cut>()
  /** By the identity of each of its pieces, a map that a new version can be made from. */
  readonly #entityMaps = new Map<object, EntityMap>()

  /** `lent` are parts of `lender`, whose objects are used as they are. */
  constructor(codecs: Codecs, lender?: Tree, lent: Iterable<Cut | Piece> = []) {
    this.#codecs = codecs
    for (const part of lent) {
      if ('pieces' in part && part.pieces[0]!.children)
        this.#cuts.set(part.pieces[0]!.identity, part)
      else if ('identity' in part && part.children) this.#pieces.set(part.identity, part)
    }
    for (const { source, pieces } of lender ? cutsOf(lender) : []) {
      if (source?.constructor !== EntityMap) continue
      for (const { identity } of pieces) this.#entityMaps.set(identity, source as EntityMap)
    }
  }

  /** The same text, with its value as its source. Throws if any of it cannot be read. */
  read({ text, cuts }: Text): Tree {
    const read = cuts.map((cut) => this.readCut(cut))
    const json: unknown = JSON.parse(text)
    // Most pieces are plain JSON. The search is quickest for a text that starts with a rare character.
    if (!text.includes('$":[')) return { text, cuts, source: json }
    let next = 0
    const { value, lost } = decode(json, this.#codecs, () => read[next++]!.source)
    if (lost.length > 0) throw lost[0]!.cause
    return { text, cuts: read, source: value }
  }

  readCut(cut: Cut): Cut {
    const { form } = cut
    const { identity } = cut.pieces[0]!
    const known = this.#cuts.get(identity)
    if (isSameCut(cut, known)) return known!
    const pieces = cut.pieces.map((piece) => this.#readPiece(piece))
    const children = ([] as unknown[]).concat(...pieces.map((piece) => piece.children))
    const earlier =
      form === 'EntityMap' &&
      pieces.map((piece) => this.#entityMaps.get(piece.identity)).find(Boolean)
    const read = toCut(
      form,
      pieces,
      earlier ? editInto(earlier, children) : toValue(form, children),
    )
    this.#cuts.set(identity, read)
    return read
  }

  #readPiece(piece: Piece): Piece {
    const { form, identity, text } = piece
    const known = this.#pieces.get(identity)
    if (known?.form === form) return known
    const { source, cuts } = this.read(piece)
    const children = form === 'Fields' ? Object.entries(source as object).flat() : source
    if (!Array.isArray(children) || children.length % strideOf(form) !== 0) failDamaged()
    const read = { text, cuts, form, identity, children }
    this.#pieces.set(identity, read)
    return read
  }
}

export function failDamaged(): never {
  throw new SyntaxError('A piece of the entry is missing or corrupt')
}

function toValue(form: CutForm, children: List): unknown {
  if (form === 'Leaf') return children[0]
  if (form === 'List') return children
  const container =
    form === 'Set'
      ? new Set(children)
      : fromEntries(form === 'Fields' ? 'Object' : form, inPairs(children))
  // Equal objects may share a piece, and must stay two members or keys. The whole text keeps them apart.
  const hasMerged =
    (form === 'Set' || form === 'Map') &&
    (container as Set<unknown>).size * strideOf(form) < children.length
  return container && !hasMerged ? container : failDamaged()
}

/**
 * Makes a version of a map that has just these keys and values, in their order. The two share their
 * structure, so that whoever compares them, from the merge to a view, looks only at what differs.
 */
function editInto(earlier: EntityMap, children: List): EntityMap {
  let map = earlier
  let at = 0
  earlier.forEach((old, key) => {
    if (children[at] !== key) map = map.without(key)
    else if (!Object.is(old, children[(at += 2) - 1])) map = map.with(key, children[at - 1])
  })
  for (; at < children.length; at += 2) map = map.with(children[at] as string, children[at + 1])
  return map
}
