import { useRef } from 'react'
import { pasteText } from '../actions'

/** A text area would freeze the page while it laid out a longer text. */
const MAX_SHOWN = 30_000

/** For phones, which can paste only into a field. The text stays, to be fixed if it is refused. */
export function PasteButton() {
  const dialog = useRef<HTMLDialogElement>(null)
  const field = useRef<HTMLTextAreaElement>(null)

  function open(text: string) {
    dialog.current?.close()
    pasteText(text)
  }

  return (
    <>
      <button onClick={() => dialog.current?.showModal()}>Paste…</button>
      <dialog ref={dialog} className="panel" aria-labelledby="paste-title">
        <h2 id="paste-title">Paste JSON</h2>
        <p className="muted">
          You can also paste or drop a file anywhere. It stays in this browser.
        </p>
        <textarea
          ref={field}
          aria-label="JSON text"
          data-draft
          rows={10}
          spellCheck={false}
          onPaste={(event) => {
            const text = event.clipboardData.getData('text')
            if (text.length <= MAX_SHOWN) return
            event.preventDefault()
            open(text)
          }}
        />
        <div className="actions">
          <button className="primary" onClick={() => open(field.current!.value)}>
            Inspect
          </button>
          <button onClick={() => dialog.current?.close()}>Cancel</button>
        </div>
      </dialog>
    </>
  )
}
