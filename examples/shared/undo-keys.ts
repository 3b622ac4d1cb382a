interface Undoable {
  undo(): unknown
  redo(): unknown
}

/**
 * Text that is not in the store keeps the browser's own undo. Set `data-draft` on such a box, or on its
 * form, and make it false once the text is applied, so that the next Ctrl+Z takes back what it did.
 */
const OWN_TEXT = '[type=search], :is(input, textarea):is([data-draft=true], [data-draft=true] *)'

/** Ctrl+Z or ⌘Z undoes. With Shift it redoes, as does Ctrl+Y. Returns the function that stops listening. */
export function listenToUndoKeys(history: Undoable): () => void {
  function onKeyDown(event: KeyboardEvent) {
    const action = actionOf(event)
    if (!action || (event.target as Element).matches(OWN_TEXT)) return
    event.preventDefault()
    history[action]()
  }
  addEventListener('keydown', onKeyDown)
  return () => removeEventListener('keydown', onKeyDown)
}

function actionOf(event: KeyboardEvent): keyof Undoable | undefined {
  // AltGr counts as Ctrl+Alt, and types letters such as the Polish ż.
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.isComposing) return undefined
  // A Greek or Cyrillic keyboard has no Z, so there the key's place counts.
  const key = /^\P{ASCII}$/u.test(event.key) ? event.code : `Key${event.key.toUpperCase()}`
  if (key === 'KeyZ') return event.shiftKey ? 'redo' : 'undo'
  return key === 'KeyY' && event.ctrlKey ? 'redo' : undefined
}
