/** The entries of a list that has keys and values in turn. */
export function inPairs(list: readonly unknown[]): [unknown, unknown][] {
  const pairs: [unknown, unknown][] = []
  for (let at = 0; at < list.length; at += 2) pairs.push([list[at], list[at + 1]])
  return pairs
}
