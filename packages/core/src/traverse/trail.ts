import { fail } from '../base/bough-error'
import { isDevelopment } from '../base/development'
import { failTooDeep, MAX_DEPTH, MAX_NODES } from '../base/limits'
import type { Key, Segment } from '../base/segment'
import { kindOf } from '../container/kind'
import { keysOf, sizeOf, valueAt } from '../container/read'

/** Cycles are looked for only from this depth, so that a pattern like `parent.children.*` can go round one. */
const CYCLE_DEPTH = 16
/** After this many nodes, the trail starts to check whether it meets the same containers again. */
const FIRST_SAMPLE = 50_000
const SAMPLE_EVERY = 1000
const AT_ROOT: readonly Segment[] = []

/**
 * Records where a traversal is, and holds it to the limits on depth, size and cycles. A traversal calls
 * `enter` for each container, and sets `path[depth]` before it goes into a child. `Walker` does both.
 */
export class Trail {
  /** The key taken at each depth. Traversals overwrite it as they go, and slice it on demand. */
  readonly path: Key[] = []
  /** The container entered at each depth. */
  readonly nodes: unknown[] = []
  /** The nodes counted so far. */
  visited = 0
  #nextSample = FIRST_SAMPLE
  #sampled: Set<unknown> | undefined
  #isMeasured = false
  readonly #start: readonly Segment[]

  /** `start` is the path of the traversal's root, for errors. */
  constructor(start: readonly Segment[] = AT_ROOT) {
    this.#start = start
  }

  /** Call before going through `size` children of a container. */
  enter(node: unknown, depth: number, size: number): void {
    this.nodes[depth] = node
    // Going round a cycle, the node at some depth is soon the same as the one at half that depth.
    // So one comparison finds every cycle, without a set of ancestors.
    if (depth > CYCLE_DEPTH && (depth >= MAX_DEPTH || node === this.nodes[depth >> 1])) {
      this.#failIfCycle(depth)
      failTooDeep([...this.#start, ...this.path])
    }
    this.visited += size
    if (this.visited > this.#nextSample) this.#sample(node, depth)
  }

  /**
   * A few shared references can unfold to billions of nodes, and results could fill the memory
   * before the count is reached. So a traversal that meets a container again measures its input.
   */
  #sample(node: unknown, depth: number): void {
    let total = this.visited
    this.#nextSample = Math.min(total + SAMPLE_EVERY, MAX_NODES)
    this.#sampled ??= new Set()
    if (!this.#isMeasured && this.#sampled.has(node)) {
      this.#isMeasured = true
      total = Math.max(total, unfoldedSize(this.nodes[0], 0, new Map()))
    }
    this.#sampled.add(node)
    if (total <= MAX_NODES) return
    this.#failIfCycle(depth)
    const advice =
      isDevelopment() &&
      'An object that is in many places counts once for each. Work on a part of the data'
    fail('TOO_LARGE', this.#start, `Over ${MAX_NODES} nodes`, advice)
  }

  #failIfCycle(depth: number): void {
    const { nodes, path } = this
    const repeat = nodes.findIndex((node, at) => at <= depth && nodes.indexOf(node) < at)
    if (repeat < 0) return
    const advice =
      isDevelopment() &&
      'This value contains itself, as through a link to its parent. Store an id instead'
    fail('CYCLE', [...this.#start, ...path.slice(0, repeat)], 'Found a cycle', advice)
  }
}

/** Counts the nodes below `node` as a traversal would, but goes through each container once. */
function unfoldedSize(node: unknown, depth: number, sizes: Map<unknown, number>): number {
  const kind = kindOf(node)
  if (!kind || depth >= MAX_DEPTH) return 0
  let total = sizes.get(node)
  if (total === undefined) {
    sizes.set(node, 0)
    const keys = keysOf(kind, node)
    const size = sizeOf(node, keys)
    total = size
    for (let index = 0; index < size && total <= MAX_NODES; index++) {
      total += unfoldedSize(valueAt(kind, node, keys ? keys[index]! : index), depth + 1, sizes)
    }
    sizes.set(node, total)
  }
  return total
}
