import { onLeaving } from '../page'
import type { Actions } from '../save-timer'

/** How many ms after a write its check starts. That leaves a large state time to be saved within 2 s. */
const DELAY = 500
/** For how many ms a check works before it lets the page do something else. */
const SLICE = 10

/** Work that yields wherever it can pause, and tells whether it has found something to save. */
type Check = Generator<void, boolean>

/** Runs the check for changes in place some time after a write, a slice at a time. */
export class CheckTimer {
  readonly #startCheck: () => Check
  readonly #actions: Actions
  #timeout: ReturnType<typeof setTimeout> | undefined
  #stopWatching: (() => void) | undefined
  /** When the first write came that no check has started after. */
  #uncheckedSince: number | undefined

  constructor(startCheck: () => Check, actions: Actions) {
    this.#startCheck = startCheck
    this.#actions = actions
  }

  /** Whether there has been a write that no check has finished after. */
  get isDue(): boolean {
    return this.#stopWatching !== undefined
  }

  /** Call after each write. Further writes do not put the check off. */
  schedule(): void {
    this.#uncheckedSince ??= Date.now()
    if (this.#stopWatching) return
    const { save, hurry } = this.#actions
    this.#stopWatching = onLeaving(
      () => this.checkNow() && save(),
      () => {
        if (!this.checkNow()) return
        hurry()
        save()
      },
    )
    this.#startAfter(DELAY)
  }

  /** Does a whole check without a pause, and leaves the saving to the caller. */
  checkNow(): boolean {
    this.cancel()
    const check = this.#startCheck()
    for (;;) {
      const progress = check.next()
      if (progress.done) return progress.value
    }
  }

  cancel(): void {
    clearTimeout(this.#timeout)
    this.#stopWatching?.()
    this.#stopWatching = undefined
    this.#uncheckedSince = undefined
  }

  #startAfter(delay: number): void {
    this.#wait(delay, () => {
      this.#uncheckedSince = undefined
      this.#proceed(this.#startCheck())
    })
  }

  #proceed(check: Check): void {
    const start = Date.now()
    let progress = check.next()
    while (!progress.done && Date.now() - start < SLICE) progress = check.next()
    if (!progress.done) return this.#wait(0, () => this.#proceed(check))

    // A write during the check may have changed what it had passed already.
    if (this.#uncheckedSince === undefined) this.cancel()
    else this.#startAfter(Math.min(DELAY, Math.max(0, this.#uncheckedSince + DELAY - Date.now())))
    if (progress.value) this.#actions.save()
  }

  #wait(delay: number, then: () => void): void {
    this.#timeout = setTimeout(then, delay)
    // Node would stay alive for it.
    ;(this.#timeout as { unref?(): void }).unref?.()
  }
}
