import { loadLibrary } from '../scale/tree-calls.js'
import { RETURNS, trials } from './trials.js'

const library = await loadLibrary()
const call = trials.find(({ name }) => name === process.argv[2]).prepare(library)

let outcome = RETURNS
const start = performance.now()
try {
  call()
} catch (error) {
  outcome = error instanceof library.BoughError ? error.code : String(error).slice(0, 80)
  // A failed patch carries the broken limit as its cause.
  if (error.cause instanceof library.BoughError) outcome += ` from ${error.cause.code}`
}
const ms = performance.now() - start
console.log(JSON.stringify({ outcome, ms, peak: process.resourceUsage().maxRSS * 1024 }))
