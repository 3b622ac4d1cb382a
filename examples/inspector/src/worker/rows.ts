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

/** The part of a list that lies directly below one open row. `next` moves on as it is listed. */
interface Span {
  id: string
  at: (index: number) => Item
  from: number
  next: number
  to: number
}

// A longer list is split into ranges, and those into ranges again. So opening a row adds few rows,
// where a million of them would pass the greatest height that browsers give an element.
const RANGE = 100

/** Flattens the open part of the trees below `roots`. Nothing that is closed is visited. */
export function listRows(roots: Entry[], scope: string, isOpen: IsOpen): Row[] {
  const rows: Row[] = []
  // A stack of its own, since a worker's call stack is too small for the deepest files.
  const stack = [spanOfRoots(roots, scope)]

  for (let span = stack[0]; span; span = stack.at(-1)) {
    const { from, next, to } = span
    if (next >= to) {
      stack.pop()
      continue
    }
    let step = 1
    while (to - from > step * RANGE) step *= RANGE
    span.next = Math.min(next + step, to)
    const place = {
      level: stack.length,
      position: (next - from) / step + 1,
      siblings: Math.ceil((to - from) / step),
    }

    if (step > 1) {
      const id = `${span.id}#${next}+${step}`
      const label = `${formatNumber(next)} … ${formatNumber(span.next - 1)}`
      const open = isOpen(id, next === from, rows.length)
      rows.push({ id, label, summary: '', kind: 'range', isOpen: open, ...place })
      if (open) stack.push({ ...span, from: next, next, to: span.next })
    } else {
      const item = span.at(next)
      const { id, label, path, value } = item
      const below = spanOfChildren(item)
      const open = below.to > 0 ? isOpen(id, path.length === 0, rows.length) : undefined
      const summary = summarize(value)
      rows.push({ id, label, summary, kind: kindOf(value), path, isOpen: open, ...place })
      if (open) stack.push(below)
    }
  }
  return rows
}

function spanOfRoots(roots: Entry[], scope: string): Span {
  const at = (index: number): Item => {
    const root = roots[index]!
    return { ...root, id: `${scope}@${index}`, label: shorten(formatPath(root.path)) || 'root' }
  }
  return { id: scope, at, from: 0, next: 0, to: roots.length }
}

function spanOfChildren({ id, path, value }: Item): Span {
  const children = childrenOf(value)
  const at = (index: number): Item => {
    const [key, child] = children.at(index)
    const label = key === '' ? '""' : shorten(String(key))
    return { id: `${id}/${JSON.stringify(key)}`, label, path: [...path, key], value: child }
  }
  return { id, at, from: 0, next: 0, to: children.count }
}
