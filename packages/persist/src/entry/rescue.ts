// The two ends of a rescue: the page that leaves its edits, and the reader that takes them in.
// `rescued-form.ts` has the form in which they are kept.
import { ensure } from '@bough/core/internal'
import { problem } from '../base/problem'
import type { Task } from '../base/task'
import { decode } from '../format/decode'
import { migrate } from '../shape/migrate'
import type { Mended, Revision } from '../storage/backend'
import { wholeTextOf, type Tree } from '../tree/tree'
import type { Context } from './context'
import { Copies } from './copies'
import type { EditLog } from './edit-log'
import { isSpared, relate } from './origin'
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
  if (kept) return !access.backend.rescuedFiles?.lacksAny(kept.texts.flat().join(), revision)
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
  const { access, name, page, reporter } = context
  const clearedAt = access.announcements.signOuts.get(name)?.time ?? 0
  let hasNews = false
  for (const writer of findRescuedWriters(context)) {
    const text =
      writer !== log.writer &&
      page.withLocalStorage((storage) => storage.getItem(rescueKeyOf(name, writer)))
    if (!text) continue
    try {
      const rescued = JSON.parse(text) as Rescued
      const belongs = belongsTo(log, rescued, clearedAt)
      if (belongs === false) forgetRescued(context, writer)
      if (belongs && (yield* adopt(context, log, revision, writer, rescued))) hasNews = true
    } catch (cause) {
      const backupKey = yield* new Copies(context).backUp(text)
      forgetRescued(context, writer)
      reporter.report(
        problem('UNREADABLE_DATA', `Cannot read a page's last edits to "${name}".`, cause),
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
  const isConfirmed = !log.mayLoseWrites || Date.now() - lastStamp > UNCONFIRMED
  if (isSaved && isConfirmed) forgetRescued(context, writer)
  if (rescued.version > savedPart.settings.version) return false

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
    const sides: [unknown, unknown] = [versions.get(indexes.before), versions.get(indexes.after)]
    const [before, after, loss]: Mended =
      access.backend.rescuedFiles?.mend(name, ...sides, savedPart.settings.keyRules) ?? sides
    if (loss) reporter.report(loss)
    return { stamp, isBlind, yields, before: treeOf(before), after: treeOf(after) }
  })
  for (const { stamp, ...edit } of edits) log.adopt(writer, stamp, edit)
  return lacking.length > 0
}

/** Edits that were made before a sign-out must not reach the entry that follows it. Gives `undefined` if this tab cannot tell yet. */
function belongsTo(log: EditLog, rescued: Rescued, clearedAt: number): boolean | undefined {
  const { origin } = log.stored
  const mayRace = log.mayLoseWrites
  if (!rescued.origin) return (origin?.clearedAt ?? 0) <= rescued.edits[0]!.stamp
  // A tab that has not heard of the last sign-out may have missed a later one too.
  if (!origin && mayRace && isSpared(rescued.origin, clearedAt))
    return clearedAt >= rescued.origin.clearedAt || undefined
  const relation = relate(rescued.origin, origin, mayRace)
  return relation === 'same' || relation === 'simultaneous'
}

/** The page may have run the app's last release, so both sides of its edits are migrated. */
function* loadVersion(
  { access, name, savedPart }: Context,
  text: string,
  version: number,
): Task<unknown> {
  const { settings } = savedPart
  const codecs = new Map([...settings.codecs, ...(access.backend.rescuedFiles?.codecs ?? [])])
  const { value: state, lost } = decode(JSON.parse(text), codecs)
  if (lost.length > 0) throw lost[0]!.cause
  return (yield* migrate(name, { state, removed: [], version }, settings)).state
}
