import { flushSync } from 'react-dom'
import { INDEXES, type Engine } from './engines'

// Browsers round their clock to 0.1 ms or worse, so writes are timed in batches.
const WRITES_PER_FRAME = 20
const FRAMES_KEPT = 60

const randomIndex = () => Math.floor(Math.random() * INDEXES.length)

/**
 * Writes to random cells on every frame, and reports the median of the recent frames' time per
 * write, in microseconds. That is from the write to React's commit, without paint. Returns `stop`.
 */
export function measure(engine: Engine, report: (microseconds: number) => void): () => void {
  const samples: number[] = []
  let frame = requestAnimationFrame(function run() {
    const start = performance.now()
    for (let count = 0; count < WRITES_PER_FRAME; count++) {
      flushSync(() => engine.increment(randomIndex(), randomIndex()))
    }
    const sample = ((performance.now() - start) * 1000) / WRITES_PER_FRAME
    if (samples.push(sample) > FRAMES_KEPT) samples.shift()
    report(samples.toSorted((a, b) => a - b)[samples.length >> 1]!)
    frame = requestAnimationFrame(run)
  })
  return () => cancelAnimationFrame(frame)
}
