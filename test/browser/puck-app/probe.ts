/** `routed`, `counted` and `blocks`, from the page's address. */
export const settings = new URLSearchParams(location.search)

/** What a test or the benchmark can see from outside. */
export const probe = {
  /** The document, as Puck last reported it. */
  data: undefined as unknown,
  selectorRuns: 0,
  countRun() {
    probe.selectorRuns++
  },
  mount() {},
}

Object.assign(window, { probe })
