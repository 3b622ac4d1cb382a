import { useValue } from 'bough/react'
import { download } from '../actions'
import { formatNumber, plural } from '../format'
import { useInspector } from '../store'

export function ChangeList() {
  const { count, first } = useValue(useInspector, 'changes')
  return (
    <section className="changes panel" aria-label="Changes">
      <header>
        <h2 className="eyebrow" aria-live="polite">
          {count > 0 ? plural(count, 'change') : 'Changes'}
        </h2>
        <button disabled={count === 0} onClick={() => download('patch')}>
          Export patch
        </button>
      </header>
      {count === 0 ? (
        <p className="empty">
          No changes yet.
          <br />
          Your edits show here as a JSON Patch.
        </p>
      ) : (
        <ol tabIndex={0} aria-label="Operations">
          {first.map(({ op, pointer, summary }, index) => (
            <li key={index}>
              <b className={op}>{op}</b>{' '}
              <span>
                {pointer || 'root'} <span className="muted">{summary}</span>
              </span>
            </li>
          ))}
        </ol>
      )}
      {count > first.length && (
        <p className="muted">and {formatNumber(count - first.length)} more</p>
      )}
    </section>
  )
}
