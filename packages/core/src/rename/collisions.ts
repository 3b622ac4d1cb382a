import { checkChoice } from '../base/options'

/**
 * What to do when two keys get the same name: throw, keep the first or the last value, add `_2`,
 * `_3` and so on to the later names, or collect the values in an array.
 *
 * @example
 * const policy: CollisionPolicy = 'suffix'
 */
export type CollisionPolicy = 'throw' | 'first' | 'last' | 'suffix' | 'collect'

export function checkPolicy(option: string, policy: CollisionPolicy | undefined): CollisionPolicy {
  return checkChoice(option, policy, ['throw', 'first', 'last', 'suffix', 'collect'])
}

/**
 * The library's one collision policy. Pairs names with values, each name at its first position.
 * Under `'throw'` it calls `failCollision` with the positions of the first two that collide.
 */
export function resolveCollisions<Name>(
  names: readonly Name[],
  values: readonly unknown[],
  policy: CollisionPolicy,
  failCollision: (first: number, second: number) => never,
): Map<Name | string, unknown> {
  const entries = new Map<Name | string, unknown>()
  const taken = new Set<Name | string>(policy === 'suffix' ? names : [])
  const counts = new Map<Name, number>()
  names.forEach((name, index) => {
    const value = values[index]
    let count = (counts.get(name) ?? 0) + 1
    if (count === 1 || policy === 'last') entries.set(name, value)
    else if (policy === 'throw') failCollision(names.indexOf(name), index)
    else if (policy === 'collect') {
      if (count === 2) entries.set(name, [entries.get(name), value])
      else (entries.get(name) as unknown[]).push(value)
    } else if (policy === 'suffix') {
      while (taken.has(`${String(name)}_${count}`)) count++
      entries.set(`${String(name)}_${count}`, value)
    }
    counts.set(name, count)
  })
  return entries
}
