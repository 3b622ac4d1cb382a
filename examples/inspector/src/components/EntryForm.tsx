import { useSelect, useValue } from 'bough/react'
import type { KeyboardEvent } from 'react'
import { dropDraft, saveDraft } from '../actions'
import { state, useInspector } from '../store'
import type { Details } from '../worker/details'
import type { Draft } from '../worker/edits'

/** The key and the value are saved together, so that saving one cannot drop the other. */
export function EntryForm({ details }: { details: Details }) {
  const draft = useValue(useInspector, 'draft')
  // The worker's answer may move the selection, and text that is typed now would go to another row.
  const isLocked = useSelect(state, 'pending', (count) => count > 0)
  const saved = { key: details.key, text: details.text ?? '' }

  function type(field: keyof Draft, typed: string) {
    const next: Draft = { key: draft?.key, text: draft?.text }
    next[field] = typed === saved[field] ? undefined : typed
    state.at('draft').set(next.key === undefined && next.text === undefined ? null : next)
  }

  return (
    <div className="entry" data-draft={draft !== null}>
      {saved.key !== undefined && (
        <TextField
          id="key"
          label="Key"
          text={draft?.key ?? saved.key}
          isLocked={isLocked}
          onType={(typed) => type('key', typed)}
        />
      )}
      <TextField
        id="value"
        label="Value, as JSON"
        text={draft?.text ?? saved.text}
        placeholder={saved.text ? '' : 'Too large to show. Type to replace it.'}
        isLocked={isLocked}
        onType={(typed) => type('text', typed)}
      />
      {draft?.error && (
        <p className="error" role="alert">
          {draft.error}
        </p>
      )}
      <div className="actions">
        <button className="primary" disabled={isLocked || !draft} onClick={saveDraft}>
          Save
        </button>
        <button disabled={isLocked || !draft} onClick={dropDraft}>
          Cancel
        </button>
      </div>
    </div>
  )
}

interface FieldProps {
  id: 'key' | 'value'
  label: string
  text: string
  placeholder?: string
  isLocked: boolean
  onType: (text: string) => void
}

function TextField({ id, label, text, placeholder = '', isLocked, onType }: FieldProps) {
  const lines = text.split('\n').length

  function onKeyDown(event: KeyboardEvent) {
    if (event.nativeEvent.isComposing || isLocked) return
    if (event.key === 'Escape') dropDraft()
    // In a text of several lines, Enter alone adds another.
    const submits = event.ctrlKey || event.metaKey || (lines === 1 && !event.shiftKey)
    if (event.key !== 'Enter' || !submits) return
    event.preventDefault()
    void saveDraft()
  }

  return (
    <div>
      <label htmlFor={id}>{label}</label>
      <textarea
        id={id}
        rows={Math.min(8, Math.max(lines, Math.ceil((text || placeholder).length / 34)))}
        wrap={lines > 1 ? 'off' : 'soft'}
        value={text}
        placeholder={placeholder}
        readOnly={isLocked}
        autoCapitalize="off"
        spellCheck={false}
        onChange={(event) => onType(event.target.value)}
        onKeyDown={onKeyDown}
      />
    </div>
  )
}
