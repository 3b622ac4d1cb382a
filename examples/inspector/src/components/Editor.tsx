import { isEqual } from 'bough'
import { useSelect, useValue } from 'bough/react'
import { firstClickOnly } from '../../../shared/first-click-only'
import { edit } from '../actions'
import { focus } from '../focus'
import { selectedRow, useInspector } from '../store'
import { worker } from '../sync'
import { CaseButtons } from './CaseButtons'
import { EntryForm } from './EntryForm'

export function Editor() {
  const details = useValue(useInspector, 'details')
  // For a moment after the selection moves, the details are still those of the row before.
  const isStale = useSelect(
    useInspector,
    (now) => !isEqual(selectedRow(now)?.path, now.details?.path),
  )

  if (!details) {
    return (
      <section className="editor panel" aria-label="Selection">
        <h2 className="eyebrow">Selection</h2>
        <p className="empty">Select a value to edit it.</p>
      </section>
    )
  }

  const { path, kind } = details
  const remove = () => edit(() => worker.remove(path)).then(() => focus('tree'))
  return (
    <section className="editor panel" aria-label="Selection">
      <header>
        <h2 className="eyebrow">Selection</h2>
        <button
          className="link"
          disabled={isStale || path.length === 0}
          onClick={firstClickOnly(remove)}
        >
          Remove
        </button>
      </header>
      <code className="path">{details.label}</code>
      <EntryForm details={details} />
      {(kind === 'object' || kind === 'array') && (
        <CaseButtons key={details.label} path={path} isLocked={isStale} />
      )}
      <p className="keys muted">
        In the tree: <kbd>Enter</kbd> edit <kbd>F2</kbd> rename <kbd>Delete</kbd> remove
      </p>
    </section>
  )
}
