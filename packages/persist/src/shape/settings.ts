import type { StandardSchema } from '@bough/core'
import {
  compilePatterns,
  expectFunction,
  expectOptions,
  fail,
  isDevelopment,
  kindOf,
  OBJECT,
  typeName,
  type Advice,
  type Matcher,
  type PathTree,
} from '@bough/core/internal'
import { compileMergeRules, type MergeRules } from '@bough/merge'
import type { PersistConfig } from '../base/persist-types'
import type { Codecs } from '../format/codecs'
import { isVersion } from '../format/envelope'
import { selectPaths } from './paths'

export type Schema = StandardSchema['~standard']

/** A `PersistConfig` that has been checked, with its defaults. */
export interface Settings {
  readonly selection: PathTree
  readonly omitted: Matcher
  readonly whole: Matcher
  readonly keyRules: MergeRules
  readonly version: number
  readonly migrations: NonNullable<PersistConfig['migrations']>
  readonly migrate: PersistConfig['migrate']
  readonly schema: Schema | undefined
  readonly codecs: Codecs
  readonly partialize: PersistConfig['partialize']
  readonly merge: PersistConfig['merge']
  readonly saveDelay: number
  readonly onError: NonNullable<PersistConfig['onError']>
}

const OPTIONS: readonly (keyof PersistConfig)[] = [
  'name',
  'paths',
  'partialize',
  'merge',
  'omit',
  'whole',
  'by',
  'atomic',
  'version',
  'migrations',
  'migrate',
  'schema',
  'codecs',
  'storage',
  'saveDelay',
  'onError',
  'skipHydration',
  'onRehydrateStorage',
]

/** A longer time makes `setTimeout` fire at once. */
const LONGEST_DELAY = 2 ** 31 - 1

/** Refuses a mistake at once, and not on the day when stored data needs the option. */
export function toSettings(config: PersistConfig): Settings {
  if (typeof config?.name !== 'string' || !config.name) {
    failOption(
      'The store has no name',
      isDevelopment() && "Pass its key in the storage, as in { name: 'app' }",
    )
  }
  const { partialize, merge, onRehydrateStorage } = expectOptions(config, OPTIONS)
  for (const option of [partialize, merge, config.migrate, onRehydrateStorage])
    if (option !== undefined) expectFunction(option)
  if (partialize && config.paths)
    failOption('There are both "partialize" and "paths"', isDevelopment() && 'Keep one')

  const { paths = [''], omit = [], whole = [], schema, storage, saveDelay = 0 } = config
  for (const [option, list] of Object.entries({ paths, omit, whole })) {
    if (!Array.isArray(list))
      failOption(
        `The option "${option}" is not a list`,
        isDevelopment() && "Pass one, as in ['a.b']",
      )
  }
  checkStorage('storage', storage)
  const standard = schema?.['~standard']
  if (schema !== undefined && typeof standard?.validate !== 'function') {
    failOption(
      `Cannot validate with ${typeName(schema)}`,
      isDevelopment() && 'Pass a Standard Schema',
    )
  }
  if (typeof saveDelay !== 'number' || !(saveDelay >= 0 && saveDelay <= LONGEST_DELAY)) {
    failOption(
      `Cannot use saveDelay ${typeof saveDelay === 'number' ? saveDelay : `of type ${typeName(saveDelay)}`}`,
      isDevelopment() && 'Pass a time in milliseconds, from 0',
    )
  }
  const omitted = compilePatterns(omit)
  if (omitted.isMatch)
    failOption(
      'A pattern in "omit" matches the whole state',
      isDevelopment() && 'Name a part of it',
    )
  const codecs = checkCodecs(config.codecs ?? {})
  return {
    ...checkVersions(config),
    selection: selectPaths(paths),
    omitted,
    whole: compilePatterns(whole),
    keyRules: compileMergeRules(config.by, config.atomic),
    schema: standard,
    codecs,
    partialize,
    merge,
    saveDelay,
    onError: expectFunction(config.onError ?? ((error: unknown) => console.error(error))),
  }
}

function checkVersions(
  config: PersistConfig,
): Pick<Settings, 'version' | 'migrations' | 'migrate'> {
  const { migrations = {}, migrate } = config
  if (typeof migrations !== 'object' || !migrations) {
    const advice = isDevelopment() && 'Pass { 1: fromVersion0, 2: … }, or one function as "migrate"'
    failOption(`Cannot migrate with ${typeName(migrations)}`, advice)
  }
  if (migrate && config.migrations)
    failOption('There are both "migrate" and "migrations"', isDevelopment() && 'Keep one')
  const targets = Object.keys(migrations).map(Number)
  const { version = Math.max(0, ...targets.filter(isVersion)) } = config
  if (!isVersion(version))
    failOption(`Cannot use version ${String(version)}`, isDevelopment() && 'Pass a number')
  for (const target of targets) {
    if (!(target > 0 && target <= version)) {
      const advice =
        isDevelopment() && `Key each one by the version it leads to, above 0 and up to ${version}`
      failOption(`Migration ${target} would never run`, advice)
    }
    expectFunction(migrations[target])
  }
  return { version, migrations, migrate }
}

function checkCodecs(codecs: NonNullable<PersistConfig['codecs']>): Codecs {
  const advice = isDevelopment() && 'Pass them by name, as in { Money: { is, save, load } }'
  if (kindOf(codecs) !== OBJECT) failOption(`Cannot use ${typeName(codecs)} as codecs`, advice)
  for (const [name, codec] of Object.entries(codecs)) {
    for (const method of ['is', 'save', 'load'] as const) {
      if (typeof codec?.[method] !== 'function') {
        failOption(`The codec "${name}" has no function "${method}"`, advice)
      }
    }
  }
  return new Map(Object.entries(codecs))
}

export function checkStorage(option: string, storage: PersistConfig['storage']): void {
  if (storage === undefined || typeof storage === 'function') return
  if (['getItem', 'setItem', 'removeItem'].every((method) => method in Object(storage))) return
  const advice = isDevelopment() && 'Give it getItem, setItem and removeItem'
  failOption(`Cannot store in ${typeName(storage)}, the option "${option}"`, advice)
}

export function failOption(found: string, advice: Advice): never {
  return fail('INVALID_ARGUMENT', [], found, advice)
}
