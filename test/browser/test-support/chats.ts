// Data as a chat app has it. A browser stores a large value in another way than a small one, and
// compresses it first, so filler text would test neither.
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { crc32, deflateSync } from 'node:zlib'

export interface Message {
  id: string
  text: string
  /** A data URL. */
  image?: string
  /** The same image, which the page holds as a `Uint8Array`. It travels there as base64. */
  file?: string
}

export interface Chat {
  id: string
  messages: Message[]
}

const PNG = readFileSync(new URL('../../../docs/atlas.png', import.meta.url))

/** A screenshot of about 160 kB, in base64. */
export const SCREENSHOT = PNG.toString('base64')

const noiseOf = (seed: string, outputLength: number) =>
  createHash('shake256', { outputLength }).update(seed).digest()

/** A PNG of 90 kB, in base64, whose pixels are the noise of a seed. */
function pngOf(seed: number): string {
  const [width, height] = [200, 150]
  const pixels = noiseOf(`pixels ${seed}`, (1 + 3 * width) * height)
  // Each row starts with the number of its filter, and 0 is none.
  for (let row = 0; row < height; row++) pixels[row * (1 + 3 * width)] = 0
  const header = Buffer.from([0, 0, 0, width, 0, 0, 0, height, 8, 2, 0, 0, 0])
  const chunks = [
    chunkOf('IHDR', header),
    chunkOf('IDAT', deflateSync(pixels)),
    chunkOf('IEND', Buffer.of()),
  ]
  return Buffer.concat([PNG.subarray(0, 8), ...chunks]).toString('base64')
}

function chunkOf(type: string, data: Buffer): Buffer {
  const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)])
  chunk.writeUInt32BE(data.length)
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4)
  return chunk
}

/** Words of random letters, which do not compress. Some of the letters are outside Latin-1. */
export function proseOf(seed: number, length: number): string {
  const letters = 'abcdefghijklmnopqrstuvwxyzéßж’      .,"\n'
  return Array.from(
    noiseOf(`prose ${seed}`, length),
    (byte) => letters[byte % letters.length],
  ).join('')
}

/** A question with an image in both forms, and a reply of 100,000 characters. */
export function chatOf(seed: number): Chat {
  const png = pngOf(seed)
  return {
    id: `chat ${seed}`,
    messages: [
      {
        id: 'question',
        text: proseOf(seed + 1000, 80),
        image: `data:image/png;base64,${png}`,
        file: png,
      },
      { id: 'reply', text: proseOf(seed, 100_000) },
    ],
  }
}
