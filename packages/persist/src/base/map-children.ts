import type { Key } from '@bough/core'
import { copyOf, kindOf, putOrRemove, type Walker } from '@bough/core/internal'

/** The container with what `map` gives for each child, where `ABSENT` removes it. It is copied only if one changes. */
export function mapChildren(
  container: unknown,
  walker: Walker,
  map: (child: unknown, key: Key) => unknown,
): unknown {
  const changes: [Key, unknown][] = []
  for (const { key, value } of walker.children(container)) {
    const mapped = map(value, key)
    if (!Object.is(mapped, value)) changes.push([key, mapped])
  }
  if (changes.length === 0) return container
  const kind = kindOf(container)!
  // Last first, since an array closes its gaps.
  return changes.reduceRight(
    (copy, [key, child]) => putOrRemove(kind, copy, key, child),
    copyOf(kind, container),
  )
}
