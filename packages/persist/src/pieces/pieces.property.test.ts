import { EntityMap, isEqual } from '@bough/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { memoryStorage, open } from '../../test-support/apps'
import { codecs, Money } from '../../test-support/format-sample'
import {
  deleteDatabase,
  expectSoundEntry,
  inPiecesOf,
  load,
  stubIndexedDb,
} from '../../test-support/pieces'

stubIndexedDb()

type Entries = [unknown, unknown][]

/** Each kind of container, made from entries. A list drops the keys. */
const KINDS: ((entries: Entries) => object)[] = [
  (entries) => entries.map(([, value]) => value),
  (entries) => new Set(entries.map(([, value]) => value)),
  (entries) => Object.fromEntries(entries),
  (entries) => Object.setPrototypeOf(Object.fromEntries(entries), null),
  (entries) => new Map(entries),
  (entries) => new EntityMap(entries.map(([key, value]) => [String(key), value])),
]

function kindOf(value: unknown): number {
  if (Array.isArray(value)) return 0
  if (typeof value !== 'object' || !value) return -1
  const prototypes = [Set.prototype, Object.prototype, null, Map.prototype, EntityMap.prototype]
  const index = prototypes.indexOf(Object.getPrototypeOf(value))
  return index < 0 ? -1 : index + 1
}

function entriesOf(container: object): Entries {
  if (kindOf(container) < 2) return [...[...(container as unknown[])].entries()]
  if (kindOf(container) > 3) return [...(container as Map<unknown, unknown>)]
  return Reflect.ownKeys(container).map((key) => [key, Reflect.get(container, key)])
}

let dates = 0
const key = fc.oneof(
  fc.nat(30),
  fc.constantFrom('$', '__proto__', 'id', 'a', 'b', 'k'.repeat(50), Symbol.for('s')),
  fc.constant(0).map(() => new Date(++dates)),
)
const leaf = fc.oneof(
  fc.constantFrom(0, -0, 0, NaN, '', null, undefined, true, 7n, '{"$":["Pieces","List",1]}'),
  fc.string({ unit: 'binary', maxLength: 90, size: 'max' }),
  fc.nat(),
  fc.uint8Array({ maxLength: 60, size: 'max' }),
  fc.bigInt().map((cents) => new Money(cents)),
)
const containerOf = (child: fc.Arbitrary<unknown>, maxLength: number) =>
  fc
    .tuple(fc.constantFrom(...KINDS), fc.array(fc.tuple(key, child), { maxLength, size: 'max' }))
    .map(([make, entries]) => make(entries))
const small = fc.oneof(leaf, containerOf(leaf, 6))
const large = containerOf(fc.oneof(small, containerOf(small, 8)), 20)

const edit = fc.record({
  way: fc.array(fc.nat(), { maxLength: 2 }),
  verb: fc.nat(7),
  at: fc.nat(),
  key,
  value: small,
})
type Edit = typeof edit extends fc.Arbitrary<infer Value> ? Value : never

function apply(container: object, change: Edit): object {
  const { way, verb, value } = change
  const entries = entriesOf(container)
  const at = (way[0] ?? change.at) % Math.max(1, entries.length)
  const [ownKey = change.key, child] = entries[at] ?? []
  const set = (next: unknown) =>
    container instanceof EntityMap
      ? container.with(String(ownKey), next)
      : make(entries.toSpliced(at, 1, [ownKey, next]))
  const make = KINDS[kindOf(container)]!
  if (way.length > 0 && kindOf(child) >= 0) {
    return set(apply(child as object, { ...change, way: way.slice(1) }))
  }
  const verbs = [
    () => set(value),
    () => make(entries.toSpliced(at, 0, [change.key, value])),
    () => make([...entries, [change.key, value]]),
    () =>
      container instanceof EntityMap ? container.without(ownKey) : make(entries.toSpliced(at, 1)),
    () => make([...entries.slice(at), ...entries.slice(0, at)]),
    () => make(entries.slice(0, at)),
    // One object in two places.
    () => make([[change.key, child], ...entries]),
    () => KINDS[change.at % KINDS.length]!(entries),
  ]
  return verbs[verb]!()
}

/** The text of a state in a storage of whole texts. It tells order, -0 and prototypes apart. */
function textOf(state: object): string {
  const storage = memoryStorage()
  open({}, storage, { codecs }).set(state)
  return storage.getItem('app')!.replace(/^.*?"state":/, '')
}

test('after any edits to any containers, a reload equals the state, and the pieces are exactly those needed', async () => {
  const step = fc.record({ edit, next: fc.nat(9) })
  const property = fc.asyncProperty(
    fc.constantFrom(1, 12, 60, 300),
    large,
    fc.array(step, { minLength: 3, maxLength: 12 }),
    async (size, data, steps) => {
      await deleteDatabase()
      const start = () =>
        load({ data: [] as object }, inPiecesOf(size), { codecs, whole: ['data'] })
      const tabs = [await start(), await start()]
      const earlier = [data]
      await tabs[0]!.save({ data, count: 0 })
      for (const [count, { edit, next }] of steps.entries()) {
        const tab = tabs[0]!
        const now = next === 0 ? earlier[edit.at % earlier.length]! : apply(tab.get().data, edit)
        earlier.push(now)
        // Equal data in another form is no edit, and so is not saved.
        if (!isEqual(now, tab.get().data)) await tab.save({ data: now, count })
        if (next === 1) tabs[0] = await start()
        if (next === 2) await tab.store.persist.rehydrate()
        if (next === 3) await tabs.reverse()[0]!.store.persist.rehydrate()
        // The other tab reads only the new pieces, and writes on top of them.
        if (next > 7) await tabs[1]!.save({ [`other ${count}`]: count })
        await expectSoundEntry()
        const reloaded = await start()
        expect(textOf({ data: reloaded.get().data, x: 1 })).toBe(
          textOf({ data: tabs[0]!.get().data, x: 1 }),
        )
        expect([...reloaded.errors, ...tab.errors]).toEqual([])
      }
      const joined = memoryStorage({ app: (await inPiecesOf(size).getItem('app'))! })
      const { data: fromText } = open({ data: [] }, joined, { codecs }).store.getState()
      expect(textOf({ data: fromText, x: 1 })).toBe(textOf({ data: tabs[0]!.get().data, x: 1 }))
    },
  )
  await fc.assert(property, { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns! / 3) })
})
