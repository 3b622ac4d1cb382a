import { ensure } from '@bough/core/internal'
import { addTo } from './add-to'

/** Whether this is a page or a worker, and so has other tabs. React Native's `window` counts too. */
export function isBrowser(): boolean {
  return typeof window !== 'undefined' || 'WorkerGlobalScope' in globalThis
}

export function isPageHidden(): boolean {
  return globalThis.document?.visibilityState === 'hidden'
}

type PageEvents = WindowEventMap & DocumentEventMap

/** Listens to the window, where there is one that has events. Returns the function that stops it. */
export function onWindowEvent<Type extends keyof PageEvents>(
  type: Type,
  listener: (event: PageEvents[Type]) => void,
  target: EventTarget | null | undefined = globalThis.window,
): () => void {
  target?.addEventListener?.(type, listener as EventListener)
  return () => target?.removeEventListener?.(type, listener as EventListener)
}

/** In Node, a timer that only tidies up must not keep the process alive. */
export function setIdleTimeout(then: () => void, delay: number): ReturnType<typeof setTimeout> {
  const timeout = setTimeout(then, delay)
  ;(timeout as { unref?(): void }).unref?.()
  return timeout
}

/** `warning` is the `beforeunload` event, with which the browser can still be made to ask the user. */
type OnClosing = (warning?: Event) => void

interface Departures {
  /** The `pagehide` event, until the page comes back. */
  latest: Event | undefined
  readonly listeners: Set<OnClosing>
}

const departuresOf = /* @__PURE__ */ new WeakMap<object, Departures>()

/**
 * A listener that is added during `pagehide` is never called, and an app may well edit just then. So one
 * listener is always there. It holds no store that has nothing to save.
 */
function watchDepartures(window: Window | undefined): Departures {
  return ensure(departuresOf, window ?? globalThis, () => {
    const departures: Departures = { latest: undefined, listeners: new Set() }
    onWindowEvent('pageshow', () => (departures.latest = undefined))
    onWindowEvent('pagehide', (event) => {
      departures.latest = event
      for (const listener of departures.listeners) listener()
    })
    return departures
  })
}

/** The page that a store was made in. */
export class Page {
  readonly #window: Window | undefined = globalThis.window
  readonly #departures = watchDepartures(this.#window)
  readonly #earlierDeparture = this.#departures.latest

  /** Whether the page has been left since, so that no timer will run and no read will be answered. */
  get isLeft(): boolean {
    const { latest } = this.#departures
    return latest !== undefined && latest !== this.#earlierDeparture
  }

  /** Gives `undefined` if `localStorage` is missing, refused or full. */
  withLocalStorage<Result>(work: (storage: Storage) => Result): Result | undefined {
    try {
      return this.#window && work(this.#window.localStorage)
    } catch {
      return undefined
    }
  }

  /** Tells when the page is hidden, after which a phone may end it without notice, and when it closes. Gives the functions that stop it. */
  watch(onHidden: () => void, onClosing: OnClosing): (() => void)[] {
    return [
      onWindowEvent(
        'visibilitychange',
        () => isPageHidden() && onHidden(),
        globalThis.document ?? null,
      ),
      // `beforeunload` comes early enough for IndexedDB to finish a write, but phones do not send it.
      onWindowEvent('beforeunload', onClosing, this.#window),
      addTo(this.#departures.listeners, onClosing),
    ]
  }
}
