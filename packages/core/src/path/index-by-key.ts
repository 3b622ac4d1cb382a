/** The position of the first item with each key. */
export function indexByKey(
  items: readonly unknown[],
  keyOf: (item: unknown) => unknown,
): Map<unknown, number> {
  const positions = new Map<unknown, number>()
  for (let index = items.length - 1; index >= 0; index--) positions.set(keyOf(items[index]), index)
  return positions
}
