import { useLocalSlice, useValue } from 'bough/react'
import type { Source } from 'bough/store'
import { useEffect, useState } from 'react'
import { ENGINES } from './engines'
import { Grid } from './Grid'
import { measure } from './measure'

export function Stress() {
  const [engine, setEngine] = useState(ENGINES[0])
  const [isRunning, setRunning] = useState(() => !matchMedia('(prefers-reduced-motion)').matches)
  const times = useLocalSlice<Record<string, number>>({})

  useEffect(
    () => (isRunning ? measure(engine, times.at([engine.name]).set) : undefined),
    [engine, isRunning, times],
  )

  return (
    <main className="stress">
      <div className="controls">
        <h2>One write among 10,000 cells</h2>
        <p className="muted">
          Each square is a component that subscribes to one number in a zustand store. The time runs
          from a write to React’s commit.
        </p>
        {ENGINES.map((choice) => (
          <label key={choice.name} className="panel">
            <input
              type="radio"
              name="engine"
              checked={choice === engine}
              onChange={() => setEngine(choice)}
            />
            <strong>{choice.name}</strong>
            <span className="muted">{choice.description}</span>
            <Time slice={times.at([choice.name])} />
          </label>
        ))}
        <button onClick={() => setRunning(!isRunning)}>{isRunning ? 'Pause' : 'Run'}</button>
        {import.meta.env.DEV && (
          <p className="muted">
            React’s development build adds its own cost to both. For the times that users get, run{' '}
            <code>npm run preview</code> in this app’s folder.
          </p>
        )}
      </div>
      {/* The engines call different hooks, so a switch mounts the cells anew. */}
      <Grid key={engine.name} engine={engine} />
    </main>
  )
}

function Time({ slice }: { slice: Source<number | undefined> }) {
  const time = useValue(slice)
  if (time === undefined) return <span className="time muted">Not measured yet</span>
  return (
    <span className="time">
      <b>{Math.round(time).toLocaleString('en')} µs</b> per update
    </span>
  )
}
