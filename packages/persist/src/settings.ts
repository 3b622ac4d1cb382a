import { expectFunction, typeName, type Selection } from '@bough/core'
import { isVersion } from './format/envelope'
import type { PersistConfig } from './persist-types'
import { problem } from './problem'
import { selectPaths } from './saved-paths'

export interface Settings extends Pick<PersistConfig, 'schema'> {
  readonly selection: Selection
  readonly version: number
  readonly migrations: NonNullable<PersistConfig['migrations']>
  readonly onError: NonNullable<PersistConfig['onError']>
}

const OPTIONS = [
  'name',
  'paths',
  'version',
  'migrations',
  'schema',
  'storage',
  'onError',
  'skipHydration',
  'onRehydrateStorage',
]

/** Refuses a mistake at once, and not on the day when stored data needs the option. */
export function toSettings(config: PersistConfig): Settings {
  if (typeof config?.name !== 'string' || !config.name) {
    refuse('The store has no name', "Pass its key in the storage, as in { name: 'app' }")
  }
  const stray = Object.keys(config).find((key) => !OPTIONS.includes(key))
  if (stray) refuse(`There is no option "${stray}"`, `Use ${OPTIONS.join(', ')}`)

  const { paths = [''], migrations = {}, schema, storage } = config
  if (typeof migrations !== 'object' || !migrations) {
    refuse(`Cannot migrate with ${typeName(migrations)}`, 'Pass { 1: fromVersion0, 2: … }')
  }
  const steps = Object.keys(migrations).map(Number)
  const { version = Math.max(0, ...steps.filter(isVersion)) } = config
  if (!isVersion(version)) refuse(`Cannot use version ${String(version)}`, 'Count up from 0')
  for (const step of steps) {
    if (!isVersion(step) || step < 1 || step > version) {
      const advice = `Key each one by the version it leads to, from 1 to ${version}`
      refuse(`Migration ${step} would never run`, advice)
    }
    expectFunction(migrations[step])
  }
  if (schema !== undefined && typeof schema?.['~standard']?.validate !== 'function') {
    refuse(`Cannot validate with ${typeName(schema)}`, 'Pass a Standard Schema')
  }
  if (storage !== undefined && typeof storage !== 'function' && !isStorage(storage)) {
    refuse(`Cannot store in ${typeName(storage)}`, 'Give it getItem, setItem and removeItem')
  }
  const onError = expectFunction(config.onError ?? ((error: unknown) => console.error(error)))
  return { selection: selectPaths(paths), version, migrations, schema, onError }
}

function isStorage(storage: object): boolean {
  return ['getItem', 'setItem', 'removeItem'].every((method) => method in Object(storage))
}

export function refuse(found: string, advice: string): never {
  throw problem('INVALID_ARGUMENT', `${found}. ${advice}.`)
}
