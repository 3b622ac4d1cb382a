// The keys beside an entry that hold what it could not keep.
import { BoughError } from '@bough/core'
import { isDevelopment, printPath } from '@bough/core/internal'
import { advised, problem, toErrorPath } from '../base/problem'
import type { Task } from '../base/task'
import type { Context } from './context'
import type { Clash } from './merge-edit'

const MOST_BACKUPS = 100
const MOST_REPLACED = 50

/** One item of the list of the values that have lost a clash. */
interface Replaced {
  readonly time?: number
  readonly path: readonly unknown[]
  readonly value?: unknown
}

/** The key of that list, and then those of the backups. */
export function copyKeysOf(name: string): [replaced: string, ...backups: string[]] {
  const later = Array.from({ length: MOST_BACKUPS - 1 }, (_, at) => `${name}.backup.${at + 2}`)
  return [`${name}.replaced`, `${name}.backup`, ...later]
}

export class Copies {
  readonly #context: Context
  /** The keys that this tab has written. */
  readonly #own = new Set<string>()

  constructor(context: Context) {
    this.#context = context
  }

  /** Copies a text to the first free backup key, unless an earlier backup has it already. */
  *backUp(text: string): Task<string> {
    const { access, name } = this.#context
    for (const key of copyKeysOf(name).slice(1)) {
      const earlier = yield* access.readText(key)
      if (earlier === undefined) yield* this.#write(key, text)
      if (earlier === undefined || earlier === text) return key
    }
    throw problem(
      'STORAGE_FULL',
      advised(`"${name}" has ${MOST_BACKUPS} backups`, isDevelopment() && 'Remove some'),
    )
  }

  /** Keeps and reports the values that have lost in a merge. A computed value is no user's edit. */
  *keepLosers(all: readonly Clash[]): Task {
    const { derived, name } = this.#context
    const clashes = all.filter(({ path }) => ![...derived].some((places) => places.includes(path)))
    if (clashes.length === 0) return
    const places = [...new Set(clashes.map(({ path }) => printPath(path) || 'state'))].join(', ')
    const advice =
      isDevelopment() &&
      (clashes.some(({ isBlind }) => isBlind)
        ? 'One was made before it had loaded, and replaced the saved value. Edit after hydration'
        : 'One replaced the other')
    yield* this.#report(clashes, advised(`Two changes to ${places} in "${name}" clash`, advice))
  }

  keepOverwritten(state: string): Task {
    const advice =
      isDevelopment() && 'A tab that runs older code, or has found it damaged, does not merge'
    const message = advised(`"${this.#context.name}" was overwritten`, advice)
    return this.#report([{ path: [], lost: state }], message)
  }

  /** A copy that was made at the moment of a sign-out in another tab has escaped it. */
  *removeOwn(): Task {
    const { access, reporter } = this.#context
    try {
      for (const key of this.#own) yield* access.remove(key)
    } catch (error) {
      reporter.report(error)
    }
  }

  *#report(clashes: readonly Clash[], message: string): Task {
    const { access, name, reporter } = this.#context
    const [key] = copyKeysOf(name)
    const error = new BoughError('EDIT_CONFLICT', message, clashes[0]!.path)
    try {
      yield* this.#write(key, withReplaced(yield* access.readText(key), clashes))
      reporter.report(error, key)
    } catch (failure) {
      // What a user replaced without having seen it may be all their work, so that waits for room.
      if (clashes.some(({ isBlind }) => isBlind)) throw failure
      reporter.report(error)
    }
  }

  *#write(key: string, text: string): Task {
    this.#own.add(key)
    yield* this.#context.access.writeText(key, text)
  }
}

function withReplaced(list: string | undefined, clashes: readonly Clash[]): string {
  const added = clashes.map(({ path, lost }) => ({
    time: Date.now(),
    path: toErrorPath(path).map((step) => (typeof step === 'number' ? step : String(step))),
    value: lost && (JSON.parse(lost) as unknown),
  }))
  // A write that is tried again has the same clashes again.
  const textOf = ({ path, value }: Replaced) => JSON.stringify([path, value])
  const texts = new Set(added.map(textOf))
  const earlier = parseReplaced(list).filter((item) => !texts.has(textOf(Object(item))))
  return JSON.stringify([...earlier, ...added].slice(-MOST_REPLACED))
}

/** Version 0.2 kept the whole entry that had lost. That, or anything else, becomes the first item. */
function parseReplaced(text: string | undefined): Replaced[] {
  if (text === undefined) return []
  try {
    const json = JSON.parse(text) as Replaced[] | { state: unknown }
    return Array.isArray(json) ? json : [{ path: [], value: json.state ?? json }]
  } catch {
    return [{ path: [], value: text }]
  }
}
