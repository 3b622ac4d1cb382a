import { useHistory } from 'bough/react'
import { useEffect } from 'react'
import { history } from './store'

export function UndoRedo() {
  const { undo, redo, canUndo, canRedo } = useHistory(history)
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
  // The text of a card that is not added yet keeps the browser's own undo.
  if (event.target instanceof HTMLInputElement && event.target.form && event.target.value) return
  event.preventDefault()
  if (event.shiftKey) history.redo()
  else history.undo()
}
