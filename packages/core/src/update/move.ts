import { fail } from '../bough-error'
import { kindOf } from '../container/kind'
import { ABSENT } from '../container/read'
import { lookup, resolvePath } from '../path/lookup'
import type { Segment } from '../path/segment'
import type { Draft } from './draft'
import { insertAt } from './insert'
import { REMOVE } from './remove-marker'
import { write } from './write'

/** Inserts into an array, and sets in any other container. The value ends up at `path`. */
export function add(draft: Draft, path: readonly Segment[], value: unknown): void {
  const parentPath = path.slice(0, -1)
  const parent = lookup(draft.root, parentPath, draft.locate)
  const last = path.at(-1)
  if (last === undefined || !Array.isArray(parent)) {
    draft.root = write(draft.root, path, value, undefined, draft)
    return
  }
  // The array grows by one, so -1 is the place after today's last item.
  const position =
    last === -1 ? parent.length : typeof last === 'number' && last < 0 ? last + 1 : last
  insertAt(draft, parentPath, position, [value])
}

export function move(draft: Draft, from: readonly Segment[], to: readonly Segment[]): void {
  const source = resolvePath(draft.root, from, draft.locate)
  const target = resolvePath(draft.root, to, draft.locate)
  const value = lookup(draft.root, source)
  if (value === ABSENT) fail('NOT_FOUND', from, 'Nothing to move', 'Check with hasIn first')
  if (startsWith(draft.root, target, source)) {
    if (target.length === source.length) return
    fail('INVALID_PATH', to, 'Cannot move a value into itself', 'Pick a place outside it')
  }

  // A key that is put back loses its position, so a bad target must be found before it is removed.
  if (!Array.isArray(lookup(draft.root, source.slice(0, -1)))) {
    const rehearsal: Draft = { ...draft, edit: (_kind, container) => container }
    write(draft.root, source, REMOVE, undefined, rehearsal)
    add(rehearsal, to, value)
  }
  draft.root = write(draft.root, source, REMOVE, undefined, draft)
  try {
    add(draft, to, draft.release(value))
  } catch (error) {
    // The caller may catch this and go on with the draft.
    add(draft, source, value)
    throw error
  }
}

/** Compares resolved paths. A number and its digits are one key, except in a Map or the like. */
function startsWith(root: unknown, path: readonly Segment[], start: readonly Segment[]): boolean {
  return start.every((a, depth) => {
    const b = path[depth]
    if (a === b) return true
    const isSameText = typeof a === 'number' ? `${a}` === b : typeof b === 'number' && a === `${b}`
    return isSameText && typeof kindOf(lookup(root, start.slice(0, depth))) !== 'object'
  })
}
