import { fail, isDevelopment, typeName } from '@bough/core/internal'
import { failInText } from './position'

type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'UTF-32LE' | 'UTF-32BE'

const MAX_SIZE = 256 * 1024 * 1024
const REPLACEMENT = '\uFFFD'

/** Gives the text of a source, without its byte-order mark. */
export function decode(source: unknown): string {
  const data = typeof source === 'string' ? source : bytesOf(source)
  if (data.length > MAX_SIZE) {
    const advice = isDevelopment() && 'Split it, or use a streaming parser'
    fail('TOO_LARGE', [], 'Over 256 MB of JSON text', advice)
  }
  return stripMark(typeof data === 'string' ? data : decodeBytes(data))
}

/** Tools that each add a mark can leave several. */
function stripMark(text: string): string {
  return text.replace(/^\uFEFF+/, '')
}

function bytesOf(source: unknown): Uint8Array {
  if (ArrayBuffer.isView(source)) {
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
  }
  // By name, as a buffer may come from another realm.
  if (typeName(source).endsWith('ArrayBuffer')) return new Uint8Array(source as ArrayBuffer)
  const advice =
    isDevelopment() && 'Pass a string or bytes. For a File or Response, await its arrayBuffer()'
  return fail('INVALID_ARGUMENT', [], `Cannot parse ${typeName(source)}`, advice)
}

/** Without a mark the zeros tell, since JSON text begins with an ASCII character. */
function encodingOf([a, b, c, d]: Uint8Array): Encoding {
  if (a === 0 && b === 0) return 'UTF-32BE'
  if (a === 0 || (a === 0xfe && b === 0xff)) return 'UTF-16BE'
  if (b === 0 || (a === 0xff && b === 0xfe)) return c === 0 && d === 0 ? 'UTF-32LE' : 'UTF-16LE'
  return 'UTF-8'
}

function decodeBytes(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes)
  const advice = 'Save the file as UTF-8'
  if (encoding.startsWith('UTF-32')) {
    const found = 'UTF-32 or binary data'
    failInText('INVALID_ENCODING', '', 0, [], found, advice)
  }
  const decoder = strictDecoder(encoding)
  try {
    return decoder.decode(bytes)
  } catch {
    const text = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes)
    const { index, offset } = findInvalid(text, bytes, encoding)
    const byte = `0x${bytes[offset]?.toString(16).toUpperCase().padStart(2, '0')}`
    return failInText(
      'INVALID_ENCODING',
      stripMark(text),
      stripMark(text.slice(0, index)).length,
      [],
      `Bytes that are not valid ${encoding}, from ${byte},`,
      `${advice}. If it is in a code page such as Windows-1252, decode it with TextDecoder first`,
    )
  }
}

/** Hermes and Jest's jsdom have no TextDecoder, and a polyfill may lack UTF-16 or `fatal`. */
function strictDecoder(encoding: Encoding): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true })
  } catch (cause) {
    const found = `Cannot read bytes, as this runtime has no TextDecoder that checks ${encoding}`
    const advice =
      isDevelopment() &&
      'Pass a string, such as await response.text(), or add a full TextDecoder polyfill'
    return fail('INVALID_ARGUMENT', [], found, advice, { cause })
  }
}

/** Finds the first replacement character that the decoder made up, and that the file does not hold. */
function findInvalid(text: string, bytes: Uint8Array, encoding: Encoding) {
  const isUtf8 = encoding === 'UTF-8'
  const spelling = isUtf8
    ? [0xef, 0xbf, 0xbd]
    : encoding === 'UTF-16LE'
      ? [0xfd, 0xff]
      : [0xff, 0xfd]
  const encoder = new TextEncoder()
  for (let from = 0, offset = 0; ; offset += spelling.length) {
    const index = text.indexOf(REPLACEMENT, from)
    offset += isUtf8 ? encoder.encode(text.slice(from, index)).length : 2 * (index - from)
    if (index < 0 || spelling.some((byte, at) => bytes[offset + at] !== byte)) {
      return { index, offset }
    }
    from = index + 1
  }
}
