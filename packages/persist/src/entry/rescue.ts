// The two ends of a rescue: the page that leaves its edits, and the reader that takes them in.
// `rescued-form.ts` has the form in which they are kept.
import { BoughError } from '@bough/core'
import { ensure, printPath } from '@bough/core/internal'
import { problem, toErrorPath } from '../base/problem'
import type { Task } from '../base/task'
import { writeEnvelope, type Contents } from '../format/envelope'
import { migrate } from '../shape/migrate'
import { hasTransactions, type Mended, type Revision } from '../storage/backend'
import { toRevision } from '../storage/whole-text'
import { wholeTextOf, type Tree } from '../tree/tree'
import type { Context } from './context'
import { Copies } from './copies'
import type { EditLog } from './edit-log'
import { relate } from './origin'
import {
  findRescuedWriters,
  forgetRescued,
  hasRescue,
  ONLY_CHANGED_PIECES,
  packEdits,
  rescueKeyOf,
  UNCONFIRMED,
  unpackText,
  type Rescued,
} from './rescued-form'

/** Gives `false` if there are edits that are not saved, and no room for them or a file among them. */
export function rescueEdits(
  context: Context,
  log: EditLog,
  revision: Revision | undefined,
): boolean {
  const { access, name, page, savedPart } = context
  if (!hasRescue(context)) return true
  const edits = log.editsSince(Date.now() - UNCONFIRMED)
  // An earlier copy stays until it is replaced, since Firefox may stop a closing page at any moment.
  if (edits.length === 0) {
    forgetRescued(context, log.writer)
    return true
  }
  log.seal()
  const { version } = savedPart.settings
  const keep = (numbering: Parameters<typeof packEdits>[1]) =>
    page.withLocalStorage((storage) => {
      const rescued: Rescued = {
        version,
        origin: log.stored.origin,
        ...packEdits(edits, numbering),
      }
      storage.setItem(rescueKeyOf(name, log.writer), JSON.stringify(rescued))
      return rescued
    })
  const kept = keep(revision?.numbering)
  if (kept) {
    const lacksFile = (stored: Rescued['texts'][number]) =>
      typeof stored !== 'number' && access.backend.rescuedFiles?.lacksAny(stored[0], revision)
    return !kept.texts.some(lacksFile)
  }
  if (log.hasUnsaved) return false
  // These edits are saved, and are kept only in case another tab has replaced that write.
  keep(ONLY_CHANGED_PIECES)
  return true
}

/** Gives the log the edits that pages have left, and removes those that the entry has. Tells whether any were new. */
export function* adoptRescued(
  context: Context,
  log: EditLog,
  revision: Revision | undefined,
): Task<boolean> {
  const { name, page, reporter } = context
  let hasNews = false
  for (const writer of findRescuedWriters(context)) {
    const text =
      writer !== log.writer &&
      page.withLocalStorage((storage) => storage.getItem(rescueKeyOf(name, writer)))
    if (!text) continue
    try {
      const rescued = JSON.parse(text) as Rescued
      if (yield* adopt(context, log, revision, writer, rescued)) hasNews = true
    } catch (cause) {
      const backupKey = yield* new Copies(context).backUp(text)
      forgetRescued(context, writer)
      reporter.report(
        problem(
          'UNREADABLE_DATA',
          `Cannot read the last edits that a page made to "${name}".`,
          cause,
        ),
        backupKey,
      )
    }
  }
  return hasNews
}

function* adopt(
  context: Context,
  log: EditLog,
  revision: Revision | undefined,
  writer: string,
  rescued: Rescued,
): Task<boolean> {
  const { access, name, reporter, savedPart } = context
  const lastStamp = rescued.edits.at(-1)!.stamp
  const isSaved = (log.stored.stamps.get(writer) ?? 0) >= lastStamp
  const mayRace = !hasTransactions(access.backend)
  const isConfirmed = !mayRace || Date.now() - lastStamp > UNCONFIRMED
  const belongs = belongsTo(log.stored, rescued, mayRace)
  if (!belongs || (isSaved && isConfirmed)) forgetRescued(context, writer)
  if (!belongs || rescued.version > savedPart.settings.version) return false

  const lacking = rescued.edits.filter(({ stamp }) => log.lacks(writer, stamp))
  const versions = new Map<number, unknown>()
  let yields = false
  for (const index of new Set(lacking.flatMap(({ before, after }) => [before, after]))) {
    const { tree, hasGaps } = unpackText(rescued, index, revision?.numbering)
    versions.set(index, yield* loadVersion(context, wholeTextOf(tree), rescued.version))
    yields ||= hasGaps
  }
  const trees = new Map<unknown, Tree>()
  const treeOf = (data: unknown) =>
    ensure(trees, data, () => savedPart.trees.ofData(data, [log.stored.state], false))
  const edits = lacking.map(({ stamp, isBlind, ...indexes }) => {
    const sides = {
      before: versions.get(indexes.before),
      after: versions.get(indexes.after),
      lost: [],
    }
    const { before, after, lost } =
      access.backend.rescuedFiles?.mend(sides.before, sides.after, savedPart.settings.keyRules) ??
      sides
    if (lost.length > 0) reporter.report(describeLostFiles(name, lost))
    return { stamp, isBlind, yields, before: treeOf(before), after: treeOf(after) }
  })
  for (const { stamp, ...edit } of edits) log.adopt(writer, stamp, edit)
  return lacking.length > 0
}

/** Edits that were made before a sign-out must not reach the entry that follows it. */
function belongsTo({ origin }: Contents<Tree>, rescued: Rescued, mayRace: boolean): boolean {
  if (!rescued.origin) return (origin?.clearedAt ?? 0) <= rescued.edits[0]!.stamp
  const relation = relate(rescued.origin, origin, mayRace)
  return relation === 'same' || relation === 'simultaneous'
}

function describeLostFiles(name: string, lost: Mended['lost']): BoughError {
  const paths = lost.map(toErrorPath)
  const found = `"${name}" was left before the file at ${paths.map((path) => printPath(path)).join(', ')} was stored.`
  return new BoughError('UNREADABLE_DATA', found, paths[0])
}

/** The page may have run the app's last release, so both sides of its edits are migrated. */
function* loadVersion(
  { access, name, savedPart }: Context,
  state: string,
  version: number,
): Task<unknown> {
  const { settings } = savedPart
  const codecs = new Map([...settings.codecs, ...(access.backend.rescuedFiles?.codecs ?? [])])
  const contents = { state, removed: [], origin: undefined, stamps: new Map() }
  const parsed = toRevision(writeEnvelope(contents, version, state, '[]')).parse(name, {
    ...settings,
    codecs,
  })
  if (parsed.lost.length > 0) throw parsed.lost[0]!.cause
  return (yield* migrate(name, parsed, settings)).state
}
