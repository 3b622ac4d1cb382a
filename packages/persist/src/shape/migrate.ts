import { kindOf, OBJECT, typeName } from '@bough/core/internal'
import { problem } from '../base/problem'
import { wait, type Task } from '../base/task'
import type { Envelope } from '../format/envelope'
import { trackRemoved } from './removed'
import type { Settings } from './settings'

type Data = Pick<Envelope, 'state' | 'removed'>

export function* migrate(
  name: string,
  { state, removed, version }: Data & { version: number },
  settings: Settings,
): Task<Data> {
  while (version < settings.version) {
    const target = settings.migrate ? settings.version : nextVersion(version, settings)
    try {
      const findMoved = trackRemoved(state, removed)
      state = yield* wait(runMigration(state, version, target, settings))
      if (!canBeLoaded(state, settings)) throw new TypeError(`It returned ${typeName(state)}`)
      removed = findMoved(state)
    } catch (cause) {
      const found = `Cannot migrate "${name}" from version ${version} to ${target}.`
      throw problem('MIGRATION_FAILED', found, cause)
    }
    version = target
  }
  return { state, removed }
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

/** Only the app's own `merge` can make sense of anything but an object. */
export function canBeLoaded(state: unknown, { merge }: Settings): boolean {
  return merge ? state !== undefined : kindOf(state) === OBJECT
}
