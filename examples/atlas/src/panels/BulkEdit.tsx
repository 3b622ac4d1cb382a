import { BoughError, selectAll, updateAll } from 'bough'
import { useField, useLocalSlice, useSelect } from 'bough/react'
import { useState, type SubmitEvent } from 'react'
import { Button } from '../../../shared/focus'
import type { Countries } from '../countries'
import { countries, history } from '../store'
import { useFlash } from '../use-flash'

const EXAMPLE = { pattern: '*.currencies.*.name', find: 'dollar', replacement: 'Dollar' }
type Edit = typeof EXAMPLE

function replaceIn(value: unknown, { find, replacement }: Edit) {
  return typeof value === 'string' && find ? value.split(find).join(replacement) : value
}

function preview(all: Countries, edit: Edit) {
  try {
    const matches = selectAll(all, edit.pattern.trim())
    const changed = matches.filter(({ value }) => replaceIn(value, edit) !== value)
    return {
      count: changed.length,
      text: `${changed.length} of ${matches.length} matches will change`,
    }
  } catch (error) {
    if (error instanceof BoughError) return { count: 0, error: error.message }
    throw error
  }
}

export function BulkEdit() {
  const edit = useLocalSlice(EXAMPLE)
  const pattern = useField(edit, 'pattern')
  const find = useField(edit, 'find')
  const replacement = useField(edit, 'replacement')
  const { count, text, error } = useSelect([countries, edit], preview)
  // Ctrl+Z undoes the typing in this form until it is applied, and from then on the edit.
  const [isDraft, setDraft] = useState(false)

  function apply(event: SubmitEvent) {
    event.preventDefault()
    const replace = (value: unknown) => replaceIn(value, edit.get())
    history.group(() => countries.update((all) => updateAll(all, pattern.value.trim(), replace)))
    setDraft(false)
  }

  return (
    <form
      className="panel bulk"
      aria-label="Bulk edit"
      data-draft={isDraft}
      onChange={() => setDraft(true)}
      onSubmit={apply}
      ref={useFlash<HTMLFormElement>()}
    >
      <h2 className="eyebrow">Bulk edit</h2>
      <label className="wide">
        <span>
          Pattern: <code>*</code> is any key, <code>**</code> any depth
        </span>
        <input {...pattern.text} aria-invalid={!!error} autoCapitalize="off" spellCheck={false} />
      </label>
      <label>
        <span>Find</span>
        <input {...find.text} />
      </label>
      <label>
        <span>Replace with</span>
        <input {...replacement.text} />
      </label>
      <footer className="wide">
        <output className={error ? 'error' : 'muted'}>{error ?? text}</output>
        <Button className="primary" disabled={count === 0}>
          Apply
        </Button>
      </footer>
    </form>
  )
}
