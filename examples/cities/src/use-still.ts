import { useEffect, useState } from 'react'

/**
 * A list that holds still during a click. Pressing the mouse leaves a cell, whose edit may sort the list
 * anew, and a click is lost if its target moves away before the button comes up.
 */
export function useStill<T>(list: readonly T[]): readonly T[] {
  const [held, setHeld] = useState<readonly T[]>()
  useEffect(() => {
    const listening = new AbortController()
    const { signal } = listening
    if (held) {
      // The timer lets the click come first.
      addEventListener('mouseup', () => setTimeout(setHeld), { signal })
      // A menu that opens at the press swallows the `mouseup`.
      addEventListener('mousemove', ({ buttons }) => buttons === 0 && setHeld(undefined), {
        signal,
      })
      addEventListener('keydown', () => setHeld(undefined), { signal })
    } else {
      addEventListener('mousedown', () => setHeld(list), { signal })
    }
    return () => listening.abort()
  }, [held, list])
  return held ?? list
}
