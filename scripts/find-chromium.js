import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
]

/** Keeps the browser from calling home, which stalls it on a machine without a network. */
export const CHROMIUM_ARGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
]

/** The browser named by CHROMIUM_PATH, or else the first one on PATH. */
export function findChromium() {
  const { CHROMIUM_PATH, PATH = '' } = process.env
  const candidates = CHROMIUM_PATH
    ? [CHROMIUM_PATH]
    : NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)))
  const found = candidates.find((path) => existsSync(path))
  if (found) return found
  const place = CHROMIUM_PATH ? `at ${CHROMIUM_PATH}` : 'on PATH'
  throw new Error(`Found no Chromium ${place}. Install it, or set CHROMIUM_PATH to its executable.`)
}
