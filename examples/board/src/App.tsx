import { Activity, useState } from 'react'
import { SaveNotice } from '../../shared/saving'
import { Board } from './board/Board'
import { useBoard } from './board/store'
import { Toolbar } from './board/Toolbar'
import { Stress } from './stress/Stress'

export function App() {
  const [isStress, setStress] = useState(false)
  return (
    <>
      <div className="top">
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
          {!isStress && <Toolbar />}
        </header>
        <SaveNotice store={useBoard} />
      </div>
      {isStress && <Stress />}
      {/* A hidden board keeps the title that was being typed for a new card. */}
      <Activity mode={isStress ? 'hidden' : 'visible'}>
        <Board />
      </Activity>
    </>
  )
}
