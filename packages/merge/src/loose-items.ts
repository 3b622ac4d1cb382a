// Goes through what differs between three versions of a tree, and lists the _loose_ items: those that have
// a key, and that some version of their array lacks. Each was added, deleted or moved.
//
// An array is known by its _address_, which is the key of the nearest item around it, and the way from there.
// So an array keeps its address when that item moves.
import type { Key } from '@bough/core'
import {
  ABSENT,
  ARRAY,
  changesBetween,
  childAt,
  createInterner,
  ensure,
  keysOf,
  kindOf,
  MAX_DEPTH,
  type KeyOf,
  type Kind,
} from '@bough/core/internal'
import { hasChangedKey } from './entities'
import { lineUp, lineUpExactly, type Slot } from './line-up'
import { foldLongRuns } from './long-runs'
import type { MergeOptions } from './merge-place'
import type { MergeRules } from './merge-rules'
import { listSides, mapSides, VERSIONS, type List, type Sides, type Version } from './sides'

/** A container in one version of the tree, with those of its children that were looked at. */
export interface Spot {
  readonly value: unknown
  readonly rules: MergeRules
  readonly path: readonly Key[]
  readonly children: Map<Key, Spot>
}

/** The versions of the array at one address. */
export type ListVersions = Partial<Record<Version, List>> & { keyOf?: KeyOf | undefined }

export interface LooseItem {
  readonly spot: Spot
  readonly list: ListVersions
}

export interface LooseItems {
  readonly roots: Sides<Spot>
  /** For each key, the items that have it in each version. */
  readonly byKey: Map<unknown, Sides<LooseItem[]>>
  /** Makes a key that is an object fit for that Map. */
  readonly intern: (key: unknown) => unknown
}

type Spots = Sides<Spot | undefined>

export function findLooseItems(
  sides: Sides<unknown>,
  options: MergeOptions,
  intern: LooseItems['intern'] = createInterner(),
): LooseItems {
  const { rootIsValue = false, newKeys } = options
  const roots = mapSides(sides, (value): Spot => ({
    value,
    rules: options.rules,
    path: [],
    children: new Map(),
  }))
  const byKey: LooseItems['byKey'] = new Map()
  const lists = new Map<string, ListVersions>()
  const numbers = new Map<unknown, number>()
  const numberOf = (key: unknown) => ensure(numbers, intern(key), () => numbers.size)
  const visited = mapSides(sides, () => new Set<unknown>())
  const pending: [address: string, Spots, mayBeReplaced?: boolean][] = [['', roots, rootIsValue]]

  function visitItems(address: string, spots: Spots, list: ListVersions, rules: MergeRules) {
    const whole = mapSides(spots, (spot) => (spot?.value ?? []) as List)
    const { lists: folded, runs, touched, keyOf } = foldLongRuns(whole, { ...options, rules })
    if (!touched.some((items) => items.some(kindOf))) return
    list.keyOf ??= keyOf

    const slots = lineUp(folded, keyOf) ?? lineUpExactly(folded, keyOf)
    const bySlot = new Map<Slot, Partial<Record<Version, Spot>>>()
    for (const version of VERSIONS) {
      let index = 0
      for (const slot of slots[version]) {
        const spot = kindOf(slot[version]) && spotBelow(spots[version], index)
        if (spot) ensure(bySlot, slot, () => ({}))[version] = spot
        index += runs.get(slot[version])?.length ?? 1
      }
    }
    for (const [slot, items] of bySlot) {
      const { value, path } = (items.base ?? items.ours ?? items.theirs)!
      const key = keyOf?.(value)
      // An item without a key goes by its index in the base, which a new one must not take from it.
      const byIndex = `${address}${spots.base && !items.base ? '+' : '/'}${path.at(-1) as number}`
      pending.push([key === undefined ? byIndex : `#${numberOf(key)}`, items as Spots])
      if (key === undefined || !listSides(slot).includes(ABSENT)) continue
      const loose = ensure(byKey, intern(key), () => mapSides(slot, (): LooseItem[] => []))
      for (const version of VERSIONS) {
        if (items[version]) loose[version].push({ spot: items[version], list })
      }
    }
  }

  function visitFields(address: string, spots: Spots, kind: Kind) {
    const { base, ours, theirs } = mapSides(spots, (spot) => spot?.value)
    const keys: (readonly Key[])[] =
      base && ours && theirs
        ? [ours, theirs].map((side) => changesBetween(base, side).keys)
        : [base, ours, theirs].map((value) => (value ? keysOf(kind, value)! : []))
    for (const key of new Set(keys.flat())) {
      const children = mapSides(spots, (spot) => spotBelow(spot, key))
      pending.push([`${address}.${numberOf(key)}`, children, true])
    }
  }

  // The loop also takes what is added to `pending` while it runs.
  for (const [address, all, mayBeReplaced] of pending) {
    const { base, ours, theirs } = mapSides(all, (spot) => spot?.value)
    const first = listSides(all).find((spot) => kindOf(spot?.value))
    if (!first || (base === ours && base === theirs)) continue
    if (first.rules.isAtomic || first.path.length >= MAX_DEPTH) continue
    const kind = kindOf(first.value)!
    const spots = mapSides(all, (spot) => (kindOf(spot?.value) === kind ? spot : undefined))
    const list = kind === ARRAY && ensure(lists, address, (): ListVersions => ({}))
    // Data may be cyclic, so only what is new is entered.
    let isNew = false
    for (const version of VERSIONS.filter((each) => spots[each])) {
      const { value } = spots[version]!
      if (list) list[version] ??= value as List
      isNew ||= !visited[version].has(value)
      visited[version].add(value)
    }
    // The items of another document are not this one's, whatever their keys.
    const newKey = newKeys?.ofKeyAt(first.rules)
    const isReplaced = (side: unknown) =>
      mayBeReplaced && kindOf(side) && hasChangedKey(base, side, first.rules.ofValue, newKey)
    if (!isNew || isReplaced(ours) || isReplaced(theirs)) continue
    if (list) visitItems(address, spots, list, first.rules)
    else visitFields(address, spots, kind)
  }
  return { roots, byKey, intern }
}

function spotBelow(parent: Spot | undefined, key: Key): Spot | undefined {
  const kind = kindOf(parent?.value)
  const value = parent && kind && childAt(kind, parent.value, key)
  if (!parent || !kind || !kindOf(value)) return undefined
  const rules = parent.rules.below(kind, parent.value, key, value)
  const spot = { value, rules, path: [...parent.path, key], children: new Map() }
  parent.children.set(key, spot)
  return spot
}
