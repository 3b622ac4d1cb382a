import { sliceOf, type Slice } from '@bough/store'
import { createLocalStore } from '@bough/store/internal'
import { useDebugValue, useState } from 'react'
import { describeSlice } from './debug-values'

/**
 * Nested state that a component owns. The owner does not subscribe, so only the children that read
 * a path render when it changes. A function is called once, for the initial value.
 *
 * @example
 * const form = useLocalSlice({ name: '', address: { city: '' } })
 * return <CityInput city={form.at('address.city')} />
 */
export function useLocalSlice<T>(initial: T | (() => T)): Slice<T> {
  const [slice] = useState(() => {
    const state = typeof initial === 'function' ? (initial as () => T)() : initial
    return sliceOf<T>(createLocalStore(state))
  })
  useDebugValue(slice, describeSlice)
  return slice
}
