import { useField, useHistory } from 'bough/react'
import { useEffect } from 'react'
import { Button } from '../../shared/focus'
import { SaveStatus } from '../../shared/saving'
import { listenToUndoKeys } from '../../shared/undo-keys'
import { history, useAtlas, view } from './store'
import { useFlash } from './use-flash'

export function Toolbar() {
  return (
    <header className="bar">
      <a href="../">bough</a>
      <h1>Atlas</h1>
      <FlashSwitch />
      <div className="actions">
        <SaveStatus store={useAtlas} />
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
  useEffect(() => listenToUndoKeys(history), [])
  return (
    <div className="actions" ref={useFlash()}>
      <Button onClick={undo} disabled={!canUndo}>
        Undo
      </Button>
      <Button onClick={redo} disabled={!canRedo}>
        Redo
      </Button>
    </div>
  )
}
