// Each key is given the next free slot when it is added. A key index finds the slot of a key, and a slot
// tree holds the entries by slot, which is also their order. Both are immutable and share their
// structure between versions, so changing a value copies a few short arrays of the tree and nothing else.
import { fail, typeName } from '../base/bough-error'
import { isDevelopment } from '../base/development'
import { MAX_NODES } from '../base/limits'
import {
  addKey,
  createIndex,
  findSlot,
  removeKey,
  type EntityKey,
  type KeyIndex,
} from './key-index'
import {
  EMPTY_TREE,
  everyDifference,
  itemAt,
  runsOf,
  treeOf,
  withItem,
  type SlotTree,
} from './slot-tree'

interface Pair<K, V> {
  readonly key: K
  readonly value: V
}

const EMPTY_INDEX = /* @__PURE__ */ createIndex()

/**
 * An immutable Map for many entities, with string or number keys in the order they were added. A write
 * costs about the same at any size, where a plain record or Map is copied whole. Every function and
 * hook can read and write inside it.
 *
 * @example
 * const tasks = EntityMap.from([{ id: 'a', done: false }], 'id')
 * setIn({ tasks }, ['tasks', 'a', 'done'], true).tasks.get('a') // => { id: 'a', done: true }
 * tasks.with('b', { id: 'b', done: false }).without('a').size // => 1
 */
export class EntityMap<K extends string | number = string, V = unknown> implements ReadonlyMap<
  K,
  V
> {
  #index: KeyIndex = EMPTY_INDEX
  #tree: SlotTree<Pair<K, V>> = EMPTY_TREE
  #size = 0
  #nextSlot = 0

  /** As with `new Map(entries)`, a key that comes twice keeps its first position and its last value. */
  constructor(entries?: Iterable<readonly [K, V]> | null) {
    if (entries === undefined || entries === null) return
    this.#fill(entries, (entry, position) => {
      if (Array.isArray(entry)) return { key: entry[0], value: entry[1] }
      const advice = isDevelopment() && 'Pass [key, value] pairs, or use EntityMap.from(list, "id")'
      return fail(
        'INVALID_ARGUMENT',
        [position],
        `Expected a pair, but got ${typeName(entry)}`,
        advice,
      )
    })
  }

  /** Keys a list by a field or by a function. Two items with the same key throw `KEY_COLLISION`. */
  static from<V, K extends string | number>(items: Iterable<V>, by: (item: V) => K): EntityMap<K, V>
  static from<V extends { readonly [Name in Field]: string | number }, Field extends keyof V>(
    items: Iterable<V>,
    by: Field,
  ): EntityMap<V[Field], V>
  static from(items: Iterable<unknown>, by: unknown): EntityMap<EntityKey> {
    if (typeof by !== 'function' && !isEntityKey(by) && typeof by !== 'symbol') {
      const advice = isDevelopment() && 'Pass the name of a field, such as "id", or a function'
      fail('INVALID_ARGUMENT', [], `Cannot key items by ${typeName(by)}`, advice)
    }
    const map = new this<EntityKey>()
    map.#fill(items, (value, position) => {
      const key = typeof by === 'function' ? by(value) : Object(value)[by]
      if (!map.has(key)) return { key, value }
      const found = `The key ${JSON.stringify(key)} comes a second time`
      const advice = isDevelopment() && 'Each item needs a key of its own'
      return fail('KEY_COLLISION', [position], found, advice)
    })
    return map
  }

  get size(): number {
    return this.#size
  }

  has(key: K): boolean {
    return this.#slotOf(key) !== undefined
  }

  get(key: K): V | undefined {
    const slot = this.#slotOf(key)
    return slot === undefined ? undefined : itemAt(this.#tree, slot).value
  }

  /** A version that has this entry. A new key comes last, and a key that is there keeps its position. */
  with(key: K, value: V): EntityMap<K, V> {
    const slot = this.#slotOf(key)
    if (slot !== undefined) {
      const pair = itemAt(this.#tree, slot)
      if (Object.is(pair.value, value)) return this
      const tree = withItem(this.#tree, slot, { key: pair.key, value })
      return this.#version(this.#index, tree, this.#size, this.#nextSlot)
    }
    const pair = { key: checkKey(key, []), value }
    const index = addKey(this.#index, pair.key, this.#nextSlot, false)
    const tree = withItem(this.#tree, this.#nextSlot, pair)
    return this.#version(index, tree, this.#size + 1, this.#nextSlot + 1)
  }

  /** A version that lacks this key. */
  without(key: K): EntityMap<K, V> {
    const slot = this.#slotOf(key)
    if (slot === undefined) return this
    const tree = withItem(this.#tree, slot, undefined)
    return this.#version(removeKey(this.#index, key), tree, this.#size - 1, this.#nextSlot)
  }

  forEach(callback: (value: V, key: K, map: EntityMap<K, V>) => void, thisArg?: unknown): void {
    for (const run of runsOf(this.#tree)) {
      for (const pair of run) if (pair) callback.call(thisArg, pair.value, pair.key, this)
    }
  }

  keys(): ReturnType<ReadonlyMap<K, V>['keys']> {
    return iterate(this.#tree, (pair) => pair.key)
  }

  values(): ReturnType<ReadonlyMap<K, V>['values']> {
    return iterate(this.#tree, (pair) => pair.value)
  }

  entries(): ReturnType<ReadonlyMap<K, V>['entries']> {
    return iterate(this.#tree, (pair): [K, V] => [pair.key, pair.value])
  }

  [Symbol.iterator](): ReturnType<ReadonlyMap<K, V>['entries']> {
    return this.entries()
  }

  /** The entries as a record, which is what `JSON.stringify` and Redux DevTools show. */
  toJSON(): Record<string, V> {
    return Object.fromEntries(this.#contents)
  }

  /** A browser's console lists private getters, so this is also where it shows the entries. */
  get #contents(): Map<K, V> {
    return new Map(this)
  }

  #slotOf(key: unknown): number | undefined {
    return isEntityKey(key) ? findSlot(this.#index, key) : undefined
  }

  /** Fills a map that nobody else has seen, which needs no copies. */
  #fill<Item>(items: Iterable<Item>, toPair: (item: Item, position: number) => Pair<K, V>): void {
    if (typeof items?.[Symbol.iterator] !== 'function') {
      const advice =
        isDevelopment() &&
        'Pass an array or another iterable. For a record, pass Object.entries(record)'
      fail('INVALID_ARGUMENT', [], `Cannot make an EntityMap of ${typeName(items)}`, advice)
    }
    const pairs: Pair<K, V>[] = []
    let position = 0
    for (const item of items) {
      if (position === MAX_NODES) {
        const advice = isDevelopment() && 'The iterable may be endless'
        fail('TOO_LARGE', [], `Over ${MAX_NODES} entities`, advice)
      }
      const { key: given, value } = toPair(item, position)
      const key = checkKey(given, [position])
      const slot = findSlot(this.#index, key)
      if (slot === undefined) this.#index = addKey(this.#index, key, pairs.length, true)
      pairs[slot ?? pairs.length] = { key, value }
      position++
    }
    this.#tree = treeOf(pairs)
    this.#size = pairs.length
    this.#nextSlot = pairs.length
  }

  #version(index: KeyIndex, tree: SlotTree<Pair<K, V>>, size: number, nextSlot: number) {
    // A subclass keeps its class, but its constructor may want other arguments, so it is not called.
    const version: EntityMap<K, V> =
      this.constructor === EntityMap
        ? new EntityMap()
        : Reflect.construct(EntityMap, [], this.constructor)
    version.#index = index
    version.#tree = tree
    version.#size = size
    version.#nextSlot = nextSlot
    return version
  }

  /** The keys that differ from those of an earlier version, or `undefined` if an entry has moved. */
  protected 'bough.changedKeys'(before: EntityMap<K, V>): K[] | undefined {
    // A map from the library's other copy, ESM or CommonJS, has private fields of its own.
    if (!(before instanceof EntityMap)) return undefined
    const keys: K[] = []
    const keepsOrder = everyDifference(before.#tree, this.#tree, (old, next) => {
      if (old && next && old.key === next.key) {
        if (!Object.is(old.value, next.value)) keys.push(old.key)
        return true
      }
      if (old) keys.push(old.key)
      if (next) keys.push(next.key)
      const hasMoved = (old && this.has(old.key)) || (next && before.has(next.key))
      return !hasMoved
    })
    return keepsOrder ? keys : undefined
  }
}

type Inspect = (value: unknown, options: object) => string

// Node's console calls this method. It is added here so that it stays out of the public type.
Object.defineProperty(EntityMap.prototype, Symbol.for('nodejs.util.inspect.custom'), {
  value(this: EntityMap, depth: number | null, options: object, inspect: Inspect): string {
    if (depth !== null && depth < 0) return '[EntityMap]'
    return `Entity${inspect(new Map(this), { ...options, depth })}`
  },
})

function* iterate<Item, Result>(
  tree: SlotTree<Item>,
  read: (item: Item) => Result,
): Generator<Result, undefined> {
  for (const run of runsOf(tree)) {
    for (let index = 0; index < run.length; index++) {
      const item = run[index]
      if (item) yield read(item)
    }
  }
}

function isEntityKey(key: unknown): key is EntityKey {
  return typeof key === 'string' || (typeof key === 'number' && !Number.isNaN(key))
}

/** As in a Map, -0 is stored as 0. */
function checkKey<K>(key: K, path: readonly number[]): K {
  if (isEntityKey(key)) return key === 0 ? (0 as K) : key
  const found = `The key of an entity must be a string or a number, but got ${typeName(key)}`
  const advice = isDevelopment() && 'The item may lack its id, or the field has another name'
  return fail('INVALID_ARGUMENT', path, found, advice)
}
