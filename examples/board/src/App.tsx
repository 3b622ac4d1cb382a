import { useState } from 'react'
import { Board } from './board/Board'
import { UndoRedo } from './board/UndoRedo'
import { Stress } from './stress/Stress'

export function App() {
  const [isStress, setStress] = useState(false)
  return (
    <>
      <header className="bar">
        <a href="../">bough</a>
        <h1>Board</h1>
        <nav aria-label="View">
          <button aria-pressed={!isStress} onClick={() => setStress(false)}>
            Cards
          </button>
          <button aria-pressed={isStress} onClick={() => setStress(true)}>
            Stress test
          </button>
        </nav>
        {!isStress && <UndoRedo />}
      </header>
      {isStress ? <Stress /> : <Board />}
    </>
  )
}
