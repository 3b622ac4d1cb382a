// Turns a state into the text of a head and into pieces, and keeps all the stored pieces that it can.
//
// A value whose text is short stays inside its parent. A long leaf is a piece. A long container is cut
// into runs of children, each a piece. Its earlier runs are looked for first, and only the gaps between
// them are cut anew, so adding an item in front moves no other cut.
import type { Key } from '@bough/core'
import {
  ARRAY,
  changesBetween,
  childAt,
  hasKey,
  isSet,
  keysOf,
  kindOf,
  typeName,
  valueAt,
} from '@bough/core/internal'
import { findCodec } from '../format/codecs'
import { enclose, formOf, hasStoredForm } from '../format/encode'
import type { Settings } from '../settings'
import { layouts, noteLayout, toPiece, toReference } from './piece'
import type { Form, Layout, Piece, Pieces } from './piece'

/** The children of a container, or some of them that follow each other. */
interface Stretch {
  /** Items, or keys and values in turn. */
  readonly children: readonly unknown[]
  readonly stride: number
  textAt(this: void, index: number): string
}

export class Cutter {
  /** The stored pieces and the new ones. */
  readonly pieces: Map<number, Piece>
  /** The highest number that has been given out. */
  last: number
  readonly #size: number
  readonly #settings: Settings
  /** These find the pieces of a value that has moved. */
  readonly #byFirstChild = new Map<unknown, Piece>()
  readonly #byLeaf = new Map<unknown, Piece>()

  /** `size` is the number of characters from which a value is long. */
  constructor(stored: Pieces, last: number, size: number, settings: Settings) {
    this.pieces = new Map(stored)
    this.last = last
    this.#size = size
    this.#settings = settings
    for (const piece of stored.values()) {
      const { children, text, uses } = piece
      if (!children) continue
      const isLeaf = children.length === 1 && uses.length === 0 && text.length > size
      if (isLeaf) this.#byLeaf.set(children[0], piece)
      this.#byFirstChild.set(children[0], piece)
    }
  }

  /** Gives the text of a value, or a reference. `previous` is what the stored pieces have in its place. */
  cut(value: unknown, previous: unknown): string {
    if (!this.#isContainer(value)) return this.#cutLeaf(value)
    const own = this.#storedLayoutOf(value)
    if (own) return toReference(own)

    const earlier = this.#storedLayoutOf(previous)
    let layout = earlier && this.#updateValues(value, previous, earlier)
    if (!layout) {
      const kind = kindOf(value)
      const keys = kind && keysOf(kind, value)
      const inlineForm = kind ? formOf(kind, value, keys ?? []) : 'Set'
      const stretch = this.#stretchOf(value, keys, previous)
      const pieces = this.#cutIntoRuns(stretch, earlier?.pieces ?? [], true)
      if (pieces.length === 0) return toInlineText(inlineForm, stretch)
      layout = { form: inlineForm === 'Fields' ? 'Object' : inlineForm, pieces }
    }
    noteLayout(value, layout)
    return toReference(layout)
  }

  #isContainer(value: unknown): value is object {
    if (typeof value !== 'object' || !value) return false
    if (findCodec(this.#settings.codecs, value) !== undefined) return false
    return hasStoredForm(value) || (isSet(value) && typeName(value) === 'Set')
  }

  #cutLeaf(leaf: unknown): string {
    const { encoder } = this.#settings
    const isString = typeof leaf === 'string'
    // A number is never long, and a Map would take -0 for 0.
    if (typeof leaf === 'number') return encoder.encode(leaf)
    if (isString && leaf.length <= this.#size) return JSON.stringify(leaf)
    let piece = this.#byLeaf.get(leaf)
    if (!piece) {
      const text = isString ? JSON.stringify(leaf) : encoder.encode(leaf)
      if (text.length <= this.#size) return text
      piece = this.#add(`[${text}]`, [leaf])
      this.#byLeaf.set(leaf, piece)
    }
    return toReference({ form: 'Leaf', pieces: [piece] })
  }

  /** A container that an undo has brought back may have lost its pieces since. */
  #storedLayoutOf(container: unknown): Layout | undefined {
    const layout = layouts.get(container as object)
    const isStored = (piece: Piece) => this.pieces.get(piece.number) === piece
    return layout?.pieces.every(isStored) ? layout : undefined
  }

  /** The fast path for edits, removals and keys added last, in a wide record or `EntityMap`. */
  #updateValues(
    container: object,
    previous: unknown,
    { form, pieces }: Layout,
  ): Layout | undefined {
    const isSameSort = Object.getPrototypeOf(container) === Object.getPrototypeOf(previous)
    if (!isSameSort || (form !== 'Object' && form !== 'EntityMap')) return undefined
    const kind = kindOf(container)!
    const { keys, keepsOrder } = changesBetween(previous, container)
    const isKnown = (key: Key) => hasKey(kind, previous, key)
    if (!keepsOrder || keys.length > FEW_KEYS) return undefined
    const addedCount = keys.filter((key) => !isKnown(key) && hasKey(kind, container, key)).length
    const added = addedCount > 0 ? keysOf(kind, container)!.slice(-addedCount) : []
    if (added.some(isKnown)) return undefined

    const runs = pieces.flatMap((piece) => {
      const children = piece.children as Key[]
      const gained = piece === pieces.at(-1) ? added : []
      if (gained.length === 0 && !keys.some((key) => children.includes(key))) return piece
      const kept = children.filter((key, at) => at % 2 === 0 && hasKey(kind, container, key))
      return this.#cutIntoRuns(
        this.#stretchOf(container, [...kept, ...gained], previous),
        [piece],
        false,
      )
    })
    return runs.length > 0 ? { form, pieces: runs } : undefined
  }

  /** A child gets its text only when that is asked for. */
  #stretchOf(container: object, keys: readonly Key[] | undefined, previous: unknown): Stretch {
    const kind = kindOf(container)
    const children: unknown[] = keys ? [] : [...(container as unknown[])]
    for (const key of keys ?? []) children.push(key, valueAt(kind!, container, key))
    const hasCounterparts = kind === kindOf(previous)
    const texts: string[] = []
    const encode = (at: number) => {
      // Keys and the members of a Set stay whole. Two that shared their pieces would load as one.
      if (!kind || (keys && at % 2 === 0)) return this.#settings.encoder.encode(children[at])
      const key = kind === ARRAY ? at : (children[at - 1] as Key)
      return this.cut(children[at], hasCounterparts && childAt(kind, previous, key))
    }
    return { children, stride: keys ? 2 : 1, textAt: (at) => (texts[at] ??= encode(at)) }
  }

  /** Covers a stretch with pieces. If it `mayStayInline` and is short, it gives none. */
  #cutIntoRuns(stretch: Stretch, earlier: readonly Piece[], mayStayInline: boolean): Piece[] {
    const { children, stride } = stretch
    const findRun = this.#runFinder(stretch, earlier)
    // A short run joins a gap beside it, or each item that is appended would be a piece.
    const isShort = (piece: Piece | undefined) => piece && piece.text.length < this.#size / 4
    const runs: Piece[] = []
    let gapStart = 0
    let at = 0
    const closeGap = () => {
      if (gapStart === at) return
      if (isShort(runs.at(-1))) gapStart -= runs.pop()!.children!.length
      const isWhole = mayStayInline && gapStart === 0 && at === children.length
      for (const piece of this.#cutEvenly(stretch, gapStart, at, isWhole)) runs.push(piece)
    }

    while (at < children.length) {
      const run = findRun(at)
      if (run && (gapStart === at || !isShort(run))) {
        closeGap()
        runs.push(run)
        gapStart = at += run.children!.length
      } else {
        at += stride
      }
    }
    closeGap()
    return runs
  }

  /** Gives the function that finds a stored piece that has the children from an index on. */
  #runFinder(stretch: Stretch, earlier: readonly Piece[]): (at: number) => Piece | undefined {
    const { children, stride } = stretch
    const starts = new Map<number, Piece>()
    let length = 0
    for (const piece of earlier) {
      starts.set(length, piece)
      length += piece.children!.length
    }

    return (at) => {
      const isHere = (piece: Piece) =>
        piece.children!.length % stride === 0 && at + piece.children!.length <= children.length
      const isSame = (piece: Piece) =>
        piece.children!.every((child, offset) => Object.is(child, children[at + offset]))

      // Each piece is tried only once by its first child, which may be a value that keeps repeating.
      const moved = this.#byFirstChild.get(children[at])
      if (moved) this.#byFirstChild.delete(children[at])
      // Before a change a run is as far from the start as it was, and after it as far from the end.
      const inPlace = [starts.get(at), starts.get(at + length - children.length)]
      const candidates = [...inPlace, moved].filter((piece) => piece && isHere(piece)) as Piece[]
      return candidates.find(isSame) ?? candidates.find((piece) => adoptIfEqual(piece, stretch, at))
    }
  }

  /** Cuts the children between two indexes into new pieces of about the same length. */
  #cutEvenly(stretch: Stretch, start: number, end: number, mayStayInline: boolean): Piece[] {
    const { children, stride } = stretch
    const texts = textsBetween(stretch, start, end)
    const total = texts.reduce((sum, text) => sum + text.length + 1, 0)
    if (mayStayInline && total <= this.#size) return []
    // With rounding, a run that has grown a little stays in one piece.
    const share = total / Math.max(1, Math.round(total / this.#size))
    const pieces: Piece[] = []
    let from = 0
    let length = 0
    texts.forEach((text, index) => {
      const to = index + 1
      length += text.length + 1
      if (to < texts.length && (length < share || to % stride !== 0)) return
      const run = children.slice(start + from, start + to)
      pieces.push(this.#add(`[${texts.slice(from, to).join()}]`, run))
      from = to
      length = 0
    })
    return pieces
  }

  #add(text: string, children: readonly unknown[]): Piece {
    const piece = { ...toPiece(++this.last, text), children }
    this.pieces.set(piece.number, piece)
    return piece
  }
}

/** With more changed keys than this, listing all keys is quicker than searching for each. */
const FEW_KEYS = 16

/**
 * Whether the children from an index on have the text of a piece. They are equal copies after another
 * tab's write, and the piece goes on with them, so that they are known by identity from then on.
 */
function adoptIfEqual(piece: Piece, stretch: Stretch, at: number): boolean {
  if (!piece.text.startsWith(stretch.textAt(at), 1)) return false
  const end = at + piece.children!.length
  if (piece.text !== `[${textsBetween(stretch, at, end).join()}]`) return false
  piece.children = stretch.children.slice(at, end)
  return true
}

function textsBetween({ textAt }: Stretch, start: number, end: number): string[] {
  const texts: string[] = []
  for (let at = start; at < end; at++) texts.push(textAt(at))
  return texts
}

function toInlineText(form: Exclude<Form, 'Leaf'> | 'Fields', stretch: Stretch): string {
  const texts = textsBetween(stretch, 0, stretch.children.length)
  if (form !== 'Fields') return enclose(form, texts)
  const fields: string[] = []
  for (let at = 0; at < texts.length; at += 2) fields.push(`${texts[at]}:${texts[at + 1]}`)
  return enclose(form, fields)
}
