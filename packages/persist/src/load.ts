import type { BoughError } from '@bough/core'
import { kindOf, OBJECT, printPath, typeName } from '@bough/core/internal'
import type { Revision } from './backend'
import type { Contents, Envelope } from './format/envelope'
import { problem, toErrorPath } from './problem'
import { withoutOmitted } from './saved/data-filter'
import { fillDefaults } from './saved/fill'
import { pickSelected } from './saved/paths'
import { lacksLastKey, trackRemoved, withoutRemoved } from './saved/removed'
import { applySchema } from './schema'
import type { Settings } from './settings'
import type { StorageAccess } from './storage-access'
import { wait, type Task } from './task'

/** What a key held, as far as that can be told without knowing the store. */
export type Reading =
  | { readonly kind: 'failed'; readonly error: BoughError }
  | { readonly kind: 'missing'; readonly revision: Revision }
  | { readonly kind: 'refused'; readonly revision: Revision; readonly error: BoughError }
  /** The state is migrated, and the version is the one that it was stored with. */
  | { readonly kind: 'parsed'; readonly revision: Revision; readonly envelope: Envelope }

export function* read(access: StorageAccess, name: string, settings: Settings): Task<Reading> {
  try {
    return yield* interpret(name, yield* access.read(name), settings)
  } catch (error) {
    return { kind: 'failed', error: error as BoughError }
  }
}

export function* interpret(name: string, revision: Revision, settings: Settings): Task<Reading> {
  if (revision.id === null) return { kind: 'missing', revision }
  try {
    const envelope = revision.parse(name, settings)
    return { kind: 'parsed', revision, envelope: yield* migrate(name, envelope, settings) }
  } catch (error) {
    return { kind: 'refused', revision, error: error as BoughError }
  }
}

function* migrate(name: string, envelope: Envelope, settings: Settings): Task<Envelope> {
  let { state, removed, version } = envelope
  while (version < settings.version) {
    const target = settings.migrate ? settings.version : nextVersion(version, settings)
    try {
      const findMoved = trackRemoved(state, removed)
      state = yield* wait(runMigration(state, version, target, settings))
      if (kindOf(state) !== OBJECT) throw new TypeError(`It returned ${typeName(state)}`)
      removed = findMoved(state)
    } catch (cause) {
      const found = `Cannot migrate "${name}" from version ${version} to ${target}.`
      throw problem('MIGRATION_FAILED', found, cause)
    }
    version = target
  }
  return { ...envelope, state, removed }
}

/** No whole number is skipped, since a gap is more likely a forgotten migration than an intention. */
function nextVersion(from: number, { migrations, version }: Settings): number {
  const later = Object.keys(migrations)
    .map(Number)
    .filter((target) => target > from)
  return Math.min(Math.floor(from) + 1, version, ...later)
}

function runMigration(state: unknown, from: number, target: number, settings: Settings): unknown {
  if (settings.migrate) return settings.migrate(state, from)
  const migration = settings.migrations[target]
  if (!migration) throw new TypeError(`migrations[${target}] is missing`)
  return migration(state)
}

/** The saved part as the store is to hold it: with its defaults, and checked by the schema. */
export function* restore(
  name: string,
  { state: stored, removed, origin, stamps }: Envelope,
  defaults: unknown,
  { selection, omitted, whole, schema, keyRules }: Settings,
): Task<Contents> {
  let state = stored
  try {
    state = withoutOmitted(pickSelected(state, selection), omitted)
    state = fillDefaults(state, withoutRemoved(defaults, removed), whole)
  } catch (cause) {
    throw problem('UNREADABLE_DATA', `Cannot load the data stored as "${name}".`, cause)
  }
  if (schema) state = pickSelected(yield* applySchema(name, schema, state, keyRules), selection)
  return { state, removed: removed.filter((path) => lacksLastKey(state, path)), origin, stamps }
}

/** The error for the values that had to be left out of an entry, if there are any. */
export function describeLost(name: string, { lost }: Envelope): BoughError | undefined {
  const [first] = lost
  if (!first) return undefined
  const path = toErrorPath(first.path)
  const others = lost.length > 1 ? ` and ${lost.length - 1} more` : ''
  const found = `Cannot read the value at ${printPath(path)}${others} in "${name}". The rest is loaded.`
  return Object.assign(problem('UNREADABLE_DATA', found, first.cause), { path })
}
