import { fail, typeName } from '../bough-error'
import { kindOf, OBJECT } from '../container/kind'
import { putField } from '../container/put'
import { ownKeys, type Fields } from '../container/read'
import type { Key } from '../path/segment'
import { toSegments } from '../path/to-segments'

/** A place that one key ends at, or that keys pass through. `text` is the first such key. */
interface Place {
  readonly text: string
  children?: Map<Key, Place>
  hasNames?: boolean
}

/**
 * The reverse of `flatten`. The keys may come in any order. A level whose segments are exactly the
 * indexes from 0 up becomes an array, and any other an object.
 *
 * @example
 * unflatten({ 'a.b[0]': 1, 'a.c': 2 }) // => { a: { b: [1], c: 2 } }
 */
export function unflatten(flat: { readonly [path: string]: unknown }): unknown {
  if (kindOf(flat) !== OBJECT) {
    fail('INVALID_ARGUMENT', [], `Cannot unflatten ${typeName(flat)}`, 'Pass a record of paths')
  }
  let root: Place | undefined
  // A symbol key is refused as a path, not passed over.
  for (const text of ownKeys(flat) as string[]) {
    const path = toSegments(text) as Key[]
    let isNew = !root
    let place = (root ??= { text })
    path.forEach((segment, depth) => {
      if (!isNew && !place.children) refuseOverlap(place, text, path.slice(0, depth))
      const children = (place.children ??= new Map<Key, Place>())
      if (typeof segment === 'string') place.hasNames = true
      const key = String(segment)
      isNew = !children.has(key)
      if (isNew) children.set(key, { text })
      place = children.get(key)!
    })
    if (!isNew) refuseOverlap(place, text, path)
  }
  return root ? build(root, flat) : {}
}

function refuseOverlap(place: Place, text: string, path: Key[]): never {
  const found = `The keys ${JSON.stringify(place.text)} and ${JSON.stringify(text)} overlap`
  fail('KEY_COLLISION', path, found, 'Keep only one of them')
}

function build({ text, children, hasNames }: Place, flat: Readonly<Fields>): unknown {
  if (!children) return flat[text]
  let length = 0
  if (!hasNames) while (children.has(String(length))) length++
  if (length === children.size) {
    const items: unknown[] = []
    for (let index = 0; index < length; index++)
      items.push(build(children.get(String(index))!, flat))
    return items
  }
  const object: Fields = {}
  for (const [key, child] of children) putField(object, key, build(child, flat))
  return object
}
