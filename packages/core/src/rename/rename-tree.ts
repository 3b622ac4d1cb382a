import { fail } from '../bough-error'
import { copyOf } from '../container/copy'
import { kindOf, OBJECT, type Kind } from '../container/kind'
import { put } from '../container/put'
import { hasKey, keysOf, sizeOf, valueAt } from '../container/read'
import { emptyLike } from '../container/rebuild'
import type { Key } from '../path/segment'
import { advance, startCursor, type Cursor } from '../pattern/cursor'
import type { AnyPattern } from '../pattern/pattern'
import { toSteps } from '../pattern/to-steps'
import { Trail } from '../traverse/trail'
import { checkPolicy, resolveCollisions, type CollisionPolicy } from './collisions'

/**
 * Options of `renameKeys` and the key-case functions.
 *
 * @example
 * const options: RenameOptions = { deep: true, onCollision: 'last', skip: ['headers.**'] }
 */
export interface RenameOptions {
  /** Whether to rename at every depth. Off for `renameKeys`, on for the key-case functions. */
  readonly deep?: boolean | undefined
  /** What to do when two keys get the same name. The default is `'throw'`. */
  readonly onCollision?: CollisionPolicy | undefined
  /** Patterns, on the old keys, of the places that keep their key. `'a.**'` spares a subtree. */
  readonly skip?: readonly AnyPattern[] | undefined
}

/** Gives a key's new name. The key's own path is `trail.path` up to and including `depth`. */
export type Rename = (key: string, kind: Kind, depth: number, trail: Trail) => string

interface Job {
  readonly rename: Rename
  readonly deep: boolean
  readonly policy: CollisionPolicy
  readonly trail: Trail
}

export function renameTree(
  value: unknown,
  rename: Rename,
  deep: boolean,
  { onCollision, skip = [] }: RenameOptions = {},
): unknown {
  if (!Array.isArray(skip)) {
    fail('INVALID_ARGUMENT', [], 'The skip option is not a list', "Pass patterns, as in ['a.**']")
  }
  const job = { rename, deep, policy: checkPolicy(onCollision), trail: new Trail() }
  return renameNode(value, 0, skip.length > 0 ? startCursor(skip.map(toSteps)) : undefined, job)
}

function renameNode(node: unknown, depth: number, skip: Cursor | undefined, job: Job): unknown {
  const kind = kindOf(node)
  if (!kind || skip?.matchesAll) return node
  const keys = keysOf(kind, node)
  const size = sizeOf(node, keys)
  job.trail.enter(node, depth, size)

  let names = keys
  let values: unknown[] | undefined
  for (let index = 0; index < size; index++) {
    const key = keys ? keys[index]! : index
    const child = valueAt(kind, node, key)
    const below = skip?.isOpen ? advance(skip, kind, node, key, child) : undefined
    job.trail.path[depth] = key
    if (typeof key === 'string' && !(below && below.matched >= 0)) {
      const name = job.rename(key, kind, depth, job.trail)
      if (name !== key) (names === keys ? (names = keys!.slice()) : names!)[index] = name
    }
    if (!job.deep || typeof child !== 'object') continue
    const next = renameNode(child, depth + 1, below, job)
    if (next !== child) (values ??= (keys ? [] : copyOf(kind, node)) as unknown[])[index] = next
  }
  if (!keys) return values ?? node
  return values || names !== keys ? assemble(kind, node, keys, names!, values, depth, job) : node
}

/** Builds the renamed container. `changed` holds the new children, at their positions. */
function assemble(
  kind: Kind,
  node: unknown,
  keys: readonly Key[],
  names: readonly Key[],
  changed: readonly unknown[] | undefined,
  depth: number,
  { policy, trail }: Job,
): unknown {
  const valueOf = (index: number) => changed?.[index] ?? valueAt(kind, node, keys[index]!)
  let result = emptyLike(kind, node)
  let index = 0
  for (; index < keys.length && !hasKey(kind, result, names[index]!); index++) {
    result = put(kind, result, names[index]!, valueOf(index))
  }
  if (index === keys.length) return result

  const values = keys.map((_, at) => valueOf(at))
  const entries = resolveCollisions(names, values, policy, (first, second) => {
    const [a, b, name] = [keys[first], keys[second], names[first]].map((key) => JSON.stringify(key))
    const found = `The keys ${a} and ${b} both become ${name}`
    return fail('KEY_COLLISION', trail.path.slice(0, depth), found, 'Set onCollision, or skip one')
  })
  result = emptyLike(kind, node)
  for (const [name, value] of entries) result = put(kind, result, name, value)
  return result
}

/** Renames the keys of objects at every depth. The keys of a Map are data, and stay. */
export function convertKeys(
  value: unknown,
  convert: (key: string) => string,
  options: RenameOptions | undefined,
): unknown {
  const rename: Rename = (key, kind) => (kind === OBJECT ? convert(key) : key)
  return renameTree(value, rename, options?.deep ?? true, options)
}
