// The stored form of the built-in leaves that JSON has no form for. It is the one that devalue 6 gives
// them: a negative number for a few constants, and otherwise a list of entries. The first entry is the
// value, as its type followed by its parts. A part that is itself a value is the index of a later entry.
import { putField, typeName } from '@bough/core/internal'
import { inPairs } from '../base/in-pairs'

type Entry = readonly unknown[]
type Read = (index: unknown) => unknown

/** The code of each is its position, counted from -1. The second is `HOLE`, which is no value. */
const CONSTANTS = [undefined, undefined, NaN, Infinity, -Infinity, -0]
const HOLE = -2
/** Opens an array that is written as its length, and then each index with its item. */
const SPARSE = -7
const BOXES = ['Number', 'String', 'Boolean', 'BigInt']
const VIEW = /^(?:(?:Big)?(?:Int|Uint|Float)\d+(?:Clamped)?Array|DataView)$/
const WRITTEN_AS_TEXT =
  /^(?:URL|URLSearchParams|Temporal\.(?:Duration|Instant|Plain\w+|ZonedDateTime))$/
/** `String.fromCharCode` takes each byte as an argument, and engines limit their number. */
const BYTES_AT_ONCE = 8192

/** What the types that are looked up by name have in common. */
interface BuiltIn {
  new (...parts: unknown[]): unknown
  from(text: unknown): unknown
}

/** Gives JSON data, or `undefined` if the value is of no type that would come back as it was. */
export function toStored(value: unknown): number | unknown[] | undefined {
  if (typeof value === 'bigint') return [['BigInt', String(value)]]
  if (typeof value !== 'object' || !value) {
    const position = CONSTANTS.findIndex((constant) => Object.is(constant, value))
    return position < 0 ? [value] : -1 - position
  }

  const type = Object.prototype.toString.call(value).slice(8, -1)
  // A subclass inherits the tag of its parent, and would come back as that.
  const name = typeName(value)
  if (name !== type && `Temporal.${name}` !== type) return undefined
  // A polyfill imitates the tag, but cannot be found again unless it is global.
  if (name !== type && !builtInNamed(type)) return undefined

  if (type === 'Date') return [[type, (value as Date).toJSON() ?? '']]
  if (WRITTEN_AS_TEXT.test(type)) return [[type, (value as URL).toString()]]
  if (type === 'ArrayBuffer') return [bufferEntry(value as ArrayBuffer)]
  if (VIEW.test(type)) return viewEntries(type, value as Uint8Array<ArrayBuffer>)
  if (type === 'RegExp') {
    const { source, flags } = value as RegExp
    return [flags ? [type, source, flags] : [type, source]]
  }
  if (!BOXES.includes(type)) return undefined
  const content = toStored(value.valueOf())!
  return typeof content === 'number' ? [['Object', content]] : [['Object', 1], ...content]
}

/** Undoes `toStored`, and throws for anything that no release could have written. */
export function fromStored(stored: unknown): unknown {
  const entries: readonly unknown[] = Array.isArray(stored) ? stored : []
  const values = new Map<unknown, unknown>()

  function read(index: unknown): unknown {
    if (typeof index !== 'number' || index === HOLE) return failMalformed()
    if (-1 - index in CONSTANTS) return CONSTANTS[-1 - index]
    if (values.has(index)) return values.get(index)
    const entry = entries[index] === undefined ? failMalformed() : entries[index]
    if (typeof entry !== 'object' || !entry) return entry

    const [container, fill] = startContainer(entry, read) ?? [readLeaf(entry as Entry, read)]
    // A container is known before it is filled, since it may hold itself.
    values.set(index, container)
    fill?.()
    return container
  }
  return read(Array.isArray(stored) ? 0 : stored)
}

function readLeaf([type, first, ...rest]: Entry, read: Read): unknown {
  if (typeof type !== 'string') return failMalformed()
  if (type === 'Object') return Object(read(first) ?? failMalformed())
  if (VIEW.test(type)) {
    const buffer = read(first)
    if (typeName(buffer) === 'ArrayBuffer') return new (builtInNamed(type)!)(buffer, ...rest)
  } else if (typeof first === 'string') {
    if (type === 'BigInt') return BigInt(first)
    if (type === 'ArrayBuffer') return fromBase64(first).buffer
    if (type === 'Date' || type === 'RegExp' || WRITTEN_AS_TEXT.test(type)) {
      const builtIn = builtInNamed(type)!
      return type.includes('.') ? builtIn.from(first) : new builtIn(first, ...rest)
    }
  }
  return failMalformed()
}

/**
 * Format 1 also stored objects with an unusual prototype like this, as some query string parsers make
 * them, with all that they held. This gives an empty container, and the function that fills it.
 */
function startContainer(entry: object, read: Read): [unknown, () => void] | undefined {
  const filling = (container: object, pairs: Entry[]): [unknown, () => void] => [
    container,
    () => pairs.forEach(([key, at]) => putField(container as never, key as string, read(at))),
  ]
  if (!Array.isArray(entry)) return filling({}, Object.entries(entry))
  const [type, ...parts] = entry as Entry
  if (type === 'null') return filling(Object.create(null), inPairs(parts))
  if (type === SPARSE) return filling(Array(parts[0]), inPairs(parts.slice(1)))
  if (typeof type !== 'string') {
    return filling(
      Array(entry.length),
      [...entry.entries()].filter(([, at]) => at !== HOLE),
    )
  }
  const [set, map] = [new Set(), new Map()]
  if (type === 'Set') return [set, () => parts.forEach((at) => set.add(read(at)))]
  if (type !== 'Map') return undefined
  return [map, () => inPairs(parts).forEach(([key, at]) => map.set(read(key), read(at)))]
}

function failMalformed(): never {
  throw new SyntaxError('Malformed stored value')
}

function builtInNamed(type: string): BuiltIn | undefined {
  const find = (scope: unknown, name: string) => (scope as Record<string, unknown>)?.[name]
  return type.split('.').reduce(find, globalThis) as BuiltIn | undefined
}

/** A view is stored with all of its buffer, and with its bounds if it covers only a part. */
function viewEntries(type: string, view: Uint8Array<ArrayBuffer>): Entry[] | undefined {
  const { buffer, byteOffset, byteLength } = view
  const length = type === 'DataView' ? byteLength : view.length
  if (typeName(buffer) !== 'ArrayBuffer') return undefined
  const bounds = byteLength === buffer.byteLength ? [] : [byteOffset, length]
  return [[type, 1, ...bounds], bufferEntry(buffer)]
}

function bufferEntry(buffer: ArrayBuffer): Entry {
  const bytes = new Uint8Array(buffer)
  let characters = ''
  for (let start = 0; start < bytes.length; start += BYTES_AT_ONCE) {
    const part = bytes.subarray(start, start + BYTES_AT_ONCE)
    characters += Reflect.apply(String.fromCharCode, undefined, part) as string
  }
  return ['ArrayBuffer', btoa(characters)]
}

function fromBase64(text: string): Uint8Array {
  const characters = atob(text)
  const bytes = new Uint8Array(characters.length)
  for (let at = 0; at < bytes.length; at++) bytes[at] = characters.charCodeAt(at)
  return bytes
}
