import { searchFor } from '../actions'

export function NoMatches({ text, isValid }: { text: string; isValid: boolean }) {
  const anywhere = `**.${text}`
  return (
    <div className="empty no-matches">
      <h2>{isValid ? 'Nothing matches' : 'That search is not complete'}</h2>
      <p>
        In a pattern, <code>*</code> is any child and <code>**</code> is any depth. A JSONPath query
        starts with <code>$.</code>
      </p>
      {isValid && /^[\p{L}_]/u.test(text) && (
        <button onClick={() => searchFor(anywhere)}>
          Search at any depth: <code>{anywhere}</code>
        </button>
      )}
    </div>
  )
}
