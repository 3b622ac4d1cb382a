import { formatPath, type Entry, type Key } from 'bough'
import { formatNumber, shorten } from '../format'
import { childrenOf, kindOf, summarize, type Kind } from './values'

/** One line of the tree. It holds no part of the document, so it is cheap to send to the page. */
export interface Row {
  id: string
  label: string
  summary: string
  kind: Kind | 'range'
  /** A range has none. */
  path?: Key[]
  /** Left out where there is nothing to open. */
  isOpen?: boolean
  level: number
  position: number
  siblings: number
}

/** Decides whether a row is open. `listed` is the number of rows above it. */
export type IsOpen = (id: string, byDefault: boolean, listed: number) => boolean

interface Item extends Entry {
  id: string
  label: string
}

interface List {
  id: string
  at: (index: number) => Item
}

// A longer list is split into ranges, and those into ranges again. So opening a row adds at most
// this many, where a million rows would pass the greatest height that browsers give an element.
const RANGE = 100

/** Flattens the open part of the trees below `roots`. Nothing that is closed is visited. */
export function listRows(roots: Entry[], scope: string, isOpen: IsOpen): Row[] {
  const rows: Row[] = []

  function addList(list: List, from: number, to: number, level: number) {
    let step = 1
    while (to - from > step * RANGE) step *= RANGE
    const siblings = Math.ceil((to - from) / step)
    for (let position = 1, start = from; start < to; position++, start += step) {
      const place = { level, position, siblings }
      if (step === 1) addItem(list.at(start), place)
      else addRange(list, start, Math.min(start + step, to), step, place)
    }
  }

  function addRange(list: List, from: number, to: number, step: number, place: Place) {
    const id = `${list.id}#${from}+${step}`
    const label = `${formatNumber(from)} … ${formatNumber(to - 1)}`
    const open = isOpen(id, place.position === 1, rows.length)
    rows.push({ id, label, summary: '', kind: 'range', isOpen: open, ...place })
    if (open) addList(list, from, to, place.level + 1)
  }

  function addItem({ id, label, path, value }: Item, place: Place) {
    const children = childrenOf(value)
    const open = children.count > 0 ? isOpen(id, path.length === 0, rows.length) : undefined
    const summary = summarize(value)
    rows.push({ id, label, summary, kind: kindOf(value), path, isOpen: open, ...place })
    if (!open) return
    const at = (index: number): Item => {
      const [key, child] = children.at(index)
      const name = key === '' ? '""' : shorten(String(key))
      return { id: childId(id, key), label: name, path: [...path, key], value: child }
    }
    addList({ id, at }, 0, children.count, place.level + 1)
  }

  const rootAt = (index: number): Item => {
    const root = roots[index]!
    return { ...root, id: `${scope}@${index}`, label: shorten(formatPath(root.path)) || 'root' }
  }
  addList({ id: scope, at: rootAt }, 0, roots.length, 1)
  return rows
}

type Place = Pick<Row, 'level' | 'position' | 'siblings'>

const childId = (parent: string, key: string | number) => `${parent}/${JSON.stringify(key)}`
