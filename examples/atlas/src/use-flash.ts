import { useLayoutEffect, useRef } from 'react'
import { view } from './store'

const GLOW = { backgroundColor: '#ffb91e59', boxShadow: '0 0 0 3px #f5a50ae6' }

/** A ref whose element flashes whenever the calling component renders. */
export function useFlash<E extends Element = HTMLDivElement>() {
  const ref = useRef<E>(null)
  useLayoutEffect(() => {
    // `get` does not subscribe, so the switch itself makes nothing render.
    if (view.get().flash) ref.current?.animate([{ ...GLOW, offset: 0 }], 900)
  })
  return ref
}
