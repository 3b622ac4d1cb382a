import { readFileSync } from 'node:fs'

/** A real PNG of about 160 kB, as a data URL. Chromium keeps a value of that size in a file. */
export function readPhoto() {
  const png = readFileSync(new URL('../../docs/atlas.png', import.meta.url))
  return `data:image/png;base64,${png.toString('base64')}`
}
