/** Adds a listener to a set, and gives the function that removes it. */
export function addTo<Item>(set: Set<Item>, item: Item): () => void {
  set.add(item)
  return () => void set.delete(item)
}
