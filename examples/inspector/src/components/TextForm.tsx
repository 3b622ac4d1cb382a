import { useState, type KeyboardEvent } from 'react'
import { edit } from '../actions'
import { focus } from '../focus'
import type { Problem } from '../worker/problem'

interface Props {
  id: 'key' | 'value'
  label: string
  action: string
  /** What is being edited. A draft is dropped when this changes. */
  place: object
  saved: string
  placeholder?: string
  isLocked: boolean
  save: (text: string) => Promise<Problem | undefined>
}

export function TextForm({ id, label, action, place, saved, placeholder, isLocked, save }: Props) {
  const [typed, setTyped] = useState<{ place: object; text: string; error?: string }>()
  const draft = typed?.place === place ? typed : undefined
  const text = draft?.text ?? saved
  const lines = text.split('\n').length

  async function submit() {
    if (isLocked) return
    const problem = text === saved ? undefined : await edit(() => save(text))
    if (problem) setTyped({ place, text, error: problem.message })
    else leave()
  }

  function leave() {
    setTyped(undefined)
    focus('tree')
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.nativeEvent.isComposing) return
    if (event.key === 'Escape') leave()
    // In a text of several lines, Enter alone adds another.
    const submits = event.ctrlKey || event.metaKey || (lines === 1 && !event.shiftKey)
    if (event.key !== 'Enter' || !submits) return
    event.preventDefault()
    void submit()
  }

  return (
    <div className="text-form">
      <label htmlFor={id}>{label}</label>
      <textarea
        id={id}
        rows={Math.min(8, Math.max(lines, Math.ceil((text || placeholder || '').length / 26)))}
        wrap={lines > 1 ? 'off' : 'soft'}
        value={text}
        placeholder={placeholder}
        readOnly={isLocked}
        aria-invalid={Boolean(draft?.error)}
        aria-describedby={`${id}-error`}
        autoCapitalize="off"
        spellCheck={false}
        onChange={(event) => setTyped({ place, text: event.target.value })}
        onKeyDown={onKeyDown}
      />
      <button disabled={isLocked || text === saved} onClick={submit}>
        {action}
      </button>
      {draft?.error && (
        <p id={`${id}-error`} className="error" role="alert">
          {draft.error}
        </p>
      )}
    </div>
  )
}
