import { isPageHidden, onLeaving } from './page'

export interface Actions {
  /** Saves in the usual way. */
  save(this: void): void
  /** Does what can still be done for a write that is waiting when the page closes. */
  hurry(this: void): void
}

/** Holds a save back for `saveDelay`, and watches the page for as long as anything is waiting. */
export class SaveTimer {
  readonly #delay: number
  readonly #actions: Actions
  #timeout: ReturnType<typeof setTimeout> | undefined
  #stopWatching: (() => void) | undefined

  constructor(delay: number, actions: Actions) {
    this.#delay = delay
    this.#actions = actions
  }

  get isRunning(): boolean {
    return this.#timeout !== undefined
  }

  /** Tells whether the save will come later. The time runs from the first change, so typing cannot put it off. */
  postpone(): boolean {
    if (this.#delay === 0 || isPageHidden()) return false
    if (!this.isRunning) {
      this.#timeout = setTimeout(() => this.#actions.save(), this.#delay)
      this.watchPage()
    }
    return true
  }

  cancel(): void {
    clearTimeout(this.#timeout)
    this.#timeout = undefined
  }

  watchPage(): void {
    const save = () => this.#actions.save()
    this.#stopWatching ??= onLeaving(save, () => {
      this.#actions.hurry()
      save()
    })
  }

  /** Call when no write is under way. A listener left on a page can keep it out of the browser's cache. */
  rest(): void {
    if (this.isRunning) return
    this.#stopWatching?.()
    this.#stopWatching = undefined
  }
}
