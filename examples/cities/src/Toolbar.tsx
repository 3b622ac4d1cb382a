import { useHistory, useValue } from 'bough/react'
import { useEffect, useState } from 'react'
import { Button } from '../../shared/focus'
import { listenToUndoKeys } from '../../shared/undo-keys'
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
      <Button onClick={deleteSelected} disabled={count === 0}>
        Delete
      </Button>
      <Button onClick={clearSelection} disabled={count === 0}>
        Clear
      </Button>
    </div>
  )
}

export function UndoRedo() {
  const { canUndo, canRedo } = useHistory(history)
  useEffect(() => listenToUndoKeys({ undo, redo }), [])
  return (
    <>
      <Button onClick={undo} disabled={!canUndo}>
        Undo
      </Button>
      <Button onClick={redo} disabled={!canRedo}>
        Redo
      </Button>
    </>
  )
}
