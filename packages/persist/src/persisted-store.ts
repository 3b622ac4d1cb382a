import { kindOf, OBJECT, ownKeys } from '@bough/core/internal'
import { Reporter } from './reporter'
import { copyProperty, copyWithAccessors } from './saved/accessors'
import { DerivedPlaces } from './saved/derived-places'
import { SavedPart } from './saved/saved-part'
import { Session, type Start } from './session'
import type { Settings } from './settings'
import type { StorageAccess } from './storage-access'

/** What one call of `persistOptions` has made. */
export interface Setup {
  readonly settings: Settings
  readonly access: StorageAccess
}

/** What lasts as long as a store does. All else is in its session, which this replaces when it must. */
export class PersistedStore {
  /** For each running `syncTabs`, the function that makes it look at the entry. */
  readonly followers: Set<() => void> = new Set()
  readonly #derived = new DerivedPlaces()
  /** It lasts for as long as the settings do, since it knows the state as it was before a change in place. */
  #savedPart: SavedPart
  #session: Session
  #hasHydrated = false
  /** The state after the first edit, if that came before the first hydration. */
  #firstEdited: unknown

  constructor(setup: Setup, name: string, initialState: unknown) {
    this.#savedPart = new SavedPart(setup.settings, initialState)
    this.#session = this.#start(setup, name, {
      phase: 'waiting',
      view: 'defaults',
      state: initialState,
    })
  }

  sessionFor(setup: Setup, name: string): Session {
    if (this.#session.isCleared) this.#restartAfterClear()
    const { context } = this.#session
    if (context.name !== name || context.access !== setup.access) this.#switchTo(setup, name)
    return this.#session
  }

  /** Call during each write to the store. */
  noteWrite(state: unknown): void {
    this.#derived.noteWrite()
    if (!this.#hasHydrated) this.#firstEdited ??= state
  }

  /** The state that a hydration is to leave, given the present one. */
  hydrate(state: unknown): unknown {
    if (!this.#hasHydrated) this.#acceptOuterKeys(this.#firstEdited ?? state)
    this.#hasHydrated = true
    this.#firstEdited = undefined
    const next = this.#session.show(state)
    this.#session.saveIfNeeded()
    return next
  }

  /**
   * An outer middleware or a sibling slice adds keys to what the state creator returned. Their values
   * are defaults, not edits. The first edit may have added keys too, and the two cannot be told apart.
   */
  #acceptOuterKeys(state: unknown): void {
    const initial = this.#savedPart.initialState
    if (kindOf(state) !== OBJECT || kindOf(initial) !== OBJECT) return
    const added = ownKeys(state as object).filter((key) => !Object.hasOwn(initial as object, key))
    if (added.length === 0) return
    if (this.#firstEdited === undefined) {
      const extended = copyWithAccessors(OBJECT, this.#savedPart.restoreInitialState())
      for (const key of added) copyProperty(extended, state, key)
      this.#savedPart.setInitialState(extended)
    }
    this.#session.acceptOuterKeys(state as object, added)
  }

  #restartAfterClear(): void {
    const { access, name, settings } = this.#session.context
    const { phase, view, state, originId } = this.#session.close()
    const hasLeftovers = view === 'removed entry' || view === 'other entry'
    this.#session = this.#start({ access, settings }, name, {
      // The entry is known to be empty, so a hydration that was under way need not end.
      phase: phase === 'waiting' ? 'waiting' : 'open',
      view: hasLeftovers ? view : 'cleared',
      state,
      removal: { ...access.lastRemovalOf(name)!, originId },
    })
  }

  #switchTo(setup: Setup, name: string): void {
    const { context } = this.#session
    const isSameEntry = context.name === name && context.access.hasSameStorageAs(setup.access)
    const end = this.#session.close()
    const initialState = this.#savedPart.restoreInitialState()
    if (setup.settings !== context.settings) {
      this.#savedPart = new SavedPart(setup.settings, initialState)
    }
    let start: Start = { phase: 'waiting', view: 'other entry', state: end.state }
    if (end.phase === 'waiting' && end.view === 'defaults') {
      // The old name was never used, so the edits so far belong to no other entry.
      start = { phase: 'waiting', view: 'defaults', state: initialState }
    } else if (isSameEntry && end.phase === 'open') {
      start = end
    }
    this.#session = this.#start(setup, name, start)
  }

  #start({ settings, access }: Setup, name: string, start: Start): Session {
    const context = {
      name,
      settings,
      access,
      savedPart: this.#savedPart,
      derived: this.#derived,
      reporter: new Reporter(settings.onError),
      isFollowed: () => this.followers.size > 0,
    }
    // A save runs inside the store's write, which is no time to start another.
    const onNews = () => this.followers.forEach((follow) => queueMicrotask(follow))
    return new Session(context, start, onNews)
  }
}
