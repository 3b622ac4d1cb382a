// Lets persist tell computed values from a user's edits, though neither package imports the other.
import type { Segment } from './segment'

export type DerivedPaths = readonly (readonly Segment[])[]

/** An app may load derive as ESM and persist as CommonJS, so the two copies share one marker. */
const RUNNING: unique symbol = /* @__PURE__ */ Symbol.for('bough.derived')
const scope = globalThis as { [RUNNING]?: DerivedPaths | undefined }

/** Calls `write`, which stores computed values at some of these paths from the root of a store. */
export function writeDerived(paths: DerivedPaths, write: () => unknown): void {
  const outer = scope[RUNNING]
  scope[RUNNING] = paths
  try {
    write()
  } finally {
    scope[RUNNING] = outer
  }
}

/** The paths of the `writeDerived` call that is running, if any. */
export function runningDerivedPaths(): DerivedPaths | undefined {
  return scope[RUNNING]
}
