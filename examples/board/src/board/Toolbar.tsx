import { useHistory } from 'bough/react'
import { useEffect } from 'react'
import { Button } from '../../../shared/focus'
import { SaveStatus } from '../../../shared/saving'
import { listenToUndoKeys } from '../../../shared/undo-keys'
import { history, useBoard } from './store'

export function Toolbar() {
  const { undo, redo, canUndo, canRedo } = useHistory(history)
  useEffect(() => listenToUndoKeys(history), [])
  return (
    <div className="actions toolbar">
      <SaveStatus store={useBoard} />
      <Button onClick={undo} disabled={!canUndo}>
        Undo
      </Button>
      <Button onClick={redo} disabled={!canRedo}>
        Redo
      </Button>
    </div>
  )
}
