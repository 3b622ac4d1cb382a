import { listenToUndoKeys } from '../../shared/undo-keys'
import { hasEdits, pasteText, redo, replaceFile, undo } from './actions'

/** In a text field, a paste belongs to that field. */
const isTyping = ({ target }: Event) =>
  target instanceof Element && target.matches('textarea, input[type=search]')

const hasFiles = (event: DragEvent) => event.dataTransfer?.types.includes('Files')

/** Drop, paste and undo work anywhere on the page. */
export function listenToWindow() {
  const showDropZone = (isShown: boolean) => document.body.classList.toggle('dropping', isShown)

  // Nothing is stored, so the browser asks before the page is left.
  addEventListener('beforeunload', (event) => {
    if (hasEdits()) event.preventDefault()
  })

  addEventListener('dragover', (event) => {
    if (!hasFiles(event)) return
    event.preventDefault()
    showDropZone(true)
  })
  addEventListener('dragleave', (event) => {
    if (!event.relatedTarget) showDropZone(false)
  })
  addEventListener('drop', (event) => {
    showDropZone(false)
    const file = event.dataTransfer?.files[0]
    if (!file) return
    event.preventDefault()
    replaceFile(file)
  })

  addEventListener('paste', (event) => {
    if (isTyping(event) || !event.clipboardData) return
    const file = event.clipboardData.files[0]
    const text = event.clipboardData.getData('text')
    if (file) replaceFile(file)
    else if (text) pasteText(text)
  })

  listenToUndoKeys({ undo, redo })
}
