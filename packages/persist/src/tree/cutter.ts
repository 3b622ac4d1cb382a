// Makes the tree of a value, out of as much of some earlier trees as it can. A container's earlier pieces
// are looked for first, and only the gaps between them are cut anew, so adding an item in front moves no
// other cut.
//
// An object that an earlier tree was made from is trusted to be as it was, and is not looked into. That is
// why a save costs what its edit does. `check.ts` finds the objects for which that was wrong.
import type { Key } from '@bough/core'
import { ABSENT, isObject, knownChanges, type Matcher } from '@bough/core/internal'
import { dataAt, isAccessor } from '../base/accessors'
import type { Codecs } from '../format/codecs'
import type { Form } from '../format/encode'
import { placeBelow, type Place } from './place'
import { coverWithRuns, splitEvenly } from './runs'
import { splitPiece } from './split'
import { cutsOf, isBlank, isSameText, MARK, NO_CUTS, strideOf, toCut } from './tree'
import type { Cut, CutForm, Piece, Text, Tree } from './tree'
import { failTooLarge, stretchOf, toInlineText, toPieceText, Writer } from './writer'
import type { Entries, Entry, Stretch, WritingRules } from './writer'

/** No engine has longer strings, and a backup is one string. */
const LONGEST_TEXT = 500_000_000
/** A walk that has written this many values is taking in bulk data. It would be a second copy to remember all. */
const MOST_REMEMBERED = 5000
/** With more changed keys than this, listing all keys is quicker than searching for each. */
const FEW_KEYS = 16

/** What a storage asks of a tree. */
export interface Layout {
  /** The number of characters from which a value is cut out of its parent. */
  readonly pieceSize: number
  /** Whether the pieces of a plain object must be lists of keys and values. */
  readonly listsFields?: boolean
  /** For what only this storage can keep. They come after the app's own. */
  readonly codecs?: Codecs
}

/** The texts of short objects, each with what `omit` said of its place. */
export type Memory = WeakMap<object, readonly [Text, Matcher | undefined]>

export interface Reuse {
  readonly earlier: readonly Tree[]
  /** The store's own objects are remembered here. Those in pieces need not be. */
  readonly memory?: Memory | undefined
  /** If given, the only cuts and pieces that still stand for their objects. */
  readonly intact?: ReadonlySet<Cut | Piece> | undefined
}

/** A stretch whose entries are written only when they are asked for. */
interface LazyStretch extends Stretch {
  readonly entries: (Entry | null)[]
}

export class Cutter extends Writer {
  readonly #layout: Layout
  readonly #reuse: Reuse
  /** All earlier pieces, for a container that has moved. */
  #byFirstChild: Map<unknown, Piece> | undefined
  /** The texts of the children of the pieces that are being replaced. */
  readonly #opened: Memory = new WeakMap()
  readonly #made = new Set<Cut | Piece>()

  constructor(rules: WritingRules, layout: Layout, reuse: Reuse) {
    super(rules)
    this.#layout = layout
    this.#reuse = reuse
    for (const cut of reuse.earlier.flatMap((tree) => [...cutsOf(tree)])) {
      if (cut.pieces[0]!.children) this.bySource.set(cut.source, cut)
    }
  }

  protected override get roomForPlainJson(): number {
    return this.#isBulk ? this.#layout.pieceSize : 0
  }

  get #isBulk(): boolean {
    return !this.#reuse.memory || this.count > MOST_REMEMBERED
  }

  protected override recall(place: Place): Text | undefined {
    const { value, isWhole } = place
    const isLong = typeof value === 'string' && value.length > this.#layout.pieceSize
    const cut = (isLong || isObject(value)) && this.bySource.get(value)
    if (cut && !isWhole && this.#isIntact(cut, place)) return markFor(cut)
    if (!isObject(value)) return undefined
    const [text, omitted] = this.#opened.get(value) ?? this.#reuse.memory?.get(value) ?? []
    return omitted === place.omitted && !(isWhole && text?.cuts.length) ? text : undefined
  }

  protected override finishLeaf(place: Place, text: string): Text {
    const { value, previous, omitted } = place
    // A Map would take -0 for 0, so a number is never the source of a cut.
    const length = typeof value === 'number' ? 0 : (typeof value === 'string' ? value : text).length
    if (length <= this.#layout.pieceSize) return { text, cuts: NO_CUTS }
    const [earlier] = (this.bySource.get(value) ?? this.bySource.get(previous))?.pieces ?? []
    const written = { text: `[${text}]`, cuts: NO_CUTS, identity: {} }
    const piece = earlier?.form === 'Leaf' && earlier.text === written.text ? earlier : written
    return this.#cutOut(place, 'Leaf', [{ ...piece, form: 'Leaf', children: [value], omitted }])
  }

  protected override writeContainer(place: Place, inlineForm: Form): Text {
    const form = inlineForm === 'Fields' && this.#layout.listsFields ? 'Object' : inlineForm
    const found = this.bySource.get(place.value) ?? this.bySource.get(place.previous)
    const earlier = found?.form === form ? found : undefined
    const cycles = this.cycles
    let pieces = earlier && this.#updateValues(place, form, earlier)
    if (!pieces) {
      const stretch: LazyStretch = { ...stretchOf(place, form), entries: [] }
      // Nearly all containers are short and have no earlier cut. This loop keeps their stack shallow.
      for (let at = 0; !earlier && at < stretch.children.length; at += strideOf(form)) {
        stretch.entries.push(this.writeEntry(stretch, at))
      }
      const isShort = !earlier && lengthOf(stretch.entries) <= this.#layout.pieceSize
      pieces = isShort ? [] : this.#cutIntoPieces(stretch, earlier?.pieces ?? [], true)
      if (pieces.every(isBlank)) return this.#keepInline(inlineForm, stretch)
    }
    // Where a cycle is closed depends on the way there, so such a text serves one place only.
    return this.#cutOut(place, form, pieces, this.cycles === cycles)
  }

  #keepInline(form: Form, stretch: LazyStretch): Text {
    const entries = this.#entriesBetween(stretch, 0, stretch.children.length)
    for (const entry of this.#isBulk ? [] : entries) {
      const { value, omitted } = entry?.place ?? {}
      if (isObject(value) && entry!.isComplete)
        this.#reuse.memory!.set(value, [entry!.written, omitted])
    }
    return toInlineText(form, entries)
  }

  #cutOut(place: Place, form: CutForm, pieces: readonly Piece[], isReusable = true): Text {
    const cut = toCut(form, pieces, place.value)
    if (cut.size > LONGEST_TEXT) failTooLarge(place)
    if (isReusable) this.bySource.set(place.value, cut)
    this.#made.add(cut)
    return markFor(cut)
  }

  #isIntact(part: Cut | Piece, place: Place): boolean {
    const pieces = 'pieces' in part ? part.pieces : [part]
    const isTrusted = this.#made.has(part) || (this.#reuse.intact?.has(part) ?? true)
    return isTrusted && pieces.every(({ omitted }) => omitted === place.omitted)
  }

  /** The fast path for edits and removals in a wide record, Map or `EntityMap`, whose keys it does not list. */
  #updateValues(place: Place, form: Form, earlier: Cut): Piece[] | undefined {
    const container = place.value
    const canTell = strideOf(form) === 2 && this.#isIntact(earlier, place)
    const changes = canTell ? knownChanges(earlier.source, container) : undefined
    if (!changes?.keepsOrder || changes.keys.length > FEW_KEYS) return undefined
    const homes = changes.keys.map((key) => earlier.pieces.find((piece) => hasKeyIn(piece, key)))
    if (homes.includes(undefined) || changes.keys.some((key) => isAccessor(container, key))) {
      return undefined
    }

    const pieces = earlier.pieces.flatMap((piece) => {
      if (!homes.includes(piece)) return piece
      const children = piece.children!.flatMap((key, at, all) => {
        if (at % 2 === 1) return []
        const value = changes.keys.includes(key as Key)
          ? dataAt(container, key as Key)
          : all[at + 1]
        return value === ABSENT ? [] : [key, value]
      })
      return this.#cutIntoPieces({ place, form, children, start: 0, entries: [] }, [piece], false)
    })
    return pieces.every(isBlank) ? undefined : pieces
  }

  /** Covers a stretch with pieces. If it `mayStayInline` and is short, it gives none. */
  #cutIntoPieces(stretch: LazyStretch, earlier: readonly Piece[], mayStayInline: boolean): Piece[] {
    const { form, children, place } = stretch
    const { pieceSize } = this.#layout
    const isRelated = [0, -1].some((end) => earlier.at(end)?.children!.at(end) === children.at(end))
    const others = isRelated
      ? byFirstChild(earlier)
      : (this.#byFirstChild ??= byFirstChild(
          [...this.bySource.values()].flatMap(({ pieces }) => pieces),
        ))
    return coverWithRuns(children.length, strideOf(form), earlier, {
      find: (at, inPlace) => {
        // Each piece is tried only once by its first child, which may be a value that keeps repeating.
        const moved = others.get(children[at])
        if (moved) others.delete(children[at])
        return (
          (moved ?? inPlace[0] ?? inPlace[1]) && this.#findPiece(stretch, at, [...inPlace, moved])
        )
      },
      isShort: (piece) => piece.text.length < pieceSize / 4,
      open: (piece) => this.#open(piece, place),
      cut: (start, end) => {
        const entries = this.#entriesBetween(stretch, start, end)
        const isWhole = mayStayInline && end - start === children.length
        if (isWhole && lengthOf(entries) <= pieceSize) return []
        return splitEvenly(
          entries.map((entry) => lengthOf([entry])),
          pieceSize,
        ).map(([from, to]) => ({
          ...toPieceText(form, entries.slice(from, to)),
          form,
          identity: {},
          children: children.slice(start + from * strideOf(form), start + to * strideOf(form)),
          omitted: place.omitted,
        }))
      },
    })
  }

  /** An earlier piece that has the children from an index on: these very objects, or else equal ones. */
  #findPiece(stretch: LazyStretch, at: number, offered: (Piece | undefined)[]): Piece | undefined {
    const { place, form, children } = stretch
    const candidates = [...new Set(offered)].filter(
      (piece): piece is Piece =>
        piece?.form === form && at + piece.children!.length <= children.length,
    )
    const isHere = (child: unknown, offset: number) => Object.is(child, children[at + offset])
    const same = candidates.find(
      (piece) => this.#isIntact(piece, place) && piece.children!.every(isHere),
    )
    if (same) return same

    for (const piece of candidates) {
      const end = at + piece.children!.length
      const isEdited = piece.children!.some(
        (child, offset) => isObject(child) && isHere(child, offset),
      )
      if (isEdited) this.#open(piece, place)
      const first = toPieceText(form, this.#entriesBetween(stretch, at, at + strideOf(form)))
      if (!piece.text.startsWith(first.text.slice(0, -1))) continue
      const written = toPieceText(form, this.#entriesBetween(stretch, at, end))
      if (!isSameText(written, piece)) continue
      return {
        ...piece,
        cuts: written.cuts,
        children: children.slice(at, end),
        omitted: place.omitted,
      }
    }
    return undefined
  }

  /** Lets the children of a piece that is being replaced keep the texts that they have in it. */
  #open(piece: Piece, place: Place): void {
    const { children, form } = piece
    if (!this.#isIntact(piece, place) || !children!.some(isObject)) return
    const parts = splitPiece(piece)
    if (parts.length !== children!.length) return
    const stride = strideOf(form)
    for (let at = stride - 1; at < parts.length; at += stride) {
      const child = children![at]
      if (!isObject(child)) continue
      const key = stride === 2 ? (children![at - 1] as Key) : at
      this.#opened.set(child, [parts[at]!, placeBelow(place, key, child).omitted])
    }
  }

  #entriesBetween(stretch: LazyStretch, start: number, end: number): Entries {
    const stride = strideOf(stretch.form)
    const { entries } = stretch
    for (let at = start; at < end; at += stride) {
      if (entries[at / stride] === undefined) entries[at / stride] = this.writeEntry(stretch, at)
    }
    return entries.slice(start / stride, end / stride)
  }
}

function byFirstChild(pieces: readonly Piece[]): Map<unknown, Piece> {
  return new Map(pieces.map((piece) => [piece.children![0], piece]))
}

function markFor(cut: Cut): Text {
  return { text: MARK, cuts: [cut] }
}

function hasKeyIn({ children }: Piece, key: Key): boolean {
  for (let at = children!.indexOf(key); at >= 0; at = children!.indexOf(key, at + 1)) {
    if (at % 2 === 0) return true
  }
  return false
}

function lengthOf(entries: Entries): number {
  let length = 0
  for (const entry of entries)
    if (entry) length += entry.label.length + entry.written.text.length + 1
  return length
}
