// The keyboard's focus is lost when its element is disabled or removed. These two keep it.
import { useLayoutEffect, useRef, type ComponentProps, type FocusEvent } from 'react'

/** A button that keeps the focus when it disables itself, as Undo does at the last step. */
export function Button({ disabled, onClick, ...props }: ComponentProps<'button'>) {
  return (
    <button
      {...props}
      aria-disabled={disabled}
      onClick={disabled ? (event) => event.preventDefault() : onClick}
    />
  )
}

/** Props for a list. If a render removes the row that has the focus, it goes to what `next` gives. */
export function useKeptFocus(next: () => HTMLElement | null | undefined) {
  const focused = useRef<Element>(null)
  useLayoutEffect(() => {
    if (focused.current?.isConnected !== false) return
    focused.current = null
    if (document.activeElement === document.body) next()?.focus()
  })
  return {
    onFocus: ({ target }: FocusEvent) => void (focused.current = target),
    onBlur({ target }: FocusEvent) {
      // Going to another tab is a blur too, but the focus comes back.
      if (document.activeElement !== target) focused.current = null
    },
  }
}
