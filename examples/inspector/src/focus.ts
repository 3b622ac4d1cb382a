/** Moves the focus to one of the page's main controls. */
export function focus(id: 'search' | 'tree' | 'key' | 'value') {
  const element = document.getElementById(id)
  element?.focus()
  if (element instanceof HTMLTextAreaElement) element.select()
}
