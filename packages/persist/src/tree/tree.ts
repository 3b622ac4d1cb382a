// What is saved of a state is kept as an immutable tree of texts. A value whose text is short stays inside
// its parent's text. A long one is _cut_ out, and leaves a mark there. A long container is cut into
// _pieces_, each with a run of its children, which may have marks again.
//
// The tree is the one copy that saving keeps. It is the cache for the next save, what IndexedDB stores,
// the base of a merge, and what the check for changes in place compares with.
//
// What must stay true: texts never change. `source` and `children` are the objects that a text was made
// from, or decoded to. The app may have changed those in place, so they only ever save work.
import type { BoughError } from '@bough/core'
import { ensure, type Matcher } from '@bough/core/internal'
import { enclose, tagged, type Form } from '../format/encode'

/** A user's data cannot spell this, since JSON escapes its quotes and the writer its `$` keys. */
export const MARK: string = /* @__PURE__ */ tagged('Pieces', '')

export const NO_CUTS: readonly Cut[] = []

/** JSON text, with a cut for each of its marks. */
export interface Text {
  readonly text: string
  readonly cuts: readonly Cut[]
}

export interface Tree extends Text {
  readonly source?: unknown
  /** The first value that had to be left out of the parts that were written for this tree. */
  readonly problem?: BoughError | undefined
}

/** `Leaf` is one long value that is no container. */
export type CutForm = Form | 'Leaf'

export interface Cut {
  readonly form: CutForm
  readonly pieces: readonly Piece[]
  /** The length of its whole text. */
  readonly size: number
  readonly source?: unknown
}

/** Its text is a JSON array of children, or in the form `Fields` a JSON object. */
export interface Piece extends Text {
  readonly form: CutForm
  /** Pieces that share this have the same whole text, though they may stand for different objects. */
  readonly identity: object
  /** Items, or keys and values in turn. Those that the text leaves out are among them. */
  readonly children?: readonly unknown[]
  /** What `omit` said of its container, if anything. Elsewhere the same children may have another text. */
  readonly omitted?: Matcher | undefined
}

export function toCut(form: CutForm, pieces: readonly Piece[], source?: unknown): Cut {
  let size = 0
  for (const { text, cuts } of pieces) {
    size += text.length
    for (const cut of cuts) size += cut.size
  }
  return { form, pieces, size, source }
}

/** How many children make one item or one entry. */
export function strideOf(form: CutForm): number {
  return form === 'Leaf' || form === 'List' || form === 'Set' ? 1 : 2
}

/** A piece has no text between its brackets if all of its children are left out. */
export function isBlank(piece: Piece): boolean {
  return piece.text.length === 2
}

/** The same data may have been cut in two ways, and then counts as different. */
export function isSameText(a: Text, b: Text): boolean {
  return a.text === b.text && a.cuts.every((cut, at) => isSameCut(cut, b.cuts[at]))
}

export function isSameCut(a: Cut, b: Cut | undefined): boolean {
  return (
    a.form === b?.form &&
    a.pieces.length === b.pieces.length &&
    a.pieces.every((piece, at) => piece.identity === b.pieces[at]!.identity)
  )
}

const allCuts = /* @__PURE__ */ new WeakMap<readonly Cut[], Set<Cut>>()

/** Every cut of a tree, at any depth. */
export function cutsOf({ cuts }: Text): ReadonlySet<Cut> {
  return ensure(allCuts, cuts, () => {
    const all = new Set(cuts)
    for (const cut of all)
      for (const piece of cut.pieces) for (const inner of piece.cuts) all.add(inner)
    return all
  })
}

/** Puts something in the place of each mark. Engines concatenate by reference, where `join` would copy. */
export function fillMarks({ text, cuts }: Text, textOf: (cut: Cut) => string): string {
  if (cuts.length === 0) return text
  return text.split(MARK).reduce((start, rest, at) => start + textOf(cuts[at - 1]!) + rest)
}

/** The text with all that was cut out of it. */
export function wholeTextOf(text: Text): string {
  return fillMarks(text, ({ form, pieces }) => {
    let children = ''
    for (const piece of pieces) {
      if (isBlank(piece)) continue
      children += (children && ',') + wholeTextOf({ ...piece, text: piece.text.slice(1, -1) })
    }
    return form === 'Leaf' ? children : enclose(form, children)
  })
}

/** The tree without the objects that it stands for, so that keeping it keeps none of them alive. */
export function withoutSources({ text, cuts }: Text): Text {
  const strip = ({ form, identity, ...piece }: Piece) => ({
    ...withoutSources(piece),
    form,
    identity,
  })
  return {
    text,
    cuts: cuts.map(({ form, pieces, size }) => ({ form, size, pieces: pieces.map(strip) })),
  }
}
