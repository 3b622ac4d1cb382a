import { Selection } from '../select/selection'
import { isSameResult } from './same-result'
import { isReference, standInBehind } from './stand-in'
import { Trace, WHOLE_STATE, type Paths } from './trace'
import { hasLostChild, hasLostObject, keysBehindCaches } from './upset-caches'

/**
 * A trace can push a result out of a selector's own cache, such as that of `useShallow`, which then
 * holds an equal one in its place. This leads from that replacement back to the original.
 */
const originals = /* @__PURE__ */ new WeakMap<object, object>()

/** A selection from a whole store that can tell which paths its result depends on. */
export class RoutedSelection extends Selection {
  /** What the selector last returned for a real state, before any part was reused. */
  selected: unknown

  /** Runs the selector on a real state, and remembers nothing. */
  apply(state: unknown): unknown {
    const value = this.#call(state)
    // The selector's cache may have kept a stand-in, and take it for equal to the real object.
    return value === this.selected ? value : (standInBehind(value)?.real ?? value)
  }

  #call(state: unknown): unknown {
    const { selector } = this
    const value = selector(state)
    return value === this.selected || !isReference(value) ? value : (originals.get(value) ?? value)
  }

  /** The paths on which the result for the current state depends. */
  trace(): Paths {
    try {
      this.get()
      const [state] = this.reader.values
      const trace = new Trace(keysBehindCaches(this.reader))
      const paths = trace.findPaths((standIn) => this.#call(standIn), state, this.selected)
      this.#restoreCaches(trace, state)
      return paths
    } catch {
      // The error is React's to report, unless it unmounts the component first.
      return WHOLE_STATE
    }
  }

  /** One more run on the real state drives the stand-ins out of any cache. */
  #restoreCaches(trace: Trace, state: unknown): void {
    const { selected } = this
    const again = this.apply(state)
    if (again === selected || again === trace.firstResult || !isReference(again)) return
    if (!trace.hasReplaced(again) && isSameResult(again, selected)) {
      originals.set(again, selected as object)
    }
    // A cache around the whole selector, as in `useShallow`, is made good by `originals`.
    const hasLost = trace.hasReturnedStandIn() ? hasLostChild : hasLostObject
    if (trace.hasGoneDeep && hasLost(selected, trace.firstResult, again)) trace.spareKeys()
  }

  protected override run(values: readonly unknown[]): unknown {
    this.selected = this.apply(values[0])
    return this.selected
  }
}
