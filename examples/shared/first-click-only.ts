import type { MouseEvent } from 'react'

/** For a button that deletes. The second half of a double-click would hit the item that has moved up. */
export const firstClickOnly = (action: () => unknown) => (event: MouseEvent) => {
  if (event.detail <= 1) action()
}
