interface Visit<Node> {
  readonly order: number
  /** The earliest unfinished node that this one is known to reach. */
  lowest: number
  readonly unvisited: Node[]
}

/**
 * Numbers the nodes that `root` reaches, so that two get the same number when each reaches the other.
 * This is Tarjan's algorithm, with its own stack: a ring of schemas can be very long.
 */
export function findComponents<Node>(
  root: Node,
  successorsOf: (node: Node) => Node[],
): Map<Node, number> {
  const components = new Map<Node, number>()
  const orders = new Map<Node, number>()
  const unfinished: Node[] = []
  const visits: Visit<Node>[] = []

  function begin(node: Node): void {
    const order = orders.size
    orders.set(node, order)
    unfinished.push(node)
    visits.push({ order, lowest: order, unvisited: successorsOf(node) })
  }

  begin(root)
  for (let visit; (visit = visits.at(-1));) {
    if (visit.unvisited.length > 0) {
      const next = visit.unvisited.pop()!
      const order = orders.get(next)
      if (order === undefined) begin(next)
      else if (!components.has(next)) visit.lowest = Math.min(visit.lowest, order)
      continue
    }
    visits.pop()
    const parent = visits.at(-1)
    if (parent) parent.lowest = Math.min(parent.lowest, visit.lowest)
    if (visit.lowest < visit.order) continue
    while (unfinished.length > 0 && orders.get(unfinished.at(-1)!)! >= visit.order) {
      components.set(unfinished.pop()!, visit.order)
    }
  }
  return components
}
