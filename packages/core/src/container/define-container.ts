import { fail, typeName } from '../base/bough-error'
import { isDevelopment } from '../base/development'
import { customKinds, type ContainerOps } from './kind'
import type { OpsFor } from './ops-types'

const OPERATIONS = ['keys', 'has', 'get', 'set', 'remove'] as const

/**
 * Makes a class and its subclasses a container for every function and for subscriptions. Call it
 * once, before the class is used in state.
 *
 * @example
 * defineContainer(Immutable.Map, {
 *   keys: (map) => map.keys(),
 *   has: (map, key) => map.has(key),
 *   get: (map, key) => map.get(key),
 *   set: (map, key, value) => map.set(key, value),
 *   remove: (map, key) => map.delete(key),
 * })
 */
export function defineContainer<Container>(
  Class: (abstract new (...args: never[]) => Container) | ((...args: never[]) => Container),
  ops: NoInfer<OpsFor<Container>>,
): void
export function defineContainer<Container>(
  Class: (abstract new (...args: never[]) => Container) | ((...args: never[]) => Container),
  ops: ContainerOps<Container, never, never>,
): void {
  const prototype: unknown = typeof Class === 'function' ? Class.prototype : undefined
  if (
    !prototype ||
    prototype === Object.prototype ||
    Class === (Map as unknown) ||
    isArray(prototype)
  ) {
    const found = `Cannot define ${typeof Class === 'function' ? Class.name : typeName(Class)} as a container`
    const advice = isDevelopment() && 'Pass a class other than Object, Map or a kind of Array'
    fail('INVALID_ARGUMENT', [], found, advice)
  }
  for (const name of OPERATIONS) {
    if (typeof ops?.[name] === 'function') continue
    const found = `The container ${Class.name} has no "${name}" function`
    const advice = isDevelopment() && `Give it all of ${OPERATIONS.join(', ')}`
    fail('INVALID_ARGUMENT', [], found, advice)
  }
  if (!['undefined', 'function'].includes(typeof ops.changedKeys)) {
    const found = `The "changedKeys" of the container ${Class.name} is not a function`
    fail('INVALID_ARGUMENT', [], found, isDevelopment() && 'Give a function, or leave it out')
  }
  customKinds.set(prototype, ops)
}

function isArray(prototype: unknown): boolean {
  return prototype === Array.prototype || prototype instanceof Array
}
