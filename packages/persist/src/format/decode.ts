import { EntityMap, type Key } from '@bough/core'
import { ABSENT, kindOf, putOrRemove, withWalker, type Walker } from '@bough/core/internal'
import { fromStored } from './built-in-values'
import type { Codecs } from './codecs'
import { TAG } from './encode'

/** A stored value that could not be read, and was left out. */
export interface LostValue {
  readonly path: readonly Key[]
  readonly cause: unknown
}

interface Context {
  readonly codecs: Codecs
  readonly lost: LostValue[]
  readonly walker: Walker
}

/** Undoes `encode`, given freshly parsed JSON, which it changes in place. */
export function decode(json: unknown, codecs: Codecs): { value: unknown; lost: LostValue[] } {
  const lost: LostValue[] = []
  const value = withWalker((walker) => decodeValue(json, { codecs, lost, walker }))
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

  if (parts.length % 2 === 0) {
    if (type === 'Map') return decodeEntries(parts, context)
    if (type === 'EntityMap')
      return new EntityMap(decodeEntries(parts, context) as Map<string, unknown>)
    if (type === 'Object' || type === 'NullObject') {
      const object = Object.fromEntries(decodeEntries(parts, context))
      return type === 'Object' ? object : Object.setPrototypeOf(object, null)
    }
  }
  throw new SyntaxError(`Malformed "${TAG}" value of type ${JSON.stringify(type)}`)
}

/** `parts` holds each key followed by its value. */
function decodeEntries(parts: unknown[], context: Context): Map<unknown, unknown> {
  const entries = new Map<unknown, unknown>()
  for (let at = 0; at < parts.length; at += 2) {
    const key = decodeValue(parts[at], context)
    if (key !== ABSENT) entries.set(key, parts[at + 1])
  }
  return decodeChildren(entries, context)
}

function decodeWithCodec(name: string, json: unknown, context: Context): unknown {
  const codec = context.codecs.get(name)
  if (!codec) throw new TypeError(`There is no codec named "${name}"`)
  const data = decodeValue(json, context)
  return data === ABSENT ? ABSENT : codec.load(data)
}
