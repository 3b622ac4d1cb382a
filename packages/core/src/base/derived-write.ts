// Lets persist tell computed values from a user's edits, though neither package imports the other.
import type { Key } from './segment'

/** The places of a store that one graph computes. A value there is no user's edit, so it never clashes. */
export interface DerivedPlaces {
  /** Whether a path is at or below one of them. */
  includes(path: readonly Key[]): boolean
  /** `before` with the computed values of `after`, so that they are no part of the edit between the two. */
  align(before: unknown, after: unknown): unknown
}

/** An app may load derive as ESM and persist as CommonJS, so the two copies share one marker. */
const RUNNING: unique symbol = /* @__PURE__ */ Symbol.for('bough.derived')
const scope = globalThis as { [RUNNING]?: DerivedPlaces | undefined }

/** Calls `write`, which stores computed values at some of these places. */
export function writeDerived(places: DerivedPlaces, write: () => unknown): void {
  const outer = scope[RUNNING]
  scope[RUNNING] = places
  try {
    write()
  } finally {
    scope[RUNNING] = outer
  }
}

/** The places of the `writeDerived` call that is running, if any. */
export function runningDerivedPlaces(): DerivedPlaces | undefined {
  return scope[RUNNING]
}
