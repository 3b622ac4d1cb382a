// Takes out of a state what is not saved: functions, accessors, what `omit` matches, and values that
// have no stored form. Merging and encoding then meet nothing but data.
//
// What must stay true: a container that loses nothing is its own result, and the same container gives
// the same result each time. So results share all that the states share, and comparing two is cheap.
import { BoughError, type Key } from '@bough/core'
import {
  ABSENT,
  ARRAY,
  changesBetween,
  childAt,
  copyOf,
  emptyLike,
  ensure,
  extraFieldsOf,
  hasKey,
  isDevelopment,
  isSet,
  isStackOverflow,
  keysOf,
  kindOf,
  OBJECT,
  printPath,
  put,
  putOrRemove,
  sizeOf,
  typeName,
  valueAt,
  withWalker,
  type Advice,
  type Kind,
  type Matcher,
  type Walker,
} from '@bough/core/internal'
import { findCodec } from '../format/codecs'
import { hasStoredForm } from '../format/encode'
import { advised, toErrorPath } from '../problem'
import type { Settings } from '../settings'
import { dataAt, isAccessor, isAccessorField } from './accessors'
import { followKeys, isObjectKey } from './keyed'

/** From this many children, it pays to ask which of them have changed. */
const WIDE = 32
/** How many values of loaded data are noted as needing no filtering. */
const MOST_TRUSTED = 10_000

interface Walk {
  readonly walker: Walker
  readonly ancestors: Set<unknown>
  /** The filtered defaults. */
  readonly defaults: unknown
}

/** A child that is not its own result, and that result. */
type Replacement = readonly [key: Key, result: unknown]

export class DataFilter {
  readonly #settings: Settings
  readonly #results = new Map<Matcher, WeakMap<object, unknown>>()
  /** The wide containers whose results have all their keys. */
  readonly #complete = new WeakSet<object>()
  readonly #reported = new Set<string>()
  #problems: BoughError[] = []

  constructor(settings: Settings) {
    this.#settings = settings
  }

  /**
   * A value that cannot be saved gives way to the one in `defaults`, or it would pass for a deleted
   * default. `previous`, an earlier input, only saves work.
   */
  filter(state: unknown, defaults: unknown, previous?: unknown): unknown {
    return withWalker((walker) => {
      const walk = { walker, ancestors: new Set(), defaults }
      return this.#filter(state, previous, this.#settings.omitted, walk)
    })
  }

  /**
   * The fast path for the first edit after a load: takes data that needs no filtering for its own result.
   * Only its top is noted. What lies below is gone through when an edit comes near it.
   */
  trust(data: unknown): void {
    const { omitted } = this.#settings
    if (omitted.isOpen) return
    const queue: [unknown, Matcher][] = [[data, omitted]]
    for (const [container, matcher] of queue) {
      const kind = kindOf(container)
      if (!kind || !hasStoredForm(container as object)) continue
      ensure(this.#results, matcher, () => new WeakMap()).set(container as object, container)
      const keys = keysOf(kind, container)
      const size = sizeOf(container, keys)
      if (size >= WIDE) this.#complete.add(container as object)
      if (queue.length + size > MOST_TRUSTED) continue
      for (const key of keys ?? (container as unknown[]).keys()) {
        const child = valueAt(kind, container, key)
        queue.push([child, matcher.below(container, key, child)])
      }
    }
  }

  /** Whether `result` is what `value` was turned into. */
  isResultOf(result: unknown, value: unknown): boolean {
    if (Object.is(result, value)) return true
    if (typeof result !== 'object') return false
    return [...this.#results.values()].some((results) => results.get(value as object) === result)
  }

  /** The values that were left out since the last call, because they cannot be saved. */
  takeProblems(): BoughError[] {
    const problems = this.#problems
    this.#problems = []
    return problems
  }

  #filter(value: unknown, previous: unknown, omitted: Matcher, walk: Walk): unknown {
    if (typeof value === 'function' || typeof value === 'symbol')
      return this.#checkLeaf(value, walk)
    if (typeof value !== 'object' || value === null) return value
    const results = ensure(this.#results, omitted, () => new WeakMap())
    if (results.has(value)) return results.get(value)
    if (walk.ancestors.has(value)) {
      const advice =
        isDevelopment() &&
        'It contains itself, as through a link to its parent. Store an id instead'
      return this.#leaveOut('CYCLE', 'a cycle', advice, walk)
    }

    const kind = kindOf(value)
    const hasCodec = findCodec(this.#settings.codecs, value) !== undefined
    let result: unknown = value
    walk.ancestors.add(value)
    if (kind && (hasCodec || hasStoredForm(value))) {
      result = this.#filterChildren(kind, value, previous, omitted, walk)
      if (kind === ARRAY && !hasCodec) result = this.#dropNamedFields(result as unknown[], walk)
    } else if (isSet(value) && typeName(value) === 'Set') {
      const members = [...value]
      const kept = this.#filterChildren(ARRAY, members, undefined, omitted, walk)
      if (kept !== members) result = new Set(kept as unknown[])
    }
    walk.ancestors.delete(value)

    if (hasCodec || !hasStoredForm(value)) {
      const checked = this.#checkLeaf(result, walk)
      if (checked !== result) return checked
    }
    results.set(value, result)
    if (result !== value) results.set(result as object, result)
    return result
  }

  #filterChildren(kind: Kind, container: object, previous: unknown, omitted: Matcher, walk: Walk) {
    const earlier = kindOf(previous) === kind ? previous : undefined
    const update = this.#findUpdate(kind, container, earlier, omitted)
    const allKeys = update?.keys ?? keysOf(kind, container)
    const keys =
      kind === OBJECT ? allKeys!.filter((key) => !isAccessorField(container, key)) : allKeys
    const hasAccessors = keys?.length !== allKeys?.length
    const start = update?.start ?? (hasAccessors ? withKeys(container, keys!) : container)

    const replacements: Replacement[] = []
    for (const { key, value } of walk.walker.children(container, keys)) {
      const below = omitted.below(container, key, value)
      const isCode = kind === OBJECT && typeof value === 'function'
      const isLeftOut = below.isMatch || isCode || !this.#canSaveKey(key, walk)
      const before = earlier && typeof value === 'object' ? dataAt(earlier, key) : undefined
      const result = isLeftOut ? ABSENT : this.#filter(value, before, below, walk)
      const present = start === container ? value : valueAt(kind, start, key)
      if (!Object.is(result, present)) replacements.push([key, result])
    }

    const isWide = update !== undefined || sizeOf(container, keys) >= WIDE
    if (isWide && !hasAccessors && replacements.every(([, result]) => result !== ABSENT)) {
      this.#complete.add(container)
    }
    return replacements.length > 0 ? replaceChildren(kind, start, replacements) : start
  }

  /**
   * The fast path for one edit in a wide container, which serves the bench rows on saving: the keys to
   * look at, and a container that is right for all others.
   */
  #findUpdate(kind: Kind, container: object, earlier: unknown, omitted: Matcher) {
    if (!this.#complete.has(earlier as object)) return undefined
    const earlierResult = this.#results.get(omitted)?.get(earlier as object)
    if (!earlierResult) return undefined
    const { keys, keepsOrder } = changesBetween(earlier, container)
    const present = keys.filter((key) => hasKey(kind, container, key))
    // `replaceChildren` needs an array's indexes in order.
    if (kind === ARRAY) present.sort((a, b) => (a as number) - (b as number))
    if (present.some((key) => isAccessor(container, key))) return undefined
    if (earlierResult === earlier) return { keys: present, start: container }

    const hasSameKeys =
      present.length === keys.length && keys.every((key) => childAt(kind, earlier, key) !== ABSENT)
    return keepsOrder && hasSameKeys ? { keys: present, start: earlierResult } : undefined
  }

  #dropNamedFields(array: unknown[], walk: Walk): unknown[] {
    const fields = extraFieldsOf(array)
    if (!fields) return array
    const what = `the field "${Object.keys(fields)[0]}" of the array`
    const advice = isDevelopment() && 'Keep it in an object, beside the array'
    this.#leaveOut('NOT_SERIALIZABLE', what, advice, walk)
    return array.slice()
  }

  #canSaveKey(key: Key, walk: Walk): boolean {
    return (typeof key !== 'symbol' && !isObjectKey(key)) || this.#checkLeaf(key, walk) === key
  }

  /** Gives the leaf if it can be saved, and otherwise what takes its place. */
  #checkLeaf(leaf: unknown, walk: Walk): unknown {
    try {
      this.#settings.encoder.encode(leaf)
      return leaf
    } catch (cause) {
      if (isStackOverflow(cause)) throw cause
      const advice =
        isDevelopment() &&
        (typeof leaf === 'symbol'
          ? 'Make it with Symbol.for'
          : 'Keep plain data in its place, give it a codec, or list its place in omit')
      return this.#leaveOut('NOT_SERIALIZABLE', typeName(leaf), advice, walk, cause)
    }
  }

  #leaveOut(code: BoughError['code'], what: string, advice: Advice, walk: Walk, cause?: unknown) {
    const keys = walk.walker.keys()
    const path = toErrorPath(keys)
    // A field that all rows have is reported for the first only.
    const topic = `${what} ${String(path[0])} ${typeof path.at(-1) === 'string' ? String(path.at(-1)) : ''}`
    if (!this.#reported.has(topic)) {
      this.#reported.add(topic)
      const message = advised(
        `Cannot save ${what} at ${printPath(path)}, so it is left out`,
        advice,
      )
      this.#problems.push(new BoughError(code, message, path, cause ? { cause } : undefined))
    }
    return followKeys(walk.defaults, keys)
  }
}

/** Takes only what `omit` matches out of loaded data, which a schema has yet to convert. */
export function withoutOmitted(data: unknown, omitted: Matcher): unknown {
  function visit(value: unknown, matcher: Matcher, walker: Walker): unknown {
    if (matcher.isMatch) return ABSENT
    const kind = matcher.isOpen && kindOf(value)
    if (!kind) return value
    const replacements: Replacement[] = []
    for (const { key, value: child } of walker.children(value)) {
      const result = visit(child, matcher.below(value, key, child), walker)
      if (!Object.is(result, child)) replacements.push([key, result])
    }
    return replacements.length > 0 ? replaceChildren(kind, value, replacements) : value
  }
  return withWalker((walker) => visit(data, omitted, walker))
}

function withKeys(object: object, keys: readonly Key[]): unknown {
  const copy = emptyLike(OBJECT, object)
  for (const key of keys) put(OBJECT, copy, key, valueAt(OBJECT, object, key))
  return copy
}

function replaceChildren(kind: Kind, container: unknown, replacements: Replacement[]): unknown {
  // Last first, since an array closes its gaps.
  return replacements.reduceRight(
    (copy, [key, result]) => putOrRemove(kind, copy, key, result),
    copyOf(kind, container),
  )
}
