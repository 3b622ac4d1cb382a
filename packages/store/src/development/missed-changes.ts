// Routing skips the hooks whose paths did not change. In development, this looks at them all the same,
// and warns if one of them is stale. It does not update them, so an app behaves as it will in production.

import { ensure, printPath } from '@bough/core/internal'
import { read, type Place } from '../source/place'
import type { RoutedSelection } from '../routed/routed-selection'
import { RoutedSubscription } from '../routed/routed-subscription'
import { isSameResult } from '../routed/same-result'
import { routerOf, watch } from '../router/router'
import type { Store } from '../source/source-types'

type Check = () => void

interface Checker {
  readonly selectorChecks: Set<Check>
  readonly pathChecks: Set<Check>
  /** What has been warned of. */
  readonly warned: Set<string>
  unwatch: (() => void) | undefined
}

/** Path hooks take turns, so that a change stays cheap however many are mounted. */
const PATHS_PER_CHANGE = 200

const checkers = /* @__PURE__ */ new WeakMap<object, Checker>()

/** Traces at once, so that warnings come early, and warns if a skipped run would have given another result. */
export class CheckedSubscription extends RoutedSubscription {
  /** It is made in the component's first render, so its stack leads there. */
  readonly #origin = new Error()
  #stopChecking: (() => void) | undefined

  constructor() {
    super(0)
  }

  protected override follow(selection: RoutedSelection | undefined): void {
    this.#stopChecking?.()
    super.follow(selection)
    const store = selection?.reader.places[0]!.store
    this.#stopChecking = store && addCheck(store, 'selectorChecks', () => this.#check(store))
  }

  #check(store: Store<unknown>): void {
    const { selection, tracedPlaces } = this
    if (!selection || !tracedPlaces || selection.version === selection.reader.refresh()) return
    const isFresh = attempt(() =>
      isSameResult(selection.apply(store.getState()), selection.selected),
    )
    if (isFresh === true) return

    const source = String(selection.selector)
    const callers = callersIn(this.#origin)
    // Selectors that are wrapped, as by `useShallow`, all have the same source.
    const component = callers.at(-1)?.replace(/:\d+:\d+/, '')
    const topLevelKeys = tracedPlaces.map(({ path }) => printPath(path.slice(0, 1)))
    warnOnce(
      store,
      [source, component, ...topLevelKeys].join(),
      `A routed selector is stale. Its result changed, but nothing that it reads in the store did (${tracedPlaces.map(({ path }) => printPath(path)).join(', ')}):\n\n${[source, ...callers].join('\n')}\n\n` +
        'It probably reads state that was changed in place, another store or the clock, or compares an object of the state with one from elsewhere. ' +
        'Replace changed objects with copies, or select with `useSelect(store, selector)`, which runs at every change.',
    )
  }
}

/** The lines of a stack from the call of the hook up to the component. */
function callersIn({ stack = '' }: Error): string[] {
  const lines = stack.split('\n')
  const callers = lines.slice(lines.findIndex((line) => line.includes('useRoutedStore')) + 1)
  const end = callers.findIndex((line) => /react.stack.bottom.frame|renderWithHooks/.test(line))
  return end < 0 ? callers : callers.slice(0, end)
}

/** Subscribes as a path hook does, and warns if the value changes without the listener being called. */
export function watchAndCheck(place: Place, listener: () => void): () => void {
  const readValue = () => attempt(() => read(place))
  let seen = readValue()
  function onChange() {
    seen = readValue()
    listener()
  }
  const unwatch = watch(place, onChange, 'reread')
  const stopChecking = addCheck(place.store, 'pathChecks', () => {
    if (Object.is(readValue(), seen)) return
    warnOnce(
      place.store,
      'path',
      `The value at ${printPath(place.path)} was changed in place, so its component did not re-render. ` +
        'Write it with a slice or `setIn`, or replace every object on the way to it with a copy.',
    )
  })
  return () => {
    stopChecking()
    unwatch()
  }
}

function checkerOf(store: Store<unknown>): Checker {
  return ensure(checkers, routerOf(store), () => ({
    selectorChecks: new Set(),
    pathChecks: new Set(),
    warned: new Set(),
    unwatch: undefined,
  }))
}

function addCheck(store: Store<unknown>, list: 'selectorChecks' | 'pathChecks', check: Check) {
  const checker = checkerOf(store)
  checker[list].add(check)
  checker.unwatch ??= afterChanges(store, () => runChecks(checker))
  return () => {
    checker[list].delete(check)
    if (checker.selectorChecks.size + checker.pathChecks.size > 0) return
    checker.unwatch?.()
    checker.unwatch = undefined
  }
}

function runChecks({ selectorChecks, pathChecks }: Checker): void {
  for (const check of selectorChecks) check()
  let turnsLeft = Math.min(pathChecks.size, PATHS_PER_CHANGE)
  for (const check of pathChecks) {
    if (turnsLeft-- === 0) break
    check()
    pathChecks.delete(check)
    pathChecks.add(check)
  }
}

/** Calls back once a burst of changes is over, and all their listeners have been called. */
function afterChanges(store: Store<unknown>, callback: () => void): () => void {
  const readState = () => attempt(() => store.getState())
  let latest: object | undefined
  function onChange() {
    const change = { state: readState() }
    latest = change
    void Promise.resolve().then(() => {
      if (latest !== change) return
      latest = undefined
      // A store that notifies late may already be ahead of its listeners.
      if (Object.is(readState(), change.state)) callback()
    })
  }
  return watch({ store, path: [] }, onChange, 'reread')
}

const THREW = /* @__PURE__ */ Symbol('threw')

/** A check must not throw where the app would not. */
function attempt(run: () => unknown): unknown {
  try {
    return run()
  } catch {
    return THREW
  }
}

function warnOnce(store: Store<unknown>, topic: string, message: string): void {
  const { warned } = checkerOf(store)
  if (warned.has(topic)) return
  warned.add(topic)
  console.warn(`[bough] ${message}`)
}
