import { useCallback, useEffect, useRef } from 'react'
import { history } from './store'

/** Props for an element around a field. All that is typed during one visit to it is one undo step. */
export function useStep(label: string) {
  const isOpen = useRef(false)
  const end = useCallback(() => {
    if (isOpen.current) history.end()
    isOpen.current = false
  }, [])
  // A field that is removed gets no blur.
  useEffect(() => end, [end])

  function begin() {
    end()
    isOpen.current = true
    history.begin(label)
  }
  return { onFocus: begin, onBlur: end }
}
