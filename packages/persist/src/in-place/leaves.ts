// The values that a snapshot takes whole: Dates, URLs, binary data and what the app's codecs save.
import { hasSameContent, kindOf, typeName } from '@bough/core/internal'
import { findCodec, type Codecs } from '../format/codecs'
import { decode } from '../format/decode'
import { Encoder } from '../format/encode'
import type { Settings } from '../settings'

/** The built-in leaves that can be saved and can change. */
const BUILT_IN = /^(Date|URL|URLSearchParams|ArrayBuffer|DataView|(Big)?(Int|Uint|Float)\w+Array)$/

type Binary = ArrayBuffer | (ArrayBufferView & { readonly length?: number })

export class Leaves {
  readonly #codecs: Codecs
  readonly #encoder: Encoder
  /** The text that each value with a codec had when its snapshot was taken. */
  readonly #texts = new WeakMap<object, string | undefined>()
  readonly #changed = new WeakSet<object>()

  constructor({ codecs, encoder }: Settings) {
    this.#codecs = codecs
    this.#encoder = encoder
  }

  /**
   * Copies a leaf of the store, or one of a snapshot. An instance of the app's class is its own copy
   * until it is seen to change, since the encoder remembers its text.
   */
  copy(leaf: object, isSnapshot: boolean): unknown {
    try {
      if (!this.#hasCodec(leaf)) return isBuiltIn(leaf) ? copyBuiltIn(leaf) : leaf
      const isMergedByContent = kindOf(leaf) || ArrayBuffer.isView(leaf) || isBuiltIn(leaf)
      const needsCopy = isMergedByContent || this.#changed.has(leaf)
      const encoder = needsCopy && !isSnapshot ? new Encoder(this.#codecs) : this.#encoder
      const text = encoder.encode(leaf)
      this.#texts.set(leaf, text)
      if (!needsCopy) return leaf
      const { value, lost } = decode(JSON.parse(text), this.#codecs)
      return lost.length > 0 ? leaf : value
    } catch {
      // The filter reports a value that cannot be saved.
      return leaf
    }
  }

  hasChanged(leaf: object, copy: object): boolean {
    try {
      if (!this.#hasCodec(leaf)) return !hasSameContent(leaf, copy)
      const text = this.#texts.get(leaf) ?? this.#texts.get(copy)
      if (new Encoder(this.#codecs).encode(leaf) === text) return false
      this.#changed.add(leaf)
      return true
    } catch {
      // The last version that could be saved stays.
      return false
    }
  }

  #hasCodec(leaf: object): boolean {
    return findCodec(this.#codecs, leaf) !== undefined
  }
}

function isBuiltIn(leaf: object): boolean {
  return BUILT_IN.test(typeName(leaf))
}

function copyBuiltIn(leaf: object): object {
  const Class = leaf.constructor as new (...source: unknown[]) => object
  if (!isBinary(leaf)) return new Class(leaf)
  if (!('buffer' in leaf)) return leaf.slice(0)
  return new Class(leaf.buffer.slice(0), leaf.byteOffset, leaf.length ?? leaf.byteLength)
}

function isBinary(leaf: object): leaf is Binary {
  return 'byteLength' in leaf
}
