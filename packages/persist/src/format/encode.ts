// Turns data into JSON text. State is immutable, so the text of each object is remembered, and a save
// serialises only the objects that are new. A wide container's text is remembered in runs of children,
// so one edit in it costs one run.
import type { Key } from '@bough/core'
import {
  ARRAY,
  changesBetween,
  childAt,
  ensure,
  hasKey,
  isEntityMap,
  isMap,
  isSet,
  keysOf,
  kindOf,
  OBJECT,
  typeName,
  valueAt,
  type Changes,
  type Kind,
} from '@bough/core/internal'
import { toStored } from './built-in-values'
import { findCodec, type Codecs } from './codecs'

/** The only key of an object that stands for something JSON has no form for. */
export const TAG = '$'

/** The most children in a run. */
const RUN = 64
/** From this many characters, a text is not worth copying. */
const LONG = 4096

/** How a container is written. The first two are plain JSON. */
type Form = 'List' | 'Fields' | 'Object' | 'NullObject' | 'Map' | 'EntityMap'

/** Children that follow each other, and their text. */
interface Run {
  readonly keys: readonly Key[]
  /** The text of each child, with its key. */
  readonly parts: readonly string[]
  readonly text: string
}

/** How a wide container was written. */
interface Layout {
  readonly form: Form
  readonly runs: readonly Run[]
}

export class Encoder {
  readonly #codecs: Codecs
  readonly #texts = new WeakMap<object, string>()
  readonly #layouts = new WeakMap<object, Layout>()
  /** An item that is edited is a new object, but goes on sharing the text of a long string in it. */
  readonly #longStrings = new Map<string, string>()
  #longStringsLength = 0

  constructor(codecs: Codecs) {
    this.#codecs = codecs
  }

  /**
   * Throws if any part of the value has no stored form. `previous`, the value that was written in its
   * place before, only saves work.
   */
  encode(value: unknown, previous?: unknown): string {
    if (typeof value === 'string' && value.length > LONG) return this.#encodeLongString(value)
    if (typeof value !== 'object' || !value) return encodePrimitive(value)
    let text = this.#texts.get(value)
    if (text === undefined) {
      const codec = findCodec(this.#codecs, value)
      if (codec !== undefined) text = this.#encodeWithCodec(codec, value)
      else if (hasStoredForm(value)) text = this.#encodeContainer(value, previous)
      else text = this.#encodeLeaf(value)
      this.#texts.set(value, text)
    }
    return text
  }

  /** Call with the length of each entry. A string cannot be held weakly, so the old ones are let go here. */
  limitMemory(entryLength: number): void {
    if (this.#longStringsLength <= 2 * entryLength) return
    this.#longStrings.clear()
    this.#longStringsLength = 0
  }

  #encodeLongString(value: string): string {
    return ensure(this.#longStrings, value, () => {
      this.#longStringsLength += value.length
      const text = JSON.stringify(value)
      // Where nothing is escaped, as in a data URL, the text can refer to the string itself.
      return text.length === value.length + 2 ? `"${value}"` : text
    })
  }

  #encodeWithCodec(name: string, value: object): string {
    const data = this.#codecs.get(name)!.save(value)
    return tagged('Codec', [JSON.stringify(name), this.encode(data)])
  }

  #encodeLeaf(leaf: object): string {
    if (isSet(leaf) && typeName(leaf) === 'Set') {
      const members = Array.from(leaf, (member) => this.encode(member))
      return tagged('Set', members)
    }
    return encodeBuiltIn(leaf)
  }

  #encodeContainer(container: object, previous: unknown): string {
    const kind = kindOf(container)!
    const before = kindOf(previous) === kind ? previous : undefined
    const earlier = this.#layouts.get(before as object)
    const changes = earlier && changesBetween(before, container)
    const changed = new Set(changes?.keys)
    const [firstChanged] = changed
    // After a keystroke there is one changed key, which is quicker to search for than to look up.
    const isUnchanged = ({ keys }: Run) =>
      changed.size === 1 ? !keys.includes(firstChanged!) : !keys.some((key) => changed.has(key))
    const encodeSome = (form: Form, keys: readonly Key[]) =>
      this.#encodeChildren(kind, container, form, keys, before)

    // Where only values have changed, the keys need not be listed. This serves the bench rows on saving.
    if (earlier && hasSameKeys(kind, before, container, changes!)) {
      const { form } = earlier
      const update = ({ keys, parts }: Run) =>
        toRun(
          keys,
          keys.map((key, at) => (changed.has(key) ? encodeSome(form, [key])[0]! : parts[at]!)),
        )
      const runs = earlier.runs.map((run) => (isUnchanged(run) ? run : update(run)))
      return this.#encloseRuns(container, { form, runs })
    }

    const keys = keysOf(kind, container) ?? [...(container as unknown[]).keys()]
    const form = formOf(kind, container, keys)
    if (keys.length <= RUN) {
      return enclose(form, this.#encodeChildren(kind, container, form, keys, before))
    }
    const reusable = earlier?.form === form ? earlier.runs.filter(isUnchanged) : []
    const runs = splitIntoRuns(keys, reusable, (runKeys) =>
      toRun(runKeys, encodeSome(form, runKeys)),
    )
    return this.#encloseRuns(container, { form, runs })
  }

  #encloseRuns(container: object, layout: Layout): string {
    this.#layouts.set(container, layout)
    const texts = layout.runs.map(({ text }) => text)
    return enclose(layout.form, texts)
  }

  #encodeChildren(
    kind: Kind,
    container: object,
    form: Form,
    keys: readonly Key[],
    before: unknown,
  ): string[] {
    const separator = form === 'Fields' ? ':' : ','
    const parts: string[] = []
    for (const key of keys) {
      const label = form === 'List' ? '' : this.encode(key) + separator
      const counterpart = before === undefined ? undefined : childAt(kind, before, key)
      parts.push(label + this.encode(valueAt(kind, container, key), counterpart))
    }
    return parts
  }
}

/** Whether a value is a container that needs no codec. */
export function hasStoredForm(value: object): boolean {
  const kind = kindOf(value)
  if (kind === OBJECT || kind === ARRAY || isEntityMap(value)) return true
  return isMap(value) && typeName(value) === 'Map'
}

function toRun(keys: readonly Key[], parts: string[]): Run {
  return { keys, parts, text: join('', parts, '') }
}

function hasSameKeys(kind: Kind, before: unknown, after: unknown, changes: Changes): boolean {
  return (
    changes.keepsOrder &&
    Object.getPrototypeOf(before) === Object.getPrototypeOf(after) &&
    changes.keys.every((key) => hasKey(kind, before, key) && hasKey(kind, after, key))
  )
}

/** Covers the keys with runs, taking those of `reusable` that still fit. Short ones are made anew. */
function splitIntoRuns(
  keys: readonly Key[],
  reusable: readonly Run[],
  createRun: (keys: Key[]) => Run,
): Run[] {
  const long = reusable.filter((run) => run.keys.length >= RUN / 2)
  const byFirstKey = new Map(long.map((run) => [run.keys[0]!, run]))
  const runs: Run[] = []
  for (let start = 0; start < keys.length; start += runs.at(-1)!.keys.length) {
    const run = byFirstKey.get(keys[start]!)
    if (run?.keys.every((key, offset) => key === keys[start + offset])) {
      runs.push(run)
      continue
    }
    // A new run ends where an old one starts, so that adding or removing a key shifts no other.
    let end = start + 1
    while (end < keys.length && end < start + RUN && !byFirstKey.has(keys[end]!)) end++
    runs.push(createRun(keys.slice(start, end)))
  }
  return runs
}

export function formOf(kind: Kind, container: object, keys: readonly Key[]): Form {
  if (kind === ARRAY) return 'List'
  if (kind !== OBJECT) return isEntityMap(container) ? 'EntityMap' : 'Map'
  if (!Object.getPrototypeOf(container)) return 'NullObject'
  return Object.hasOwn(container, TAG) || typeof keys.at(-1) === 'symbol' ? 'Object' : 'Fields'
}

function encodePrimitive(value: unknown): string {
  const isJsonNumber = Number.isFinite(value) && !Object.is(value, -0)
  if (typeof value === 'string' || typeof value === 'boolean' || isJsonNumber || value === null) {
    return JSON.stringify(value)
  }
  if (typeof value === 'function') failUnsavable(value)
  if (typeof value !== 'symbol') return encodeBuiltIn(value)
  return tagged('Symbol', [JSON.stringify(Symbol.keyFor(value) ?? failUnsavable(value))])
}

function encodeBuiltIn(value: unknown): string {
  return tagged('Value', [JSON.stringify(toStored(value) ?? failUnsavable(value))])
}

export function enclose(form: Form | 'Set', parts: string[]): string {
  if (form === 'List') return join('[', parts, ']')
  return form === 'Fields' ? join('{', parts, '}') : tagged(form, parts)
}

function tagged(type: string, parts: string[]): string {
  return join(`{"${TAG}":["${type}"${parts.length > 0 ? ',' : ''}`, parts, ']}')
}

/**
 * Short parts are copied into one flat string, which is quick to copy again. Many or long parts are
 * only concatenated, which engines do by reference, or each level above would copy them once more.
 */
function join(start: string, parts: string[], end: string): string {
  const length = parts.reduce((sum, part) => sum + part.length, 0)
  const isLong = length > 4 * LONG || parts.some((part) => part.length > LONG)
  if (isLong) return start + parts.reduce((text, part) => `${text},${part}`) + end
  return [start, parts.join(), end].join('')
}

function failUnsavable(value: unknown): never {
  throw new TypeError(`${typeName(value)} has no stored form`)
}
