import type { Store } from '../source/source-types'
import { needsThis } from '../source/store-assumptions'

/** Gives a hook the members of its store, as zustand's `create` does. */
export function copyMembers(store: Store<unknown>, hook: object): void {
  // The functions stay the same ones where they can, so that the hook shares the store's router.
  const mustBind = needsThis(store)
  for (const key of memberKeys(store)) {
    const member: unknown = Reflect.get(store, key)
    const value: unknown = mustBind && typeof member === 'function' ? member.bind(store) : member
    const field =
      typeof member === 'function'
        ? { value, writable: true }
        : { get: () => Reflect.get(store, key) }
    Object.defineProperty(hook, key, { ...field, enumerable: true, configurable: true })
  }
}

/** The store's own fields, and the methods of its class. */
function memberKeys(store: object): (string | symbol)[] {
  const keys = Reflect.ownKeys({ ...store })
  if (typeof store === 'function') return keys
  let prototype: object | null = Object.getPrototypeOf(store)
  while (prototype && Object.getPrototypeOf(prototype)) {
    keys.push(...Reflect.ownKeys(prototype).filter((key) => key !== 'constructor'))
    prototype = Object.getPrototypeOf(prototype)
  }
  return keys
}
