// Watches what the tabs of a simulation do, and says what must be there in the end.

export interface Note {
  _id: string
  title: string
  body: string
  /** These two are named like the tags of a union, and are ordinary data. */
  type: string
  status?: string
}

export interface TreeNode {
  id: string
  label: string
  children: TreeNode[]
}

export interface Data {
  notes: Note[]
  /** Items without keys. */
  lines: string[]
  /** Objects without keys. The label never changes. */
  rows: { label: string; remark: string }[]
  /** `CELLS` positions, most of them blank, and then whatever was appended. */
  cells: string[]
  tree: TreeNode[]
  tags: Set<string>
  prefs: Record<string, string>
}

export const CELLS = 6

/** Each node with the id of its parent. */
export function nodesOf(nodes: TreeNode[], parent = 'root'): [TreeNode, string][] {
  return nodes.flatMap((node) => [[node, parent], ...nodesOf(node.children, node.id)])
}

/** `undefined` stands for a place that is not there. */
type Places = Map<string, string | undefined>

function placesOf({ notes, lines, rows, cells, tree, tags, prefs }: Data): Places {
  return new Map([
    ...notes.flatMap(({ _id, title, body, type, status }): [string, string][] => [
      [`note ${_id}`, 'there'],
      [`note ${_id}.title`, title],
      [`note ${_id}.body`, body],
      [`note ${_id}.type`, type],
      [`note ${_id}.status`, status ?? 'none'],
    ]),
    ...rows.map(({ label, remark }): [string, string] => [`row ${label}`, remark]),
    ...cells.map((cell, at): [string, string] => [`cell ${at < CELLS ? at : cell}`, cell]),
    ...nodesOf(tree).flatMap(([{ id, label }, parent]): [string, string][] => [
      [`label ${id}`, label],
      [`parent ${id}`, parent],
    ]),
    ...lines.map((line): [string, string] => [`line ${line}`, 'there']),
    ...[...tags].map((tag): [string, string] => [`tag ${tag}`, 'there']),
    ...Object.entries(prefs).map(([key, value]): [string, string] => [`pref ${key}`, value]),
  ])
}

interface Write {
  readonly tab: unknown
  readonly place: string
  readonly value: string | undefined
  /** Whether it made a note, which others can only edit after they have seen it. */
  readonly isCreation: boolean
  readonly isLoaded: boolean
}

const noteOf = (place: string) => place.split('.')[0]!

export class EditLedger {
  /** What all tabs agreed on when they were last at rest. */
  #agreed: Places
  #writes: Write[] = []
  readonly #excused = new Set<unknown>()
  readonly #everSeen = new Set<string>()
  #hasSignedOut = false
  /** A move in the default tree, before hydration, may overrule the moves that were agreed on. */
  #hasMovedBlindly = false

  constructor(start: Data) {
    this.#agreed = placesOf(start)
  }

  /** Notes one action of a tab, and describes it. */
  record(tab: unknown, before: Data, after: Data, isLoaded: boolean) {
    const start = this.#writes.length
    const [from, to] = [placesOf(before), placesOf(after)]
    const isNew = (place: string) => place.startsWith('note') && !this.#everSeen.has(place)
    for (const place of new Set([...from.keys(), ...to.keys()])) {
      if (from.get(place) === to.get(place)) continue
      this.#writes.push({ tab, place, value: to.get(place), isCreation: isNew(place), isLoaded })
      this.#everSeen.add(place)
      this.#hasMovedBlindly ||= !isLoaded && place.startsWith('parent')
    }
    return this.#writes.slice(start).map(({ place, value }) => `${place} = ${value}`)
  }

  /** The latest edits of this tab may be lost: it closed, or runs older code. */
  excuse(tab: unknown) {
    this.#excused.add(tab)
  }

  /** What was agreed must go. Edits from about the same moment may stay or go. */
  signOut(defaults: Data) {
    this.#agreed = placesOf(defaults)
    this.#hasSignedOut = true
  }

  /** Call when the tabs are at rest. Gives the places that are wrong, and how many edits were checked. */
  check(result: Data) {
    const found = placesOf(result)
    const wrong: string[] = []
    let checked = 0
    const touched = this.#writes.map(({ place }) => place)
    for (const place of new Set([...found.keys(), ...this.#agreed.keys(), ...touched])) {
      const writes = this.#writes.filter((write) => write.place === place)
      if (this.#isOpenQuestion(place, writes)) continue
      const expected = writes.length > 0 ? writes.at(-1)!.value : this.#agreed.get(place)
      if (found.get(place) !== expected)
        wrong.push(`${place} is ${found.get(place)}, not ${expected}`)
      checked += writes.length
    }
    this.#agreed = found
    this.#writes = []
    this.#hasSignedOut = false
    this.#hasMovedBlindly = false
    return { wrong, checked }
  }

  /** Two tabs that each take out the same line and add another have both changed that position. */
  #hasContestedLine(): boolean {
    const removals = this.#writes.filter(({ place, value }) => place.startsWith('line') && !value)
    return removals.some((a) => removals.some((b) => a.place === b.place && a.tab !== b.tab))
  }

  /**
   * When two tabs append cells, one of those ends up in the middle. Among blanks, an insertion and an edit can
   * then be read in two ways, which is a clash of the whole array.
   */
  #hasAmbiguousCells(): boolean {
    const appenders = this.#writes
      .filter(({ place }) => place.startsWith('cell w'))
      .map(({ tab }) => tab)
    return new Set(appenders).size > 1 && this.#writes.some(({ place }) => /^cell \d/.test(place))
  }

  /** Two tabs have changed the same one of these places, or with `anywhere`, any of them. */
  #areContested(prefix: string, anywhere: boolean): boolean {
    const writes = this.#writes.filter(({ place }) => place.startsWith(prefix))
    return writes.some((a) =>
      writes.some((b) => a.tab !== b.tab && (anywhere || a.place === b.place)),
    )
  }

  #isOpenQuestion(place: string, writes: Write[]): boolean {
    const onNote = this.#writes.filter((write) => noteOf(write.place) === noteOf(place))
    if (place.startsWith('parent') && this.#hasMovedBlindly) return true
    // Before hydration, an edit that is taken back again is no edit.
    if (writes.filter(({ isLoaded }) => !isLoaded).length > 1) return true
    if (this.#hasSignedOut) return writes.length > 0 || onNote.some((write) => write.isCreation)
    if (place.startsWith('line') && writes.length > 0 && this.#hasContestedLine()) return true
    if (place.startsWith('cell') && writes.length > 0 && this.#hasAmbiguousCells()) return true
    // Where one side wins whole, it takes all rows, or all moves, from the other.
    if (place.startsWith('row') && writes.length > 0 && this.#areContested('row', false))
      return true
    if (place.startsWith('parent') && writes.length > 0 && this.#areContested('parent', true))
      return true
    // A clash in another field may be taken for one between two members of a union.
    if (/\.(type|status)$/.test(place) && this.#areContested(`${noteOf(place)}.`, false))
      return true
    // A tab that makes its edit again in an entry from a third tab may not find the note there yet. So
    // among more than two, making a note touches all of it, as removing it always does.
    const isPair = new Set(this.#writes.map(({ tab }) => tab)).size <= 2
    const touchesAll = ({ value, isCreation }: Write) =>
      value === undefined || (isCreation && !isPair)
    const relevant = onNote.some(touchesAll) ? onNote : writes
    const tabs = new Set(
      relevant.filter((write) => !(write.isCreation && isPair)).map(({ tab }) => tab),
    )
    const isExcused = onNote.some(({ tab }) => this.#excused.has(tab))
    return tabs.size > 1 || isExcused
  }
}
