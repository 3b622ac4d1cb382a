import { ARRAY, kindOf, OBJECT, typeName } from '@bough/core/internal'
import type { Codec } from '../base/persist-types'

/** The app's codecs, by name. */
export type Codecs = ReadonlyMap<string, Codec>

/** The name of the codec that a storage adds if it can keep Blobs and Files. */
export const FILE_CODEC = 'bough.file'

/** The name of the first codec that takes a value. Plain objects and arrays are never offered. */
export function findCodec(codecs: Codecs, value: object): string | undefined {
  if (codecs.size === 0) return undefined
  const kind = kindOf(value)
  if (kind === OBJECT || (kind === ARRAY && typeName(value) === 'Array')) return undefined
  for (const [name, codec] of codecs) if (codec.is(value)) return name
  return undefined
}
