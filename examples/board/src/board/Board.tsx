import { saveStatus } from 'bough/persist'
import { useKeys, useSelect, useValue } from 'bough/react'
import { Column } from './Column'
import { DragArea } from './DragArea'
import { Steps } from './Steps'
import { useBoard } from './store'

export function Board() {
  const ids = useKeys(useBoard, 'columns', 'id')
  // Until IndexedDB has answered, the store has the sample, which is not the user's board.
  const isLoading = useSelect(saveStatus(useBoard), (status) => status === 'loading')
  if (isLoading) return <main className="empty">Opening your board…</main>
  return (
    <main className="board">
      <Progress />
      <DragArea>
        <div className="columns">
          {ids.map((id) => (
            <Column key={id} id={id} />
          ))}
        </div>
      </DragArea>
      <Steps />
      <p className="muted">
        Drag a card by its handle, or focus the handle and use <kbd>Space</kbd>, the arrow keys and{' '}
        <kbd>Esc</kbd>. Open a second tab to see it follow.
      </p>
    </main>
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
