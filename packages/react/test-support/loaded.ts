import { version } from 'react'
import { createStore } from 'zustand'

/** What imports resolve to from inside this package. */
export const loaded = { reactVersion: version, store: createStore(() => ({})) }
