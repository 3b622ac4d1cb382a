import { useValue } from 'bough/react'
import { useRef } from 'react'
import { Button } from '../../../shared/focus'
import { download, redo, replaceFile, undo } from '../actions'
import { useInspector } from '../store'
import { PasteButton } from './PasteButton'

export function Toolbar() {
  const canUndo = useValue(useInspector, 'listing.canUndo')
  const canRedo = useValue(useInspector, 'listing.canRedo')
  const file = useValue(useInspector, 'file')
  const failure = useValue(useInspector, 'failure')
  const isShown = file !== null && failure === null
  const picker = useRef<HTMLInputElement>(null)

  return (
    <header className="bar">
      <a href="../">bough</a>
      <h1>Inspector</h1>
      <div className="actions">
        <button onClick={() => picker.current?.click()}>Open…</button>
        <input
          ref={picker}
          type="file"
          hidden
          onChange={({ currentTarget: input }) => {
            if (input.files?.[0]) replaceFile(input.files[0])
            // So that the same file can be picked again once it is fixed.
            input.value = ''
          }}
        />
        <PasteButton />
      </div>
      <div className="actions">
        <Button onClick={undo} disabled={!isShown || !canUndo}>
          Undo
        </Button>
        <Button onClick={redo} disabled={!isShown || !canRedo}>
          Redo
        </Button>
        <button className="primary" onClick={() => download('json')} disabled={!isShown}>
          Export JSON
        </button>
      </div>
    </header>
  )
}
