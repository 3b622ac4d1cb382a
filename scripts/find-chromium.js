import { existsSync } from 'node:fs'
import { findProgram } from './find-program.js'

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
  const { CHROMIUM_PATH } = process.env
  const found = CHROMIUM_PATH || findProgram(...NAMES)
  if (found && existsSync(found)) return found
  const place = CHROMIUM_PATH ? `at ${CHROMIUM_PATH}` : 'on PATH'
  throw new Error(`Found no Chromium ${place}. Install it, or set CHROMIUM_PATH to its executable.`)
}
