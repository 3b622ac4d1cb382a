import { useValue } from 'bough/react'
import { sample, searchFor } from '../actions'
import { focus } from '../focus'
import { plural } from '../format'
import { useInspector } from '../store'

const FOR_SAMPLE = ['**.login', 'pull_request.*.sha', '$..[?@.type == "User"]']
const FOR_ANY_FILE = ['**.id', '*.*', '$..[?@ == null]']

export function Search() {
  const text = useValue(useInspector, 'view.search')
  const result = useValue(useInspector, 'listing.search')
  const examples = useValue(useInspector, 'file') === sample ? FOR_SAMPLE : FOR_ANY_FILE

  return (
    <form
      role="search"
      onSubmit={(event) => {
        event.preventDefault()
        focus('tree')
      }}
    >
      <input
        id="search"
        type="search"
        aria-label="Search by pattern or JSONPath"
        aria-invalid={Boolean(result.problem)}
        aria-describedby="search-status"
        placeholder="Search by pattern or JSONPath"
        autoCapitalize="off"
        spellCheck={false}
        value={text}
        onChange={(event) => searchFor(event.target.value)}
      />
      <div className="hints">
        <p id="search-status" role="status" className={result.problem ? 'error' : 'muted'}>
          {result.problem?.message ?? (result.text && plural(result.count, 'match', 'matches'))}
        </p>
        {!text &&
          examples.map((example) => (
            <button key={example} type="button" onClick={() => searchFor(example)}>
              {example}
            </button>
          ))}
      </div>
    </form>
  )
}
