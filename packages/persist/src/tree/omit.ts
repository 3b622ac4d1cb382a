import {
  ABSENT,
  isObject,
  kindOf,
  withWalker,
  type Matcher,
  type Walker,
} from '@bough/core/internal'
import { mapChildren } from '../base/map-children'

/** Takes only what `omit` matches out of some data, for code that is to see it before it is written. */
export function withoutOmitted(data: unknown, omitted: Matcher): unknown {
  function visit(value: unknown, matcher: Matcher, walker: Walker): unknown {
    if (matcher.isMatch) return ABSENT
    if (!matcher.isOpen || !kindOf(value)) return value
    return mapChildren(value, walker, (child, key) =>
      visit(child, matcher.below(value, key, child), walker),
    )
  }
  return withWalker((walker) => visit(data, omitted, walker))
}

/** Whether `omit` matches anything inside a value. That includes the fields and getters of a class. */
export function holdsOmitted(
  value: unknown,
  omitted: Matcher,
  seen: Set<unknown> = new Set(),
): boolean {
  if (omitted.isMatch) return true
  if (!omitted.isOpen || !isObject(value) || ArrayBuffer.isView(value)) return false
  if (seen.has(value)) return false
  seen.add(value)
  const container = kindOf(value) ? value : fieldsOf(value)
  return withWalker((walker) =>
    [...walker.children(container)].some(({ key, value: child }) =>
      holdsOmitted(child, omitted.below(container, key, child), seen),
    ),
  )
}

/** A getter is listed, but not read. */
function fieldsOf(instance: object): object {
  const members = Object.getOwnPropertyDescriptors(Object.getPrototypeOf(instance))
  const getters = Object.keys(members).filter((name) => 'get' in members[name]!)
  return { ...Object.fromEntries(getters.map((name) => [name, null])), ...instance }
}
