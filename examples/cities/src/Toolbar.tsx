import { useHistory, useValue } from 'bough/react'
import { useEffect, useState } from 'react'
import { clearSelection, deleteSelected, redo, undo } from './actions'
import { formatCount, formatNumber } from './format'
import { history, page } from './store'
import { selection } from './views'

/** A new search goes through every city, so it waits for a pause in the typing. */
export function Search() {
  const [text, setText] = useState('')
  useEffect(() => {
    const timer = setTimeout(() => page.assign({ search: text }), 150)
    return () => clearTimeout(timer)
  }, [text])
  return (
    <input
      type="search"
      aria-label="Search"
      placeholder="Search by name"
      value={text}
      onChange={({ target }) => setText(target.value)}
    />
  )
}

export function Selection() {
  const { count, sums } = useValue(selection)
  return (
    <div className="actions selection">
      <span className="muted" role="status">
        {count === 0
          ? 'Click a cell to edit it. Enter keeps the change, and ↑ ↓ move.'
          : `${formatCount(count)} selected, with ${formatNumber(sums.population)} people`}
      </span>
      {count > 0 && <button onClick={deleteSelected}>Delete</button>}
      {count > 0 && <button onClick={clearSelection}>Clear</button>}
    </div>
  )
}

export function UndoRedo() {
  const { canUndo, canRedo } = useHistory(history)
  useEffect(() => {
    addEventListener('keydown', undoByKeyboard)
    return () => removeEventListener('keydown', undoByKeyboard)
  }, [])
  return (
    <div className="actions">
      <button onClick={undo} disabled={!canUndo}>
        Undo
      </button>
      <button onClick={redo} disabled={!canRedo}>
        Redo
      </button>
    </div>
  )
}

function undoByKeyboard(event: KeyboardEvent) {
  if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 'z') return
  // Text that is not in the store keeps the browser's own undo.
  if ((event.target as Element).matches('[type=search], [data-draft=true]')) return
  event.preventDefault()
  if (event.shiftKey) redo()
  else undo()
}
