// A splice moves every item after it, so thousands of splices in a long array take quadratic time.
// A chunked array keeps its items in short pieces, and a splice moves only those of one piece. It
// serves a batch or a list of patches that adds or removes many rows of a long list.
//
// It is a Proxy that reads and writes as an array does, so the code that follows paths needs no case
// for it. It must never leave a working copy: `slice()` gives the real array to hand out.
import { toKey } from '../base/segment'
import { keepExtraFields } from '../container/array-fields'

/** Below this length, the engine's own splice is the faster one. */
export const LONG = 16_000

/** A splice that moves no more items than this costs less than finding a place among more chunks. */
const CHUNK_SIZE = 1024

const chunkedArrays = /* @__PURE__ */ new WeakSet<object>()

export function isChunked(value: unknown): boolean {
  return chunkedArrays.has(value as object)
}

/** Takes over a long array that nobody else has seen. A short one is returned as it is. */
export function chunked<Item>(items: Item[]): Item[] {
  if (items.length < LONG || isChunked(items)) return items
  const chunks = [items]
  let { length } = items
  // The chunk that was last used, and the index that its first item has in the whole array.
  let current = 0
  let start = 0

  /** Moves `current` to the chunk that holds an index, and returns that chunk. */
  function seek(index: number): Item[] {
    while (index < start) {
      current--
      start -= chunks[current]!.length
    }
    while (current + 1 < chunks.length && index >= start + chunks[current]!.length) {
      start += chunks[current]!.length
      current++
    }
    return chunks[current]!
  }

  function splice(index: number, count: number, ...inserted: Item[]): void {
    let chunk = seek(index)
    while (chunk.length > CHUNK_SIZE) {
      chunks.splice(current + 1, 0, chunk.splice(chunk.length / 2))
      chunk = seek(index)
    }
    const removed = chunk.splice(index - start, count, ...inserted)
    length += inserted.length - removed.length
  }

  // `items` is still the first chunk.
  const slice = () => keepExtraFields(items, items.concat(...chunks.slice(1)))

  /** Makes a trap that asks the right chunk about an index, and an empty array about any other key. */
  function trapFor<Result>(ask: (target: object, key: PropertyKey) => Result) {
    return (empty: object, key: string | symbol): Result => {
      const index = toKey(String(key))
      if (typeof index !== 'number' || index < 0) return ask(empty, key)
      const chunk = seek(index)
      return ask(chunk, index - start)
    }
  }

  const getOther = trapFor(Reflect.get)
  const array = new Proxy<Item[]>([], {
    get(empty, key) {
      if (key === 'length') return length
      if (key === 'splice') return splice
      if (key === 'slice') return slice
      return getOther(empty, key)
    },
    has: trapFor(Reflect.has),
    getOwnPropertyDescriptor: trapFor(Reflect.getOwnPropertyDescriptor),
    set(_, key, value) {
      splice(Number(key), 1, value)
      return true
    },
  })
  chunkedArrays.add(array)
  return array
}
