import type { CollisionPolicy } from 'bough'
import { openFile } from '../actions'
import { state, type Failure } from '../store'
import { SourceLines } from './SourceLines'

/** `parseJson` drops no duplicate key unless it is told how. */
const WAYS_FORWARD: [string, CollisionPolicy][] = [
  ['Number them', 'suffix'],
  ['Collect in an array', 'collect'],
  ['Keep the first', 'first'],
  ['Keep the last', 'last'],
]

const focusOnMount = (element: HTMLElement | null) => element?.focus()

export function FileError({ failure: { file, problem } }: { failure: Failure }) {
  const { code, message, line, excerpt } = problem
  const ways = code === 'KEY_COLLISION' ? WAYS_FORWARD : undefined

  return (
    <main className="file-error panel">
      <h2 key={message} ref={focusOnMount} tabIndex={-1}>
        {ways ? `How should ${file.name} be read?` : `Could not read ${file.name}`}
      </h2>
      <p role="alert">{message}</p>
      {line && excerpt && <SourceLines line={line} {...excerpt} />}
      <div className="actions">
        {ways?.map(([label, duplicates], index) => (
          <button
            key={label}
            className={index === 0 ? 'primary' : undefined}
            onClick={() => openFile(file, duplicates)}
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
