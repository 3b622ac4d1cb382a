import { kindOf, type Kind } from '../container/kind'
import { put } from '../container/put'
import { childAt, keysOf, sizeOf, valuesOf } from '../container/read'
import { isChunked } from './chunked-array'

interface NewCopy {
  readonly copy: unknown
  readonly original: unknown
  readonly earlier: NewCopy | undefined
}

/** The containers that a working copy has made, and which of them it has handed out. */
export class Copies {
  /**
   * Set once a copy may equal its original again, or is a chunked array. From then on a value is
   * settled when it is handed out: such a copy is replaced by its original, or by a real array.
   */
  needSettling = false
  readonly #originals = new Map<unknown, unknown>()
  readonly #handedOutAs = new Map<unknown, unknown>()
  /**
   * Entering a copy in a Map costs more than making it, and a batch that edits many rows never asks
   * about most of them. So they wait in this list until the next question.
   */
  #newest: NewCopy | undefined

  add(copy: unknown, original: unknown): void {
    this.#newest = { copy, original, earlier: this.#newest }
  }

  /** What a copy was first made from, or `undefined` for any other value. */
  originalOf(value: unknown): unknown {
    for (; this.#newest; this.#newest = this.#newest.earlier) {
      this.#originals.set(this.#newest.copy, this.#newest.original)
    }
    return this.#originals.get(value)
  }

  isHandedOut(copy: unknown): boolean {
    return this.#handedOutAs.size > 0 && this.#handedOutAs.has(copy)
  }

  /** Gives up the right to change a value and all copies inside it, and returns it settled. */
  handOut(value: unknown): unknown {
    const original = this.originalOf(value)
    if (!original) return value
    if (this.isHandedOut(value)) return this.#handedOutAs.get(value)

    const kind = kindOf(value)!
    let copy = isChunked(value) ? (value as unknown[]).slice() : value
    const keys = keysOf(kind, copy)
    const children = valuesOf(kind, copy, keys)
    for (let index = 0; index < children.length; index++) {
      const child = children[index]
      if (typeof child !== 'object') continue
      const settledChild = this.handOut(child)
      if (settledChild !== child) copy = put(kind, copy, keys ? keys[index]! : index, settledChild)
    }

    const settled = this.needSettling && hasSameChildren(kind, copy, original) ? original : copy
    if (copy !== value) this.add(copy, original)
    this.#handedOutAs.set(value, settled).set(copy, settled)
    return settled
  }
}

function hasSameChildren(kind: Kind, copy: unknown, original: unknown): boolean {
  const keys = keysOf(kind, copy)
  if (sizeOf(copy, keys) !== sizeOf(original, keysOf(kind, original))) return false
  return valuesOf(kind, copy, keys).every((child, index) =>
    Object.is(child, childAt(kind, original, keys ? keys[index]! : index)),
  )
}
