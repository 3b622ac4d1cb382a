import type { Key } from '@bough/core'
import { ABSENT, kindOf, OBJECT, ownKeys } from '@bough/core/internal'
import { dataAt } from '../base/accessors'
import { followKeys, replaceAt } from '../base/keyed'
import type { Paths } from '../format/envelope'
import type { Layout, Reuse } from '../tree/cutter'
import { placeBelow, rootPlace } from '../tree/place'
import { isSameText, type Tree } from '../tree/tree'
import { guarded, Trees } from '../tree/trees'
import { mergeShallowly, putPartial, savedKeysOf } from './partialize'
import { pickSelected, putSelected, selectPaths } from './paths'
import { putBack, type Helpers, type Running } from './put-back'
import { isCode, updateRemoved } from './removed'
import { resetPlace } from './reset'
import type { Settings } from './settings'

/** What is saved of a state that `partialize` cannot take yet, as while `user` is still `null`. */
const NOTHING = {}

/** A state, and the tree that its own is best made from. */
export interface Shown {
  readonly state: unknown
  readonly like: Tree
}

/** Goes between a store's whole state and the tree of the part that is saved. */
export class SavedPart {
  readonly settings: Settings
  readonly trees: Trees
  /** The tree of the initial state. */
  readonly defaults: Tree
  /** The app may have changed it in place. */
  readonly #initial: unknown
  /** The keys that `partialize` has ever given. It may give one only at times, as under "remember me". */
  readonly #savedKeys: Set<Key>
  #defaultData: unknown

  constructor(settings: Settings, layout: Layout, initial: unknown, earlier?: SavedPart) {
    const { omitted } = settings
    const codecs = new Map([...settings.codecs, ...(layout.codecs ?? [])])
    const defaultAt = (path: readonly Key[]) =>
      this.defaults ? followKeys(this.defaultData, path) : ABSENT
    this.settings = { ...settings, codecs }
    this.trees = new Trees({ codecs, omitted, defaultAt }, layout)
    this.#initial = initial
    this.#savedKeys = earlier ? earlier.#savedKeys : new Set()
    this.defaults = this.treeOf(initial)
  }

  /** What `defaults` stands for. The app must only get copies of it. */
  get defaultData(): unknown {
    return (this.#defaultData ??= this.trees.decode(this.defaults))
  }

  treeOf(state: unknown, earlier?: Tree, intact?: Reuse['intact']): Tree {
    const part = this.#select(state, !earlier || earlier.source === NOTHING)
    this.noteKeys(part)
    return this.trees.ofLive(part, earlier, intact)
  }

  /** Call with what is saved or loaded. */
  noteKeys(part: unknown): void {
    if (!this.settings.partialize || kindOf(part) !== OBJECT) return
    for (const key of ownKeys(part as object)) this.#savedKeys.add(key)
  }

  /** The initial state, as it was before any change in place. */
  initialState(): unknown {
    const now = this.trees.afresh(this.#select(this.#initial, true), this.defaults)
    if (isSameText(now, this.defaults)) return this.#initial
    const { part } = this.#putBack(now, this.defaults, () => undefined)
    return part === now.source
      ? this.#initial
      : this.#put(this.#initial, now.source, part, this.#initial)
  }

  /** Gives `state`, whose tree is `shown`, with the data of `target`. */
  show(state: unknown, shown: Tree, target: Tree, isHydration: boolean): Shown {
    const { partialize, merge } = this.settings
    let initial: Running | undefined
    const { part, like } = this.#putBack(shown, target, (path) => {
      if (followKeys(this.defaultData, path) === ABSENT) return undefined
      initial ??= {
        place: rootPlace(this.#select(this.initialState(), true), this.settings.omitted),
        saved: this.defaultData,
      }
      return path.reduce(runningBelow, initial)
    })
    this.trees.handOver()
    if (part === shown.source) return { state, like }
    if (!partialize) return { state: this.#put(state, shown.source, part, this.#initial), like }
    if (isHydration) return { state: mergeShallowly(part, state), like }
    const next = this.#put(state, shown.source, part, this.initialState())
    // What only another release saves must not replace this tab's value at each of its writes.
    const saved = Object(merge ? part : partialize(next))
    const foreign = ownKeys(part as object).filter((key) => !Object.hasOwn(saved, key))
    return {
      state: foreign.reduce((result, key) => replaceAt(result, [key], dataAt(state, key)), next),
      like,
    }
  }

  /** Gives `state` with its saved paths at their defaults. */
  reset(state: unknown): unknown {
    const { partialize, omitted } = this.settings
    const initial = this.initialState()
    if (kindOf(state) !== OBJECT) return initial
    const selection = partialize
      ? selectPaths(
          savedKeysOf(state as object, initial as object, this.#savedKeys, partialize).map(
            (key) => [key],
          ),
        )
      : this.settings.selection
    const place = rootPlace(pickSelected(state, selection), omitted)
    const part = resetPlace(place, pickSelected(initial, selection))
    return putSelected(state, part, initial, selection, true)
  }

  /** The defaults that `state` lacks. `previous`, the state that `listed` was for, only saves work. */
  removedIn(state: unknown, listed: Paths, previous: unknown): Paths {
    const { merge, whole } = this.settings
    // Only where defaults are filled in does it take a list to keep one out.
    const removed = merge ? [] : updateRemoved(listed, previous, state, this.defaultData, whole)
    return removed.filter((path) => !isCode(followKeys(this.defaults.source, path)))
  }

  /** `mayBeEarly` says that nothing of this store has been saved yet. */
  #select(state: unknown, mayBeEarly: boolean): unknown {
    const { partialize, selection } = this.settings
    try {
      return guarded(() => (partialize ? partialize(state) : pickSelected(state, selection)))
    } catch (error) {
      if (partialize && mayBeEarly) return NOTHING
      throw error
    }
  }

  /** Gives `state` with `next` in place of `part`, which was selected from it. */
  #put(state: unknown, part: unknown, next: unknown, initial: unknown): unknown {
    const { settings } = this
    if (settings.partialize) return putPartial(state, part, next, initial, settings)
    return putSelected(state, next, initial, settings.selection, false)
  }

  #putBack(shown: Tree, target: Tree, initialAt: Helpers['initialAt']) {
    const { trees, settings } = this
    const [saved, like] = trees.read([shown, target])
    const running = { place: rootPlace(shown.source, settings.omitted), saved: saved.source }
    const helpers: Helpers = {
      initialAt,
      isSaved: (place) => trees.textOf(place.value, place) !== undefined,
    }
    const part = guarded(() =>
      trees.comparingAsStored(() => putBack(like.source, running, settings.keyRules, helpers)),
    )
    return { part, like }
  }
}

function runningBelow({ place, saved }: Running, key: Key): Running {
  return { place: placeBelow(place, key, dataAt(place.value, key)), saved: dataAt(saved, key) }
}
