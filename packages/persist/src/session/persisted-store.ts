// All that lasts as long as a store does. It gives the store a new session for each entry, and is the only
// code that writes to the store.
//
// What must stay true: a store holds the data of one entry, and never another's. So before a new session
// sees the store, its saved paths are back at their defaults, and its histories have no steps.
import {
  kindOf,
  OBJECT,
  ownKeys,
  runningDerivedPlaces,
  type DerivedPlaces,
} from '@bough/core/internal'
import type { History } from '@bough/store'
import { clearHistories, noteLoad, writeUnrecorded } from '@bough/store/internal'
import { copyProperty, copyWithAccessors, dataAt } from '../base/accessors'
import { Page } from '../base/page'
import type { PersistConfig } from '../base/persist-types'
import { Reporter } from '../base/reporter'
import { after, wait, type Eventually, type Task } from '../base/task'
import { SignOut } from '../entry/sign-out'
import type { Past } from '../entry/sign-out-watch'
import { SavedPart } from '../shape/saved-part'
import { toSettings, type Settings } from '../shape/settings'
import { StorageAccess } from '../storage/storage-access'
import { Session, type Outcome } from './session'

export interface Store {
  getState(this: void): unknown
  /** Replaces the state, below the middleware that saves. */
  replaceState(this: void, state: unknown, action: string): void
  /** Starts a hydration, with the app's callbacks. */
  hydrate(): void
  /** What the store's histories know it by. */
  readonly api: { getState(): unknown; temporal?: { getState(): { clear?(): void } } }
}

/** One call of `syncTabs`. */
export interface Follower {
  readonly histories: readonly Pick<History, 'ignore'>[]
}

/** What `saveStatus` adds to a store. */
export interface StatusWatcher {
  readonly slice: unknown
  /** The app has written to the store. */
  noteWrite(): void
  /** The status may have changed. */
  notify(): void
}

export class PersistedStore {
  readonly followers: Set<Follower> = new Set()
  statusWatcher: StatusWatcher | undefined
  options: PersistConfig
  /** What `getInitialState()` gives. The app may change it in place, so each user gets it anew. */
  initialState: unknown
  session: Session
  readonly #store: Store
  readonly #page = new Page()
  readonly #derived = new Set<DerivedPlaces>()
  /** By name, what is known of the entries that have been removed from the storage. */
  readonly #pasts = new Map<string, Past>()
  /** The sessions of earlier names that are still saving. */
  readonly #closing = new Set<Session>()
  /** Whether a load has started, or the store has been renamed. Until then, its name may be a placeholder. */
  #hasEntry = false
  /** Whether the state is being replaced for another tab's sake. */
  #isFollowing = false

  constructor(store: Store, options: PersistConfig, settings: Settings, initial: unknown) {
    this.#store = store
    this.options = options
    this.initialState = initial
    const access = new StorageAccess(options.storage)
    this.session = this.#createSession(
      access,
      new SavedPart(settings, access.backend.layout, initial),
    )
  }

  /** Call after each write that goes through the middleware. */
  noteChange(): void | Promise<void> {
    const derived = runningDerivedPlaces()
    if (derived) this.#derived.add(derived)
    if (this.#isFollowing) return
    const saving = this.session.noteChange()
    this.statusWatcher?.noteWrite()
    this.statusWatcher?.notify()
    return saving
  }

  /** An outer middleware or a sibling slice adds keys to what the state creator gave. They are defaults too. */
  addOuterKeys(made: unknown): void {
    const state = this.#store.getState()
    if (kindOf(state) !== OBJECT || state === made) return
    const { savedPart, access } = this.session.context
    const initial = copyWithAccessors(OBJECT, savedPart.initialState()) as object
    const isOuter = (key: PropertyKey) =>
      !Object.hasOwn(initial, key) && dataAt(state, key) !== dataAt(made, key)
    const added = ownKeys(state as object).filter(isOuter)
    if (added.length === 0) return
    for (const key of added) copyProperty(initial, state, key)
    this.session.redefine(
      new SavedPart(savedPart.settings, access.backend.layout, initial, savedPart),
      true,
    )
  }

  setOptions(changes: Partial<PersistConfig>): void {
    const options = { ...this.options, ...changes }
    const settings = toSettings(options)
    const { context } = this.session
    const named = new StorageAccess(options.storage)
    const isSameStorage =
      options.storage === this.options.storage ||
      named.backend.place === context.access.backend.place
    const access = isSameStorage ? context.access : named
    const savedPart = new SavedPart(
      settings,
      access.backend.layout,
      context.savedPart.initialState(),
      context.savedPart,
    )
    this.options = options
    if (isSameStorage && options.name === context.name)
      return this.session.redefine(savedPart, false)

    if (!isSameStorage) this.#pasts.clear()
    if (!this.#hasEntry) {
      this.#hasEntry = options.name !== context.name
      this.session = this.#createSession(access, savedPart)
      return
    }
    this.#restart(access, savedPart, 'switch entry')
    // An app may well call `rehydrate()` next.
    if (!options.skipHydration) queueMicrotask(() => this.#hydrateIfWaiting())
  }

  clearStorage(): Promise<void> {
    const { context, entry, phase } = this.session
    const { access, name, reporter, savedPart } = context
    for (const session of [this.session, ...this.#closing]) {
      if (session.context.name === name && session.context.access === access)
        session.entry.isOver = true
    }
    const signOut = new SignOut(context, entry.origin)
    const { notice } = signOut
    this.#pasts.set(name, { clearedAt: notice.time, notice, signOut })
    const remove = async () => access.enqueue(signOut.finish())
    const removal = remove()
    // A caller need not wait for it.
    removal.catch((error: unknown) => reporter.report(error))
    this.#restart(access, savedPart, 'sign out')
    if (phase !== 'waiting') this.#hydrateIfWaiting()
    this.session.confirmLater()
    return removal
  }

  /** Loads the entry into the store. It gives up, and gives `false`, once it is not wanted or the name changes. */
  *load(isWanted: () => boolean): Task<Outcome | false> {
    this.#hasEntry = true
    const { name, access } = this.session.context
    for (;;) {
      const { session } = this
      if (session.phase === 'waiting') session.phase = 'loading'
      const outcome = yield* wait(access.enqueue(session.load()))
      const { context } = this.session
      if (!isWanted() || context.name !== name || context.access !== access) return false
      // Otherwise the entry has been removed meanwhile, and what follows it is loaded.
      if (session === this.session) return this.#show(true) ?? outcome
    }
  }

  /** Takes in what other tabs have written, and shows it. */
  follow(): Eventually<void> {
    const { session } = this
    if (this.followers.size === 0 || session.phase === 'waiting') return
    return after(session.context.access.enqueue(session.refresh()), () => {
      // A hydration that is under way will show the news itself.
      if (session.phase === 'open' && session.hasNews && this.followers.size > 0) this.#show(false)
      else if (session.entry.isOver && session.context.name === this.options.name)
        this.#hydrateIfWaiting()
    })
  }

  #show(isHydration: boolean): Outcome {
    const { session } = this
    const replacesDefaults = session.phase !== 'open'
    try {
      const next = session.show(isHydration)
      const { api, getState, replaceState } = this.#store
      if (next !== getState()) {
        if (isHydration) writeUnrecorded(api, () => replaceState(next, 'hydrate'))
        else this.#replaceForOtherTab(() => replaceState(next, 'sync tabs'))
      }
      const hasSavedData = session.entry.log.stored.state !== session.context.savedPart.defaults
      if (replacesDefaults && hasSavedData) noteLoad(api, () => this.#readLoad())
      return undefined
    } catch (error) {
      return session.fail(error)
    } finally {
      session.saveIfNeeded()
      this.statusWatcher?.notify()
    }
  }

  /** Undo steps will hold on to the result, so it shares what it can with the state that is shown. */
  #readLoad() {
    const { context, entry, edits } = this.session
    const { trees, defaults } = context.savedPart
    const [, saved] = trees.read([edits.tree, entry.log.stored.state])
    return { defaults: trees.decode(defaults), saved: saved.source }
  }

  /** What listeners write in reaction is no edit: each tab would react to the other's reaction, for ever. */
  #replaceForOtherTab(replace: () => void): void {
    const named = [...this.followers].flatMap(({ histories }) => histories)
    this.#isFollowing = true
    try {
      writeUnrecorded(this.#store.api, replace, named)
    } finally {
      this.#isFollowing = false
      this.session.edits.ignoreChanges()
    }
  }

  #onRemoved(error: unknown): void {
    const { context, entry } = this.session
    this.#pasts.set(context.name, entry.asPast)
    const reset = () =>
      this.#replaceForOtherTab(() => this.#restart(context.access, context.savedPart, 'sign out'))
    reset()
    context.reporter.report(error)
    const { session } = this
    const state = this.#store.getState()
    // The code whose write has found this out may go on to write more of what it has read before.
    queueMicrotask(() => {
      if (this.options.name !== context.name) return
      if (session.phase === 'waiting' && this.#store.getState() !== state) reset()
      this.#hydrateIfWaiting()
    })
  }

  /** After a reset it is as at a first visit. A flag that the app sets at hydration is set again too. */
  #hydrateIfWaiting(): void {
    if (this.session.phase === 'waiting') this.#store.hydrate()
  }

  /** Resets the store, and gives it a new session. */
  #restart(access: StorageAccess, savedPart: SavedPart, action: string): void {
    const { session: earlier } = this
    const { api, getState } = this.#store
    this.#closing.add(earlier)
    void after(earlier.close(), () => this.#closing.delete(earlier))
    const state = savedPart.reset(earlier.context.savedPart.reset(getState()))
    this.session = this.#createSession(access, savedPart)
    this.initialState = savedPart.initialState()
    this.session.edits.accept(state, savedPart.defaults)
    this.statusWatcher?.notify()
    // A listener may throw, or may undo.
    clearHistories(api)
    try {
      writeUnrecorded(api, () => this.#store.replaceState(state, action))
    } finally {
      clearHistories(api)
      // zundo keeps its steps here.
      api.temporal?.getState().clear?.()
    }
  }

  #createSession(access: StorageAccess, savedPart: SavedPart): Session {
    const { name } = this.options
    const context = {
      name,
      access,
      savedPart,
      page: this.#page,
      derived: this.#derived,
      reporter: new Reporter((error) => context.savedPart.settings.onError(error)),
      changesInPlace: (this.session as Session | undefined)?.context.changesInPlace ?? false,
    }
    return new Session(context, this.#pasts.get(name) ?? { clearedAt: 0 }, {
      getState: this.#store.getState,
      // A save runs inside the store's write, which is no time to start another.
      onNews: () => this.followers.size > 0 && queueMicrotask(() => void this.follow()),
      onRemoved: (error) => this.#onRemoved(error),
      onProgress: () => this.statusWatcher?.notify(),
    })
  }
}
