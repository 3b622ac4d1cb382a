import type { BoughErrorCode } from 'bough'
import type { ParseJsonOptions } from 'bough/json'
import { openFile } from '../actions'
import { state, type Failure } from '../store'
import { SourceLines } from './SourceLines'

/** `parseJson` loses nothing unless it is told how. Rounding is left out: 1e999 could not be exported. */
const WAYS_FORWARD: Partial<Record<BoughErrorCode, [string, ParseJsonOptions][]>> = {
  KEY_COLLISION: [
    ['Number them', { duplicates: 'suffix' }],
    ['Collect in an array', { duplicates: 'collect' }],
    ['Keep the first', { duplicates: 'first' }],
    ['Keep the last', { duplicates: 'last' }],
  ],
  UNSAFE_NUMBER: [
    ['Keep every digit', { bigNumbers: 'bigint' }],
    ['Read as strings', { bigNumbers: 'string' }],
  ],
}

const focusOnMount = (element: HTMLElement | null) => element?.focus()

export function FileError({ failure: { file, options, problem } }: { failure: Failure }) {
  const { code, message, line, excerpt } = problem
  // A bigint cannot hold 1e999, so a choice that has just failed is not offered again.
  const ways = (code && WAYS_FORWARD[code])?.filter(
    ([, way]) => !way.bigNumbers || way.bigNumbers !== options.bigNumbers,
  )

  return (
    <main className="file-error panel">
      <h2 key={message} ref={focusOnMount} tabIndex={-1}>
        {ways ? `How should ${file.name} be read?` : `Could not read ${file.name}`}
      </h2>
      <p role="alert">{message}</p>
      {line && excerpt && <SourceLines line={line} {...excerpt} />}
      <div className="actions">
        {ways?.map(([label, way], index) => (
          <button
            key={label}
            className={index === 0 ? 'primary' : undefined}
            onClick={() => openFile(file, { ...options, ...way })}
          >
            {label}
          </button>
        ))}
      </div>
      <p>
        <button className="link" onClick={() => state.at('failure').set(null)}>
          Back to the open file
        </button>
      </p>
    </main>
  )
}
