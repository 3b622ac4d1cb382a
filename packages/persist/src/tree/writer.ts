// The one walk from values to text. It leaves out what is not saved: functions, getters, what `omit`
// matches, and values that have no stored form. By itself it writes each value whole. `cutter.ts` makes it
// build a tree, and `check.ts` makes it compare with one.
import { BoughError, type Key } from '@bough/core'
import {
  ABSENT,
  extraFieldsOf,
  fail,
  failTooDeep,
  isDevelopment,
  isObject,
  isStackOverflow,
  kindOf,
  MAX_DEPTH,
  MAX_NODES,
  OBJECT,
  printPath,
  typeName,
  type Advice,
} from '@bough/core/internal'
import { dataAt } from '../base/accessors'
import { advised, toErrorPath } from '../base/problem'
import { FILE_CODEC, findCodec, type Codecs } from '../format/codecs'
import { enclose, encodeLeaf, formOf, tagged, type Form } from '../format/encode'
import { holdsOmitted, withoutOmitted } from './omit'
import { childrenOf, closesCycle, pathOf, placeBelow, placeWithin, type Place } from './place'
import { plainJsonOf } from './plain-json'
import { NO_CUTS, strideOf, type Cut, type Text } from './tree'

/**
 * Objects that all refer to each other have a vast number of ways through them, and each way would be
 * written. Such data is known by meeting the same cycles again and again.
 */
const MOST_REPEATED_CYCLES = 50_000

export interface WritingRules {
  readonly codecs: Codecs
  /** What stands in for a value that cannot be saved, which would otherwise pass for a deleted default. */
  defaultAt?(this: void, path: readonly Key[]): unknown
}

/** The children of a container, or some of them that follow each other. */
export interface Stretch {
  readonly place: Place
  readonly form: Form
  readonly children: readonly unknown[]
  /** In a list, the index of the first of them. */
  readonly start: number
}

/** A child of a container, as it was written. */
export interface Entry {
  /** The text of its key. An item has none. */
  readonly label: string
  readonly written: Text
  readonly place: Place
  /** Whether all of it could be saved. */
  readonly isComplete: boolean
}

export type Entries = readonly (Entry | null)[]

export class Writer {
  /** The values that could not be saved. A field that all rows have is here for the first only. */
  readonly problems: Map<string, BoughError> = new Map()
  /** How many references were left out because they close a cycle. */
  cycles = 0
  /** How many values have been written. */
  protected count = 0
  /** The cuts that may serve again, by their sources. */
  protected bySource: Map<unknown, Cut> = new Map()
  #leftOut = 0
  readonly #holdersOfCycles = new Set<unknown>()
  #repeatedCycles = 0
  readonly #rules: WritingRules

  constructor(rules: WritingRules) {
    this.#rules = rules
  }

  /** Gives `undefined` for a value that is left out. */
  write(place: Place): Text | undefined {
    const { value, omitted, isWhole } = place
    if (omitted?.isMatch) return undefined
    const known = this.recall(place)
    if (known) return known
    if (!isObject(value)) return this.#writeLeaf(place, encodeLeaf(value))
    if (closesCycle(place)) return this.#leaveOutCycle(place)

    const room = omitted ? 0 : this.roomForPlainJson
    const plain = room > 0 && plainJsonOf(value, room, this.bySource)
    if (plain) return { text: plain, cuts: NO_CUTS }
    const codec = findCodec(this.#rules.codecs, value)
    if (codec !== undefined) return this.#writeWithCodec(place, codec)
    const form = formOf(value)
    if (!form) return this.#writeLeaf(place, encodeLeaf(value))

    this.checkContainer(place)
    if (!isWhole) return this.writeContainer(place, form)
    return toInlineText(form, this.writeEntries(stretchOf(place, form)))
  }

  /** The text that a value is known to have. */
  protected recall(_place: Place): Text | undefined {
    return undefined
  }

  /** Up to which length a value may be written without a look at the objects inside it. */
  protected get roomForPlainJson(): number {
    return 2 ** 16
  }

  protected writeContainer(place: Place, form: Form): Text {
    return toInlineText(form, this.writeEntries(stretchOf(place, form)))
  }

  protected finishLeaf(_place: Place, text: string): Text {
    return { text, cuts: NO_CUTS }
  }

  /** The item at an index of a stretch, or the key there with its value. It is `null` if left out. */
  protected writeEntry({ place, form, children, start }: Stretch, at: number): Entry | null {
    const isKeyed = strideOf(form) === 2
    const key = isKeyed ? (children[at] as Key) : start + at
    const value = children[isKeyed ? at + 1 : at]
    if (typeof value === 'function' && kindOf(place.value) === OBJECT) return null
    if (++this.count > MAX_NODES) failTooLarge(place)

    const leftOut = this.#leftOut
    const below = placeBelow(place, key, value, place.previous && dataAt(place.previous, key))
    const written = this.write(form === 'Set' ? { ...below, isWhole: true } : below)
    if (!written) return null
    const label = isKeyed ? this.#writeKey(below) : ''
    if (label === undefined) return null
    return { label, written, place: below, isComplete: this.#leftOut === leftOut }
  }

  protected writeEntries(stretch: Stretch): (Entry | null)[] {
    const entries: (Entry | null)[] = []
    for (let at = 0; at < stretch.children.length; at += strideOf(stretch.form)) {
      entries.push(this.writeEntry(stretch, at))
    }
    return entries
  }

  #writeKey(place: Place): string | undefined {
    const { key } = place
    return typeof key === 'string' ? JSON.stringify(key) : this.write(placeWithin(place, key))?.text
  }

  protected checkContainer(place: Place): void {
    const { value, depth } = place
    if (depth >= MAX_DEPTH) failTooDeep(toErrorPath(pathOf(place)))
    if (!Array.isArray(value)) return
    // The holes of a sparse array are written too.
    if (value.length > MAX_NODES) failTooLarge(place)
    const [field] = Object.keys(extraFieldsOf(value) ?? {})
    if (field === undefined) return
    const advice = isDevelopment() && 'Keep it in an object, beside the array'
    this.#note(place, 'NOT_SERIALIZABLE', `the field "${field}" of the array`, advice)
  }

  #writeLeaf(place: Place, text: string | undefined, cause?: unknown): Text | undefined {
    if (text !== undefined)
      return place.isWhole ? { text, cuts: NO_CUTS } : this.finishLeaf(place, text)
    const advice =
      isDevelopment() &&
      (typeof place.value === 'symbol'
        ? 'Make it with Symbol.for'
        : ['Blob', 'File'].includes(typeName(place.value))
          ? 'Only indexedDbStorage can keep one, and not through a wrapper'
          : 'Keep plain data in its place, give it a codec, or list its place in omit')
    return this.#leaveOut(place, 'NOT_SERIALIZABLE', typeName(place.value), advice, cause)
  }

  #writeWithCodec(place: Place, name: string): Text | undefined {
    const { value } = place
    // A field that the app has put on a file, such as `preview`, is not stored in any case.
    const omitted = name === FILE_CODEC ? undefined : place.omitted
    const isContainer = kindOf(value) !== undefined
    const kept = omitted ? withoutOmitted(value, omitted) : value
    let data: unknown
    try {
      data = this.#rules.codecs.get(name)!.save(kept)
    } catch (cause) {
      if (isStackOverflow(cause)) throw cause
      return this.#writeLeaf(place, undefined, cause)
    }
    // A field cannot be taken out of a class, and the codec might not load what lacks it.
    if (omitted && [kept, !isContainer && data].some((part) => holdsOmitted(part, omitted))) {
      const advice =
        isDevelopment() && "Drop that field in the codec's save, and remove the pattern"
      const what = `${typeName(value)}, which has a codec and a field that omit matches,`
      return this.#leaveOut(place, 'NOT_SERIALIZABLE', what, advice)
    }
    const leftOut = this.#leftOut
    const written = this.write(placeWithin(place, data))
    if (!written || (this.#leftOut > leftOut && !isContainer)) return this.#writeDefault(place)
    return this.#writeLeaf(place, tagged('Codec', `${JSON.stringify(name)},${written.text}`))
  }

  #leaveOutCycle(place: Place): Text | undefined {
    this.cycles++
    const holders = this.#holdersOfCycles
    const holder = place.parent!.value
    const advice =
      isDevelopment() && 'It contains itself, as through a link to its parent. Store an id instead'
    if (holders.has(holder) && ++this.#repeatedCycles > MOST_REPEATED_CYCLES) {
      const path = toErrorPath(pathOf(place).slice(0, 2))
      fail('TOO_LARGE', path, 'Cannot save objects that all refer to each other', advice)
    }
    holders.add(holder)
    return this.#leaveOut(place, 'CYCLE', 'a cycle', advice)
  }

  #leaveOut(...problem: Problem): Text | undefined {
    this.#note(...problem)
    return this.#writeDefault(problem[0])
  }

  #writeDefault(place: Place): Text | undefined {
    const { defaultAt } = this.#rules
    const standard = defaultAt && !place.isWhole ? defaultAt(pathOf(place)) : ABSENT
    return standard === ABSENT ? undefined : this.write(placeWithin(place, standard))
  }

  #note(...[place, code, what, advice, cause]: Problem): void {
    this.#leftOut++
    const path = toErrorPath(pathOf(place))
    const topic = `${what} ${String(path[0])} ${typeof place.key === 'string' ? place.key : ''}`
    if (this.problems.has(topic)) return
    const message = advised(
      `Cannot save ${what} at ${printPath(path)}`,
      isDevelopment() && `It is left out. ${advice}`,
    )
    this.problems.set(topic, new BoughError(code, message, path, cause ? { cause } : undefined))
  }
}

type Problem = [
  place: Place,
  code: BoughError['code'],
  what: string,
  advice: Advice,
  cause?: unknown,
]

export function stretchOf(place: Place, form: Form): Stretch {
  return { place, form, children: childrenOf(form, place.value as object), start: 0 }
}

export function toInlineText(form: Form, entries: Entries): Text {
  const { text, cuts } = joinEntries(form, entries)
  return { text: enclose(form, text), cuts }
}

export function toPieceText(form: Form, entries: Entries): Text {
  const { text, cuts } = joinEntries(form, entries)
  return { text: enclose(form === 'Fields' ? form : 'List', text), cuts }
}

function joinEntries(form: Form, entries: Entries): Text {
  const separator = form === 'Fields' ? ':' : ','
  const texts: string[] = []
  const cuts: Cut[] = []
  for (const entry of entries) {
    if (!entry) continue
    const { label, written } = entry
    texts.push(label ? label + separator + written.text : written.text)
    for (const cut of written.cuts) cuts.push(cut)
  }
  return { text: texts.join(), cuts: cuts.length > 0 ? cuts : NO_CUTS }
}

export function failTooLarge(place: Place): never {
  const advice =
    isDevelopment() &&
    'An object that is in many places is saved once for each, and so is each hole of an array'
  return fail(
    'TOO_LARGE',
    toErrorPath(pathOf(place).slice(0, 8)),
    'There is too much to save',
    advice,
  )
}
