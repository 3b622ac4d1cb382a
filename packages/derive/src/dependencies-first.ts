/**
 * Lists the vertices that `starts` reach, each after those it needs and otherwise in the order
 * given. It keeps its own stack, so a chain of any length fits.
 */
export function dependenciesFirst<Vertex>(
  starts: readonly Vertex[],
  needsOf: (vertex: Vertex) => readonly Vertex[],
  onCycle?: (cycle: Vertex[]) => void,
): Set<Vertex> {
  const done = new Set<Vertex>()
  const trail: Vertex[] = []
  const entered = new Set<Vertex>()
  const pending = [starts.values()]
  while (pending.length > 0) {
    const next = pending.at(-1)!.next()
    if (next.done) {
      pending.pop()
      if (trail.length > 0) done.add(trail.pop()!)
    } else if (!done.has(next.value)) {
      if (entered.has(next.value)) onCycle?.(trail.slice(trail.indexOf(next.value)))
      else {
        trail.push(next.value)
        entered.add(next.value)
        pending.push(needsOf(next.value).values())
      }
    }
  }
  return done
}
