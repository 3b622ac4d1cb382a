import type { AnyPath } from '@bough/core'
import type { StateCreator, StoreMutatorIdentifier } from 'zustand/vanilla'
import { addTo } from '../base/add-to'
import type { Patterns, PersistApi, PersistConfig } from '../base/persist-types'
import { isThenable, run, type Task } from '../base/task'
import { toSettings } from '../shape/settings'
import { CONNECTION, type Connection } from './connection'
import { PersistedStore } from './persisted-store'

type Mutators = [StoreMutatorIdentifier, unknown][]

/** As under zustand's `persist`, `set` may give a promise, which settles once its save has ended. */
type WithPersist<Store> = Store extends {
  getState: () => infer T
  setState: { (...parameters: infer Merging): unknown; (...parameters: infer Replacing): unknown }
}
  ? Omit<Store, 'setState' | 'persist'> & {
      setState(...parameters: Merging): unknown
      setState(...parameters: Replacing): unknown
      persist: PersistApi<T>
    }
  : never

declare module 'zustand/vanilla' {
  // oxlint-disable-next-line no-unused-vars -- every declaration must have the same parameters
  interface StoreMutators<S, A> {
    'bough/persist': WithPersist<S>
  }
}

type SetState = (...parameters: unknown[]) => unknown

interface Api {
  setState: SetState
  getState(): unknown
  getInitialState(): unknown
  persist: PersistApi<unknown>
}

type Creator = (set: SetState, get: () => unknown, api: Api) => unknown

/**
 * A zustand middleware that saves the store, in place of zustand's own `persist`. It merges saved data
 * deeply over the defaults, keeps Maps, Sets and Dates, keeps the edits of other tabs, and never overwrites
 * what it could not load.
 *
 * @example
 * const useAppStore = create<State>()(
 *   persist(() => defaults, { name: 'app', paths: ['settings', 'todos'] }),
 * )
 */
export function persist<
  T,
  Outer extends Mutators = [],
  Inner extends Mutators = [],
  Saved = T,
  const Paths extends readonly AnyPath[] = readonly AnyPath[],
  const Omitted extends Patterns = Patterns,
  const Whole extends Patterns = Patterns,
  const Atomic extends Patterns = Patterns,
  Keyed extends string = string,
>(
  creator: StateCreator<T, [...Outer, ['bough/persist', unknown]], Inner>,
  options: PersistConfig<T, Paths, Omitted, Whole, Atomic, Keyed> & {
    readonly partialize?: ((state: T) => Saved) | undefined
  },
): StateCreator<T, Outer, [['bough/persist', unknown], ...Inner]>
export function persist(creator: unknown, config: object): unknown {
  const options = config as PersistConfig
  const settings = toSettings(options)
  const create: Creator = (set, get, api) => {
    let persisted: PersistedStore | undefined
    /** Until its creator has returned, zustand has no state, or only the keys that were set. */
    let hasState = false
    let addOuterKeys: (() => void) | undefined

    function replaceState(state: unknown, action: string) {
      hasState = true
      set(state, true, action)
    }

    function ready(): PersistedStore {
      const add = addOuterKeys
      addOuterKeys = undefined
      add?.()
      return persisted!
    }

    const saving =
      (write: SetState): SetState =>
      (...parameters) => {
        // The result of the creator replaces what it sets.
        if (!persisted) return write(...parameters)
        if (!hasState) replaceState(initial, 'hydrate')
        const store = ready()
        write(...parameters)
        return store.noteChange()
      }

    const startListeners = new Set<(state: unknown) => void>()
    const finishListeners = new Set<(state: unknown) => void>()
    let hasHydrated = false
    let hydrations = 0
    let hydration: Promise<void> | undefined

    function* hydrate(): Task {
      const turn = ++hydrations
      const store = ready()
      hasHydrated = false
      for (const listener of startListeners) listener(getState())
      const onFinish = store.options.onRehydrateStorage?.(getState())
      const outcome = yield* store.load(() => turn === hydrations)
      if (outcome === false) return
      try {
        onFinish?.(getState(), outcome?.error)
      } catch (error) {
        // While the store is being made, this would take the app down.
        console.error(error)
      }
      hasHydrated = true
      for (const listener of finishListeners) listener(getState())
    }

    async function rehydrate(): Promise<void> {
      const running = run(hydrate())
      if (isThenable(running)) await (hydration = running)
    }

    api.setState = saving(api.setState)
    const initial = (creator as Creator)(saving(set), get, api)
    const getState = () => (hasState ? get() : initial)
    // It may call an action that reads the store.
    if (options.partialize) replaceState(initial, 'hydrate')
    persisted = new PersistedStore(
      { getState, replaceState, hydrate: () => void rehydrate(), api },
      options,
      settings,
      initial,
    )

    const connection: Connection = { store: ready, hydration: () => hydration }
    api.getInitialState = () => persisted.initialState
    api.persist = {
      setOptions: (changes) => ready().setOptions(changes),
      getOptions: () => persisted.options,
      clearStorage: () => ready().clearStorage(),
      rehydrate,
      hasHydrated: () => hasHydrated && persisted.session.phase === 'open',
      onHydrate: (listener) => addTo(startListeners, listener),
      onFinishHydration: (listener) => addTo(finishListeners, listener),
    }
    Object.defineProperty(api.persist, CONNECTION, { value: connection })

    // This comes before any answer of the storage.
    queueMicrotask(ready)
    if (!options.skipHydration) hydration = run(hydrate()) ?? undefined
    const made = getState()
    hasState = true
    addOuterKeys = () => persisted.addOuterKeys(made)
    return made
  }
  return create
}
