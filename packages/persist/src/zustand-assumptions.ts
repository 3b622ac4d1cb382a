// Everything that bough relies on in zustand's `persist`, beyond its documented options. The options
// never see the store, and one options object may serve several stores, so each of these matters.
// `zustand-assumptions.test.ts` checks them by their numbers, on zustand 4.5 and 5.
//
// 1. Each store has its own copy of the options, symbol keys included. `onRehydrateStorage`, `partialize`
//    and `merge` are called as methods of that copy, and `getOptions()` returns it.
// 2. `setOptions` makes a new copy that has all keys of the old one, and calls nothing.
// 3. A hydration calls `onRehydrateStorage` with the state, and right after it `storage.getItem`. The
//    first one does so while the store is being made, with what the state creator returned.
// 4. A stored value without a `version` reaches `merge` as it is. The result of `merge` becomes the
//    state, that very object, and no save follows.
// 5. After each `set`, once the listeners have run, the result of `partialize` goes to `storage.setItem`.
//    This also holds for a `set` inside the state creator, before any hydration.
// 6. Hydration is synchronous if `getItem` is, and waits for a native promise for as long as it takes.
// 7. `clearStorage` calls `storage.removeItem` and nothing else. A hydration that is under way may or
//    may not reach `merge` after it, and so may one that a later hydration has overtaken.
// 8. While the store is being made it has no state, so a `set` leaves only the keys that it wrote. A
//    synchronous hydration hands those to `merge`. Otherwise the state creator's result replaces them.
import { markUnrecorded } from '@bough/store/internal'
import { isDevelopment } from '@bough/core/internal'
import { writeCount } from './announcements'
import { read, type Reading } from './load'
import type { PersistConfig, ZustandOptions } from './persist-types'
import { PersistedStore, type Setup } from './persisted-store'
import { advised, problem } from './problem'
import { Reporter } from './reporter'
import type { Session } from './session'
import { failOption, toSettings } from './settings'
import { StorageAccess } from './storage-access'
import { isThenable, run, type Task } from './task'

// The ESM and CJS copies of the library share these.
const SETUP: unique symbol = /* @__PURE__ */ Symbol.for('bough.persist.setup')
const STORE: unique symbol = /* @__PURE__ */ Symbol.for('bough.persist.store')
const INITIAL: unique symbol = /* @__PURE__ */ Symbol('initial state')

/** One store's copy of the options, which is where all that belongs to that store is kept (1, 2). */
interface StoreOptions {
  [option: string]: unknown
  name: string
  [SETUP]: Setup
  [STORE]?: PersistedStore
  /** What the state creator returned, from the first hydration until the store has a whole state (8). */
  [INITIAL]?: object | undefined
}

/** A zustand store under `persist`. */
export interface ZustandStore {
  getState(): unknown
  setState(state: never, replace: true, name: string): unknown
  readonly persist: { getOptions(): object }
}

/** What `getItem` hands to `merge` (4). */
interface Delivery {
  readonly name: string
  readonly reading: Reading
  /** The session that has taken in the reading, unless the store was not known yet. */
  readonly session: Session | undefined
  readonly writes: number
}

/** What `partialize` hands to `setItem`, which does not know the store (5). */
type Save = () => unknown

const PASS_INSIDE = 'Pass skipHydration and onRehydrateStorage to persistOptions, not beside it'

export function createZustandOptions(config: PersistConfig): ZustandOptions<unknown> {
  const settings = toSettings(config)
  const access = new StorageAccess(config.storage)
  /** What `onRehydrateStorage` leaves for the `getItem` that follows it (3). */
  let starting: { session: Session; options: StoreOptions } | 'skipped' | undefined =
    config.skipHydration ? 'skipped' : undefined

  function sessionOf(options: StoreOptions, state: unknown): Session {
    for (const key of ['storage', 'partialize', 'merge', 'version', 'migrate']) {
      if (options[key] === made[key]) continue
      const advice =
        isDevelopment() && 'Use the storage, paths, version and migrations of persistOptions'
      failOption(`The "${key}" of persistOptions was replaced`, advice)
    }
    return persistedStoreIn(options, state).sessionFor(options[SETUP], options.name)
  }

  function* getItem(name: string, session: Session | undefined): Task<{ state: Delivery }> {
    const writeCountBefore = writeCount(name)
    const reading = yield* read(access, name, settings)
    if (session) yield* session.load(reading, writeCountBefore)
    return { state: { name, reading, session, writes: access.writes } }
  }

  function* removeItem(removal: Task): Task {
    try {
      yield* removal
    } catch (error) {
      new Reporter(settings.onError).report(error)
    }
  }

  /** For a store whose `onRehydrateStorage` was replaced, and which is first seen in `merge`. */
  function loadLate(session: Session, { reading, writes }: Delivery) {
    // A write since has read the entry for itself.
    if (writes !== access.writes && session.phase === 'open') return
    if (isThenable(run(session.load(reading, -1)))) {
      const error = problem(
        'INVALID_ARGUMENT',
        advised('Hydration cannot wait', isDevelopment() && PASS_INSIDE),
      )
      session.context.reporter.report(error)
    }
  }

  const made: ZustandOptions<unknown> & StoreOptions = {
    [SETUP]: { settings, access },
    name: config.name,
    version: settings.version,
    storage: {
      getItem(name) {
        const start = starting
        starting = undefined
        // With zustand's own skipHydration, an edit could come before the defaults were ever seen. So
        // the first hydration starts, and never ends (3, 6).
        if (start === 'skipped') return new Promise(() => {})
        const delivery = access.enqueue(getItem(name, start?.session))
        if (start && isThenable(delivery)) start.options[INITIAL] = undefined
        return delivery
      },
      setItem: (_name, { state }) => (state as Save)(),
      removeItem: (name) => access.enqueue(removeItem(access.clear(name))),
    },

    onRehydrateStorage(this: StoreOptions, state) {
      const isBeingMade = !this[STORE] && !this.skipHydration
      const session = sessionOf(this, state)
      if (isBeingMade && config.skipHydration) {
        starting = 'skipped'
        return undefined
      }
      session.startLoading()
      if (isBeingMade) this[INITIAL] = state as object
      const afterHydration = config.onRehydrateStorage?.(state)
      starting = { session, options: this }
      return afterHydration && ((next, error) => afterHydration(next, error ?? session.loadError))
    },

    partialize(this: StoreOptions, state: unknown): Save {
      if (this[INITIAL]) return () => {}
      if (!this[STORE]) {
        // A write from inside the state creator, whose result replaces it (5).
        const willBeSeen = this.onRehydrateStorage === made.onRehydrateStorage
        if (willBeSeen && !this.skipHydration) return () => {}
        const found = 'An edit came before the defaults were seen, and counts as a default'
        const error = problem('INVALID_ARGUMENT', advised(found, isDevelopment() && PASS_INSIDE))
        sessionOf(this, state).context.reporter.report(error)
      }
      const session = sessionOf(this, state)
      this[STORE]!.noteWrite(state)
      return () => session.noteChange(state)
    },

    merge(this: StoreOptions, delivery: Delivery, state: object) {
      const initial = this[INITIAL]
      this[INITIAL] = undefined
      const current = initial && initial !== state ? { ...initial, ...state } : state
      const session = sessionOf(this, current)
      // The name or the storage has changed meanwhile, or the entry was cleared (7).
      const isObsolete = delivery.session
        ? delivery.session !== session
        : delivery.name !== this.name
      if (isObsolete) return current
      const replacesDefaults = session.phase !== 'open'
      const next = session.context.reporter.defer(() => {
        if (!delivery.session) loadLate(session, delivery)
        return this[STORE]!.hydrate(current)
      })
      return next === current ? next : markUnrecorded(next, replacesDefaults)
    },
  }
  return made
}

interface Connection {
  readonly persisted: PersistedStore
  readonly currentSession: () => Session
}

/** Finds what belongs to a store. Throws unless it uses `persistOptions`. */
export function connect(store: ZustandStore, verb: string): Connection {
  const getOptions = () => store?.persist?.getOptions() as StoreOptions | undefined
  if (!getOptions()?.[SETUP]) {
    const advice = isDevelopment() && 'Use persist(creator, persistOptions(…))'
    failOption(`Cannot ${verb} a store without persistOptions`, advice)
  }
  const persisted = persistedStoreIn(getOptions()!, store.getState())
  const currentSession = () => persisted.sessionFor(getOptions()![SETUP], getOptions()!.name)
  return { persisted, currentSession }
}

function persistedStoreIn(options: StoreOptions, state: unknown): PersistedStore {
  options[STORE] ??= new PersistedStore(options[SETUP], options.name, state)
  return options[STORE]
}
