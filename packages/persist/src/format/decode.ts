import { EntityMap, type Key } from '@bough/core'
import { ABSENT, kindOf, putOrRemove, withWalker, type Walker } from '@bough/core/internal'
import { inPairs } from '../base/in-pairs'
import { fromStored } from './built-in-values'
import type { Codecs } from './codecs'
import { TAG } from './encode'

/** A stored value that could not be read, and was left out. */
export interface LostValue {
  readonly path: readonly Key[]
  readonly cause: unknown
}

/** Gives the value that a reference to pieces stands for. */
export type ReadPieces = (reference: readonly unknown[]) => unknown

interface Context {
  readonly codecs: Codecs
  readonly readPieces: ReadPieces | undefined
  readonly lost: LostValue[]
  readonly walker: Walker
}

/** Undoes `encode`, given freshly parsed JSON, which it changes in place. */
export function decode(
  json: unknown,
  codecs: Codecs,
  readPieces?: ReadPieces,
): { value: unknown; lost: LostValue[] } {
  const lost: LostValue[] = []
  const value = withWalker((walker) => decodeValue(json, { codecs, readPieces, lost, walker }))
  return { value, lost }
}

/** Gives `ABSENT` for a value that cannot be read. */
function decodeValue(json: unknown, context: Context): unknown {
  if (typeof json !== 'object' || !json) return json
  if (!Object.hasOwn(json, TAG)) return decodeChildren(json, context)
  const { walker, lost } = context
  try {
    return decodeTagged((json as Record<string, unknown>)[TAG], context)
  } catch (cause) {
    lost.push({ path: walker.keys(), cause })
    return ABSENT
  }
}

/** Replaces the children of a container, which are still JSON, with their values. */
function decodeChildren<Container>(container: Container, context: Context): Container {
  const kind = kindOf(container)!
  const unreadable: Key[] = []
  for (const { key, value } of context.walker.children(container)) {
    const child = decodeValue(value, context)
    if (child === ABSENT) unreadable.push(key)
    else if (child !== value) putOrRemove(kind, container, key, child)
  }
  // Last first, since an array closes its gaps.
  for (const key of unreadable.reverse()) putOrRemove(kind, container, key, ABSENT)
  return container
}

function decodeTagged(tag: unknown, context: Context): unknown {
  const [type, ...parts]: unknown[] = Array.isArray(tag) ? tag : []
  if (type === 'Value') return fromStored(parts[0])
  if (type === 'Symbol' && typeof parts[0] === 'string') return Symbol.for(parts[0])
  if (type === 'Set') return new Set(decodeChildren(parts, context))
  if (type === 'Codec') return decodeWithCodec(String(parts[0]), parts[1], context)
  if (type === 'Pieces' && context.readPieces) return context.readPieces(parts)

  const container = parts.length % 2 === 0 && fromEntries(type, decodeEntries(parts, context))
  if (container) return container
  throw new SyntaxError(`Malformed "${TAG}" value of type ${JSON.stringify(type)}`)
}

/** The container of a type that has keys. */
export function fromEntries(
  type: unknown,
  entries: Iterable<readonly [unknown, unknown]>,
): object | undefined {
  const pairs = entries as Iterable<[string, unknown]>
  if (type === 'Map') return new Map(pairs)
  if (type === 'EntityMap') return new EntityMap(pairs)
  if (type === 'Object') return Object.fromEntries(pairs)
  return type === 'NullObject' ? Object.setPrototypeOf(Object.fromEntries(pairs), null) : undefined
}

/** `parts` holds each key followed by its value. */
function decodeEntries(parts: unknown[], context: Context): Map<unknown, unknown> {
  const entries = new Map<unknown, unknown>()
  for (const [json, value] of inPairs(parts)) {
    const key = decodeValue(json, context)
    if (key !== ABSENT) entries.set(key, value)
  }
  return decodeChildren(entries, context)
}

function decodeWithCodec(name: string, json: unknown, context: Context): unknown {
  const codec = context.codecs.get(name)
  if (!codec) throw new TypeError(`There is no codec named "${name}"`)
  const data = decodeValue(json, context)
  return data === ABSENT ? ABSENT : codec.load(data)
}
