// Puck gets this module when it imports zustand. With `?routed`, all of its stores are read through bough.
import { useRoutedStore } from 'bough/react'
import { useCallback } from 'react'
import { useStore as useZustandStore, type StoreApi } from 'zustand'
import { probe, settings } from './probe'

export { create, createStore } from 'zustand'

type Selector = (state: unknown) => unknown
type UseStore = (store: StoreApi<unknown>, selector: Selector) => unknown

const useChosenStore: UseStore = settings.has('routed') ? useRoutedStore : useZustandStore

function useCountedStore(store: StoreApi<unknown>, selector: Selector) {
  const counted = useCallback<Selector>((state) => (probe.countRun(), selector(state)), [selector])
  return useChosenStore(store, counted)
}

export const useStore: UseStore = settings.has('counted') ? useCountedStore : useChosenStore
