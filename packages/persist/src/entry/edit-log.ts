// Keeps edits from being lost when two tabs write at about the same time.
//
// A storage has no locks, and a browser hands one tab's write to the others late. So a tab can replace
// an entry that it never saw. To make up for that, each edit gets a stamp, and an entry says up to which
// stamp it contains the edits of each writer. A tab keeps the recent changes that it made or saw, and
// makes again those that a later entry lacks. It also keeps the changes of other tabs, since its own may
// build on them, and their tabs may have closed.
//
// What must stay true:
// - A change is made only in an entry that lacks it, so nothing is added twice.
// - Making changes again creates no new stamp. So once the edits stop, tabs soon have nothing to write.
import { randomId } from '../base/random-id'
import type { Contents, Stamps } from '../format/envelope'
import { isSameText, withoutSources, type Tree } from '../tree/tree'
import type { Clash, Edit, MergeEdit } from './merge-edit'

/** How long a change is kept, in ms. */
const LIFETIME = 10 * 60_000
/** How long an entry names a writer. It is longer, or an old change would seem to be missing. */
const STAMP_LIFETIME = 6 * LIFETIME
/** The most changes of each sort that are kept, since each holds two versions of the state. */
const MOST_CHANGES = 32
/** Beyond that number, saved edits are joined into one, which spans at most this many ms. */
const LONGEST_SPAN = 60_000

/** An edit of this tab. */
export interface StampedEdit extends Edit {
  readonly stamp: number
  /** The stamp of the first edit, if several were joined. */
  readonly since: number
}

/** The edits of other tabs that came with one entry, or one that a page has left. The stamps are of those tabs only. */
interface SeenChange extends Edit {
  readonly from: Stamps
  readonly to: Stamps
}

type Change = StampedEdit | SeenChange

/** What a tab would write: an entry with more changes made in it. */
export interface Proposal extends Contents<Tree> {
  readonly clashes: readonly Clash[]
  /** If the state is a merge that no tab has held yet: the side that this tab brought to it. */
  readonly ours: Tree | undefined
}

export class EditLog {
  readonly writer: string = randomId()
  readonly #merge: MergeEdit
  /** Whether the storage may lose a write. Otherwise no change has to be kept once it is saved. */
  readonly mayLoseWrites: boolean
  #lastStamp = 0
  /** The edits up to this stamp may have reached the storage. */
  #sealedStamp = 0
  /** The entry as it was last read or written. */
  #stored: Contents<Tree>
  /** That entry with the recent changes that it lacks. */
  #completed: Proposal
  /** The changes that have been in an entry, oldest first. */
  #recent: Change[] = []
  #unsaved: StampedEdit[] = []

  constructor(stored: Contents<Tree>, merge: MergeEdit, mayLoseWrites: boolean) {
    this.#merge = merge
    this.mayLoseWrites = mayLoseWrites
    this.#stored = stored
    this.#completed = toProposal(stored)
  }

  get stored(): Contents<Tree> {
    return this.#stored
  }

  /** Whether the stored entry has lost changes that it once had. */
  get isIncomplete(): boolean {
    return this.#completed.stamps !== this.#stored.stamps
  }

  get hasUnsaved(): boolean {
    return this.#unsaved.length > 0
  }

  /** This tab's edits that are not saved, or that were saved after `time`. */
  editsSince(time: number): StampedEdit[] {
    const saved = this.#recent.filter(isOwn)
    return [...saved.filter(({ stamp }) => stamp > time), ...this.#unsaved]
  }

  add(edit: Edit): void {
    const stamp = Math.max(this.#lastStamp + 1, Date.now())
    this.#lastStamp = stamp
    const last = this.#unsaved.at(-1)
    const goesOn =
      last &&
      last.stamp > this.#sealedStamp &&
      last.isBlind === edit.isBlind &&
      last.after === edit.before
    if (goesOn) this.#unsaved.splice(-1, 1, { ...last, after: edit.after, stamp })
    else this.#unsaved.push({ ...edit, stamp, since: stamp })
    if (this.#unsaved.length > MOST_CHANGES) {
      this.#unsaved.splice(0, 2, this.#join(this.#unsaved[0]!, this.#unsaved[1]!))
    }
  }

  /** What the entry should hold: all recent changes, and the edits that are not saved yet. */
  propose(): Proposal {
    const proposal = this.#applyAll(this.#completed, this.#unsaved)
    const oldest = Date.now() - STAMP_LIFETIME
    // However old a rescued edit is, the write that takes it in has to say so.
    const isKept = ([writer, stamp]: [string, number]) =>
      stamp > oldest || stamp > stampOf(this.#stored.stamps, writer)
    return { ...proposal, stamps: new Map([...proposal.stamps].filter(isKept)) }
  }

  /** Whether an edit of another page is not in the entry, nor among the changes that are to be made in it. */
  lacks(writer: string, stamp: number): boolean {
    return stampOf(this.#completed.stamps, writer) < stamp
  }

  /** Takes in an edit that another page could not save. */
  adopt(writer: string, stamp: number, edit: Edit): void {
    // An entry that lacks that page's earlier edits too must not get this one's stamp, which would hide them.
    const from = new Map([[writer, stampOf(this.#completed.stamps, writer)]])
    const change = { ...edit, from, to: new Map([[writer, stamp]]) }
    this.#completed = this.#apply(this.#completed, change)
    this.#recent.push(change)
  }

  /** Takes in a proposal that the storage has accepted. `stamp` is what `seal` gave for it. */
  confirm(written: Contents<Tree>, stamp: number): void {
    this.#stored = written
    this.#completed = toProposal(written)
    this.#markSaved(stamp)
  }

  /** Call when the edits so far are about to be stored, so that later ones are kept apart. Gives their last stamp. */
  seal(): number {
    return (this.#sealedStamp = this.#lastStamp)
  }

  /** Takes in a version of the entry that was read. */
  receive(entry: Contents<Tree>): void {
    // A write that reported a failure may have reached the storage all the same.
    const stamp = stampOf(entry.stamps, this.writer)
    const known = this.#applyAll(
      this.#completed,
      this.#unsaved.filter((edit) => edit.stamp <= stamp),
    )
    this.#markSaved(stamp)

    const oldest = Date.now() - LIFETIME
    this.#recent = this.#recent.filter((change) => earliestStamp(change) > oldest)
    this.#stored = entry
    this.#completed = this.#applyAll(toProposal(entry), this.#recent)
    const seen = this.mayLoseWrites && changeBetween(known, this.#completed, oldest)
    if (seen) this.#recent.push(seen)
  }

  /** Takes an entry as it is. Only the edits that are not saved yet will be made in it. */
  restart(entry: Contents<Tree>): void {
    this.#recent = []
    this.confirm(entry, stampOf(entry.stamps, this.writer))
  }

  dropUnsaved(isDropped: (edit: Edit) => boolean = () => true): boolean {
    const count = this.#unsaved.length
    this.#unsaved = this.#unsaved.filter((edit) => !isDropped(edit))
    return this.#unsaved.length < count
  }

  /** Whether an entry has any edit that this tab has not seen. */
  hasNews({ stamps }: Contents<Tree>): boolean {
    return [...stamps].some(([writer, stamp]) => this.lacks(writer, stamp))
  }

  /** What other tabs did is made again only where none of it is there. Otherwise it is left to them. */
  #lacks(stamps: Stamps, change: Change): boolean {
    if (isOwn(change)) return stampOf(stamps, this.writer) < change.stamp
    return [...change.from].every(([writer, stamp]) => stampOf(stamps, writer) === stamp)
  }

  #applyAll(start: Proposal, changes: readonly Change[]): Proposal {
    let proposal = start
    for (const change of changes) {
      if (this.#lacks(proposal.stamps, change)) proposal = this.#apply(proposal, change)
    }
    return proposal
  }

  #apply(proposal: Proposal, change: Change): Proposal {
    const { before, after } = change
    const added = isOwn(change) ? [[this.writer, change.stamp] as const] : change.to
    const stamps = new Map([...proposal.stamps, ...added])
    if (isSameText(before, proposal.state) && !change.yields)
      return { ...proposal, state: after, stamps, ours: undefined }
    const { state, clashes } = this.#merge(change, proposal.state)
    return {
      ...proposal,
      state,
      stamps,
      clashes: [...proposal.clashes, ...clashes],
      ours: change.yields ? state : after,
    }
  }

  #markSaved(stamp: number): void {
    for (const edit of this.#unsaved)
      if (edit.stamp <= stamp) this.#recent.push({ ...edit, isReplay: true })
    this.#unsaved = this.#unsaved.filter((edit) => edit.stamp > stamp)
    if (!this.mayLoseWrites) this.#recent = []

    const seen = this.#recent.filter((change) => !isOwn(change))
    if (seen.length > MOST_CHANGES) this.#forget(seen[0]!)
    const own = this.#recent.filter(isOwn)
    while (own.length > MOST_CHANGES) {
      const first = own.shift()!
      const second = own[0]!
      this.#forget(first)
      if (second.stamp - first.since > LONGEST_SPAN) continue
      own[0] = this.#join(first, second)
      this.#recent[this.#recent.indexOf(second)] = own[0]
    }
  }

  #forget(change: Change): void {
    this.#recent.splice(this.#recent.indexOf(change), 1)
  }

  #join(first: StampedEdit, second: StampedEdit): StampedEdit {
    const after = isSameText(second.before, first.after)
      ? second.after
      : this.#merge(second, first.after).state
    return { ...first, after, stamp: second.stamp }
  }
}

function isOwn(change: Change): change is StampedEdit {
  return 'stamp' in change
}

function toProposal(contents: Contents<Tree>): Proposal {
  return { ...contents, clashes: [], ours: undefined }
}

function stampOf(stamps: Stamps, writer: string): number {
  return stamps.get(writer) ?? 0
}

function earliestStamp(change: Change): number {
  return isOwn(change) ? change.stamp : Math.min(...change.to.values())
}

/** The change from one version to the next, unless it has no edits, or also loses some. */
function changeBetween(
  before: Contents<Tree>,
  after: Contents<Tree>,
  oldest: number,
): SeenChange | undefined {
  const isLost = ([writer, stamp]: [string, number]) =>
    stamp > oldest && stampOf(after.stamps, writer) < stamp
  const to = new Map(
    [...after.stamps].filter(([writer, stamp]) => stamp > stampOf(before.stamps, writer)),
  )
  if (to.size === 0 || [...before.stamps].some(isLost)) return undefined
  const from = new Map([...to.keys()].map((writer) => [writer, stampOf(before.stamps, writer)]))
  return { before: withoutSources(before.state), after: withoutSources(after.state), from, to }
}
