import { useKeys, usePath, useValue } from 'bough/react'
import { Column } from './Column'
import { DragArea } from './DragArea'
import { useBoard, useStorageError } from './store'

export function Board() {
  const ids = useKeys(useBoard, 'columns', 'id')
  return (
    <>
      <StorageError />
      <main>
        <Progress />
        <DragArea>
          <div className="columns">
            {ids.map((id) => (
              <Column key={id} id={id} />
            ))}
          </div>
        </DragArea>
        <p className="muted">
          Drag a card by its handle, or focus the handle and use <kbd>Space</kbd>, the arrow keys
          and <kbd>Esc</kbd>. Open a second tab to see it follow.
        </p>
      </main>
    </>
  )
}

function Progress() {
  const totals = useValue(useBoard, 'totals')
  return (
    <header className="progress">
      <h2>Trail app, next release</h2>
      <label>
        <span>
          {totals?.done} of {totals?.points} points done
        </span>
        <progress value={totals?.percent} max={100} />
        <strong>{totals?.percent}%</strong>
      </label>
    </header>
  )
}

function StorageError() {
  const [message, setMessage] = usePath(useStorageError, 'message')
  if (!message) return null
  return (
    <p className="notice" role="alert">
      {message}
      <button onClick={() => setMessage('')}>Dismiss</button>
    </p>
  )
}
