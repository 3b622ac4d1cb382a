/** Moves between the tree and the editor's fields, by their element ids. */
export function focus(id: 'tree' | 'key' | 'value') {
  const element = document.getElementById(id)
  element?.focus()
  if (element instanceof HTMLTextAreaElement) element.select()
}
