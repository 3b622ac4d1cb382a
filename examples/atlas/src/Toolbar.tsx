import { useField, useHistory, usePath } from 'bough/react'
import { useEffect } from 'react'
import { history, useStorageError, view } from './store'
import { useFlash } from './use-flash'

export function Toolbar() {
  return (
    <header className="bar">
      <a href="../">bough</a>
      <h1>Atlas</h1>
      <div className="actions">
        <FlashSwitch />
        <UndoRedo />
      </div>
    </header>
  )
}

function FlashSwitch() {
  const flash = useField(view, 'flash')
  return (
    <label className="switch" ref={useFlash<HTMLLabelElement>()}>
      <input {...flash.checkbox} role="switch" />
      Flash what renders
    </label>
  )
}

function UndoRedo() {
  const { undo, redo, canUndo, canRedo } = useHistory(history)
  useEffect(() => {
    addEventListener('keydown', undoByKeyboard)
    return () => removeEventListener('keydown', undoByKeyboard)
  }, [])
  return (
    <div className="actions" ref={useFlash()}>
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
  // The search and bulk edit forms are outside the history, and keep the browser's own undo.
  if (event.target instanceof HTMLInputElement && event.target.form) return
  event.preventDefault()
  if (event.shiftKey) history.redo()
  else history.undo()
}

export function StorageError() {
  const [message, setMessage] = usePath(useStorageError, 'message')
  if (!message) return null
  return (
    <p className="notice" role="alert">
      {message}
      <button onClick={() => setMessage('')}>Dismiss</button>
    </p>
  )
}
