import type { BoughError } from '@bough/core'
import { printPath } from '@bough/core/internal'
import { problem, toErrorPath } from '../base/problem'
import type { Task } from '../base/task'
import type { Contents, Envelope } from '../format/envelope'
import { withoutOmitted } from '../tree/omit'
import type { Tree } from '../tree/tree'
import { fillDefaults } from './fill'
import { canBeLoaded, migrate } from './migrate'
import { pickSelected } from './paths'
import { lacksLastKey, withoutRemoved } from './removed'
import type { SavedPart } from './saved-part'
import { applySchema } from './schema'

/** An entry as a storage has given it. */
export interface Parsed extends Envelope {
  /** The trees whose pieces may serve again. The source of the first one is shaped like the state. */
  readonly earlier: readonly Tree[]
  /** Whether some of its objects were not decoded, but are those of an earlier tree. */
  readonly isLent?: boolean
}

export interface Loaded {
  readonly contents: Contents<Tree>
  /** What had to be left out. */
  readonly error: BoughError | undefined
}

/**
 * Migrates an entry, gives it its defaults and runs the schema. What an open tab of the same version has
 * saved since the load is taken as it is. It may hold a half-typed value, or a path of a newer release.
 */
export function* load(
  name: string,
  parsed: Parsed,
  savedPart: SavedPart,
  isNews: boolean,
): Task<Loaded> {
  const { settings, trees, defaultData: defaults } = savedPart
  const { selection, omitted, whole, schema, keyRules, merge } = settings
  const { origin, stamps, earlier, isLent } = parsed
  const copy = (value: unknown) => trees.copy(value)

  whileLoading(name, () => {
    if (!canBeLoaded(parsed.state, settings))
      throw new TypeError('It is JSON, but not a saved state')
  })
  let { state, removed } = yield* migrate(name, parsed, settings)
  let error = describeLost(name, parsed)
  const isPeers = isNews && origin !== undefined && parsed.version === settings.version
  if (!isPeers) savedPart.noteKeys(state)
  whileLoading(name, () => {
    if (!isPeers) state = pickSelected(state, selection)
    // The tree leaves these out in any case, and without a look at the pieces that it had.
    if (!isLent) state = withoutOmitted(state, omitted)
    if (!merge) state = fillDefaults(state, withoutRemoved(defaults, removed), whole, copy)
  })
  if (schema && !isPeers) {
    const checked = yield* applySchema(name, schema, state, keyRules, { defaults, copy })
    state = pickSelected(checked.state, selection)
    error ??= checked.error
  }
  removed = removed.filter((path) => lacksLastKey(state, path))
  const tree = whileLoading(name, () => trees.ofData(state, earlier, !isLent))
  return { contents: { state: tree, removed, origin, stamps }, error }
}

export function whileLoading<Result>(name: string, work: () => Result): Result {
  try {
    return work()
  } catch (cause) {
    throw problem('UNREADABLE_DATA', `Cannot load the data stored as "${name}".`, cause)
  }
}

/** The error for the values that had to be left out of an entry, if there are any. */
function describeLost(name: string, { lost }: Envelope): BoughError | undefined {
  const [first] = lost
  if (!first) return undefined
  const path = toErrorPath(first.path)
  const others = lost.length > 1 ? ` and ${lost.length - 1} more` : ''
  const found = `Cannot read the value at ${printPath(path)}${others} in "${name}". The rest is loaded.`
  return problem('UNREADABLE_DATA', found, first.cause, path)
}
