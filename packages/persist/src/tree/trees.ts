import { BoughError } from '@bough/core'
import {
  ABSENT,
  comparingInstancesBy,
  ensure,
  isDevelopment,
  isObject,
  withinStack,
  type Matcher,
} from '@bough/core/internal'
import { advised, problem } from '../base/problem'
import { Checker } from './check'
import { Cutter, type Layout, type Memory, type Reuse } from './cutter'
import { rootPlace, type Place } from './place'
import { Reader, sharedParts } from './reader'
import { cutsOf, NO_CUTS, type Cut, type Piece, type Tree } from './tree'
import { Writer, type WritingRules } from './writer'

export interface Rules extends WritingRules {
  readonly omitted: Matcher
}

/** What a check has come upon. */
export interface Findings {
  /** If anything differs from its text, the parts that do not. */
  readonly intact: ReadonlySet<Cut | Piece> | undefined
  /** The text of a cycle depends on the way into it, so it may differ with no change. */
  readonly hasCycles: boolean
  /** The first value that cannot be saved. */
  readonly problem: BoughError | undefined
}

/**
 * Makes and reads the trees of one store. A tree is _private_ while the app has none of the objects of its
 * source. That source is then as good as a decoded one.
 */
export class Trees {
  /** What is yet to be reported. A value that cannot be saved gets here only once. */
  readonly problems: BoughError[] = []
  readonly #rules: Rules
  readonly #layout: Layout
  #memory: Memory = new WeakMap()
  #private = new WeakSet<Tree>()
  /** The identities of the pieces that have stood for the store's own objects. */
  readonly #shown = new WeakSet<object>()
  readonly #topics = new Set<string>()

  constructor(rules: Rules, layout: Layout) {
    this.#rules = rules
    this.#layout = layout
  }

  /** The tree of the store's own objects. After a check that has found changes, pass what is `intact`. */
  ofLive(part: unknown, earlier?: Tree, intact?: Reuse['intact']): Tree {
    if (intact) this.#memory = new WeakMap()
    const tree = this.#cut(part, {
      earlier: earlier ? [earlier] : [],
      memory: this.#memory,
      intact,
    })
    for (const { identity } of piecesOf(tree)) this.#shown.add(identity)
    return tree
  }

  /** The tree of some objects, none of which is trusted to be as it was. */
  afresh(part: unknown, earlier: Tree): Tree {
    return this.#cut(part, { earlier: [earlier], intact: new Set() })
  }

  /** The tree of data that was loaded or merged. */
  ofData(data: unknown, earlier: readonly Tree[], isPrivate: boolean): Tree {
    const tree = this.#cut(data, { earlier })
    if (isPrivate) this.#private.add(tree)
    return tree
  }

  isPrivate(tree: Tree): boolean {
    return this.#private.has(tree)
  }

  /** The pieces of a tree that hold none of the store's objects, and so cannot have been changed in place. */
  neverShown(tree: Tree): Piece[] {
    return piecesOf(tree).filter(
      ({ identity, cuts }) => cuts.length === 0 && !this.#shown.has(identity),
    )
  }

  /** Call when the app is given the source of a tree. */
  handOver(): void {
    this.#private = new WeakSet()
  }

  /** The same trees, with sources that can be compared and merged. `others` need not be decoded either. */
  read<const Versions extends readonly Tree[]>(
    trees: Versions,
    others: (Cut | Piece)[] = [],
  ): { [At in keyof Versions]: Tree } {
    const lender = trees.find((tree) => this.isPrivate(tree)) ?? trees[0]!
    const lent = [...others, ...sharedParts([lender, ...trees.filter((tree) => tree !== lender)])]
    const reader = new Reader(this.#rules.codecs, lender, lent)
    const read = (tree: Tree) => (this.isPrivate(tree) ? tree : reader.read(tree))
    return guarded(() => trees.map(read)) as { [At in keyof Versions]: Tree }
  }

  /** All of a tree, as objects that the app does not have. */
  decode(tree: Tree): unknown {
    return this.isPrivate(tree) ? tree.source : new Reader(this.#rules.codecs).read(tree).source
  }

  /** The whole text of any value, if it can be saved. `place` says what `omit` takes out of it. */
  textOf(value: unknown, place: Place = rootPlace(value)): string | undefined {
    if (value === ABSENT) return undefined
    return guarded(() => new Writer({ codecs: this.#rules.codecs }).write(place))?.text
  }

  copy(value: unknown): unknown {
    if (!isObject(value)) return value
    const text = this.textOf(value)
    return text === undefined ? ABSENT : this.decode({ text, cuts: NO_CUTS })
  }

  /** A storage gives back copies of the app's classes. They are the same value if they have the same text. */
  comparingAsStored<Result>(run: () => Result): Result {
    const texts = new Map<object, string | undefined>()
    return comparingInstancesBy(
      (instance) => ensure(texts, instance, () => this.textOf(instance)),
      run,
    )
  }

  /** Compares a tree with its source, apart from the parts in `skipped`. It yields wherever it can pause. */
  *check(tree: Tree, skipped: Iterable<Cut | Piece> = []): Generator<void, Findings> {
    const checker = new Checker(this.#rules, skipped)
    const steps = checker.check(tree, rootPlace(tree.source, this.#rules.omitted))
    for (;;) {
      const { done, value: isIntact } = guarded(() => steps.next())
      if (done) {
        const [problem] = checker.problems.values()
        return {
          intact: isIntact ? undefined : checker.intact,
          hasCycles: checker.cycles > 0,
          problem,
        }
      }
      yield
    }
  }

  #cut(source: unknown, reuse: Reuse): Tree {
    const cutter = new Cutter(this.#rules, this.#layout, reuse)
    const place = rootPlace(source, this.#rules.omitted, reuse.earlier[0]?.source)
    const text = guarded(() => cutter.write(place))
    for (const [topic, error] of cutter.problems) {
      if (!this.#topics.has(topic)) this.problems.push(error)
      this.#topics.add(topic)
    }
    const [problem] = cutter.problems.values()
    return { ...(text ?? { text: '{}', cuts: NO_CUTS }), source, problem }
  }
}

function piecesOf(tree: Tree): Piece[] {
  return [...cutsOf(tree)].flatMap(({ pieces }) => pieces)
}

/** Runs a walk that calls the app's own functions. */
export function guarded<Result>(walk: () => Result): Result {
  try {
    return withinStack(walk)
  } catch (cause) {
    if (cause instanceof BoughError) throw cause
    const advice = isDevelopment() && 'partialize, a test in omit, or a codec may have thrown'
    throw problem('NOT_SERIALIZABLE', advised('Cannot tell what to save', advice), cause)
  }
}
