import { useHistory } from 'bough/react'
import { history } from './store'

/** The newest step comes first. A click goes to the board as it was after that step. */
export function Steps() {
  const { steps, position, go } = useHistory(history)
  const labels = ['Start', ...steps.map(({ label }) => label ?? 'Edit a card')]
  return (
    <aside className="steps" aria-label="Steps">
      <h3 className="eyebrow">Steps</h3>
      <ol reversed>
        {labels
          .map((label, index) => (
            <li key={index}>
              <button
                aria-current={index === position && 'step'}
                data-undone={index > position}
                title={label}
                onClick={() => go(index)}
              >
                {label}
              </button>
            </li>
          ))
          .reverse()}
      </ol>
      {steps.length === 0 && (
        <p className="muted">Your edits show here. Click one to go back to it.</p>
      )}
    </aside>
  )
}
