/** Has the browser ask before the page is left while an element has `data-draft`, for text that is not in the store yet. */
export function askBeforeLosingDrafts() {
  addEventListener('beforeunload', (event) => {
    if (document.querySelector('[data-draft=true]')) event.preventDefault()
  })
}
