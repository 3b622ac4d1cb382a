// The heads, pieces and files of entries in IndexedDB.
import { randomId } from '../base/random-id'
import { transact, type Requests } from './connection'
import { findExpendable } from './expendable'
import {
  expectReadable,
  fileKey,
  holdStoredCopies,
  putFile,
  readFiles,
  replaceFiles,
} from './file-records'
import { fileIdsIn, findFiles, type Files } from './files'
import { LOST, readAroundLosses } from './lost-files'
import type { SpareFiles } from './spare-files'
import type { StoredPiece } from './stored-piece'

export interface Head {
  /** Each write has an id of its own. */
  readonly id: string
  /** The id of the write from which the pieces are numbered. */
  readonly series: string
  /** The highest number that a piece has had. */
  readonly last: number
  /** Empty once the entry has been removed. */
  readonly text: string
  readonly spareFiles?: SpareFiles
}

/** The head of an entry that has no pieces. */
export function startSeries(text: string): Head {
  const id = randomId()
  return { id, series: id, last: 0, text }
}

export interface Update {
  /** The id of the head that it builds on, if there was one. */
  readonly replaces: string | undefined
  readonly head: Head
  readonly added: readonly Pick<StoredPiece, 'number' | 'text'>[]
  readonly dropped: readonly number[]
  readonly files?: {
    readonly added: Files
    readonly dropped: Files
    readonly spare: readonly string[]
  }
}

/** What an earlier read or write has shown of an entry. */
interface Known {
  readonly head: Head | undefined
  readonly files: Files
}

export interface Database {
  /** The head, the pieces that are newer than `known`, and all files. */
  read(
    name: string,
    known?: Known,
  ): Promise<{
    head: Head | undefined
    pieces: [number, unknown][]
    files?: Files | undefined
    hasGaps?: boolean
  }>
  /** Gives `false`, and writes nothing, if the entry has another head by now. */
  update(name: string, update: Update): Promise<boolean>
  /** Replaces whatever is stored under a name. An empty head is written after a removal, and only if there is room. */
  replace(name: string, head: Head): Promise<void>
}

type PieceKey = [name: string, number: number]

/** Stands for a head whose file is gone. Its text is no entry, so it is reported, and can be replaced. */
const LOST_HEAD: Head = { id: 'lost', series: 'lost', last: 0, text: 'lost' }

/** For each entry, the pieces that were deleted ahead of a write that has not succeeded yet. */
const deletedAhead = /* @__PURE__ */ new Map<string, { series: string; pieces: Update['added'] }>()

/** The writes under way. */
const writing = /* @__PURE__ */ new Map<Requests, { name: string; cancel: () => void }>()

export const database: Database = {
  async read(name, known) {
    let head: Head | undefined
    let files = known?.files
    const hasGaps = deletedAhead.has(name)
    const texts = new Map<number, unknown>()
    await readAroundLosses((heads, pieces, get) => {
      get(heads, name, (found) => {
        head = found === LOST ? LOST_HEAD : (found as Head | undefined)
        const isAsKnown = files && head?.id === known?.head?.id && !hasGaps
        if (!isAsKnown) files = readFiles(pieces, get, name, known?.files)
      })
      const keys = pieces.getAllKeys(piecesFrom(name, (known?.head?.last ?? 0) + 1))
      // Chromium takes three times as long over one `getAll` of many megabytes.
      keys.addEventListener('success', () => {
        texts.clear()
        for (const key of keys.result as PieceKey[])
          get(pieces, key, (text) => texts.set(key[1], text))
      })
    })
    return { head, pieces: [...texts], files, hasGaps }
  },

  async update(name, update) {
    try {
      return await write(name, update)
    } catch (error) {
      await expectReadable(update.files?.added.values() ?? [])
      if (!isOverQuota(error)) throw error
      const spares = (update.files?.spare ?? []).map((id) => fileKey(name, id))
      // The update counts on these, so it has to be made anew, as if it had been overtaken.
      if (spares.length > 0) return deleteAhead(name, update, spares, []).then(() => false)
      if (!(await makeRoom(name, update))) throw error
      return write(name, update)
    }
  },

  async replace(name, head) {
    if (!head.text) {
      await remove(name)
      await write(name, { replaces: undefined, head, added: [], dropped: [] }).catch(() => {})
      return
    }
    const ids = new Set(fileIdsIn(head.text))
    const files = findFiles(ids)
    await transact('write', (heads, pieces) => {
      pieces.delete(piecesFrom(name, ids.size > 0 ? 1 : 0))
      const last = heads.put(head, name)
      if (ids.size === 0) return last
      return replaceFiles(pieces, name, ids, files)
    })
  },
}

/** It writes nothing, so it works over the quota too. */
function remove(name: string): Promise<unknown> {
  deletedAhead.delete(name)
  // Behind a large write, the removal might not have its turn before the page is left.
  for (const other of writing.values()) if (other.name === name) other.cancel()
  return transact('remove', (heads, pieces) => {
    heads.delete(name)
    pieces.delete(piecesFrom(name, 0))
  })
}

async function write(
  name: string,
  { replaces, head, added, dropped, files }: Update,
): Promise<boolean> {
  // The caller takes these for stored. It needs them again if the user has undone the deletion.
  const ahead = deletedAhead.get(name)
  const missing = ahead?.series === head.series ? ahead.pieces : []
  const restored = missing.filter(({ number }) => !dropped.includes(number))
  const isWritten = await writeUnlessOvertaken(name, replaces, (heads, pieces) => {
    for (const number of dropped) pieces.delete([name, number])
    for (const { number, text } of [...restored, ...added]) pieces.put(text, [name, number])
    for (const id of files?.dropped.keys() ?? []) pieces.delete(fileKey(name, id))
    for (const [id, file] of files?.added ?? []) putFile(pieces, name, id, file)
    return heads.put(head, name)
  })
  if (isWritten) deletedAhead.delete(name)
  if (isWritten && files) holdStoredCopies(name, files.added)
  return isWritten
}

/** Deletes what an update drops and the entry can do without. Tells whether to try the update again. */
async function makeRoom(name: string, update: Update): Promise<boolean> {
  const { head, added, dropped, files } = update
  // Chromium counts a deleted file for as long as the page has it, so a new one would still have no room.
  if (files?.added.size) return false
  const texts = new Map<number, unknown>()
  await readAroundLosses((_, pieces, get) => {
    for (const number of dropped) get(pieces, [name, number], (text) => texts.set(number, text))
  })
  const written = [head, ...added].map(({ text }) => text).join()
  const numbers = findExpendable(texts, written, sizeOf(files?.dropped))
  if (!numbers) return false

  const fileKeys = Array.from(files?.dropped.keys() ?? [], (id) => fileKey(name, id))
  const pieces = numbers.map((number) => ({ number, text: texts.get(number) as string }))
  await deleteAhead(name, update, fileKeys, pieces)
  return true
}

async function deleteAhead(
  name: string,
  { replaces, head }: Update,
  fileKeys: readonly IDBValidKey[],
  pieces: Update['added'],
): Promise<void> {
  const keys = [...pieces.map(({ number }) => [name, number]), ...fileKeys]
  const isDeleted = await writeUnlessOvertaken(name, replaces, (_, store) =>
    keys.map((key) => store.delete(key)).at(-1),
  )
  if (!isDeleted) return
  const earlier = deletedAhead.get(name)
  const all = earlier?.series === head.series ? [...pieces, ...earlier.pieces] : pieces
  deletedAhead.set(name, { series: head.series, pieces: all })
}

/** Gives `false`, and changes nothing, if the entry's head has another id, or the page removes the entry meanwhile. */
function writeUnlessOvertaken(name: string, id: string | undefined, requests: Requests) {
  const checked: Requests = (heads, pieces, cancel) => {
    writing.set(checked, { name, cancel })
    // Asking for a lost head would abort the transaction.
    if (id !== LOST_HEAD.id) {
      const found = heads.get(name) as IDBRequest<Head | undefined>
      found.addEventListener('success', () => found.result?.id !== id && cancel())
    }
    return requests(heads, pieces, cancel)
  }
  return transact('write', checked).finally(() => writing.delete(checked))
}

function sizeOf(files: Files | undefined): number {
  return [...(files?.values() ?? [])].reduce((sum, { size }) => sum + size, 0)
}

function isOverQuota(error: unknown): boolean {
  return (error as Error | null)?.name === 'QuotaExceededError'
}

/** Files lie under the number 0, so from there it covers them too. */
function piecesFrom(name: string, first: number): IDBKeyRange {
  return IDBKeyRange.bound([name, first], [name, Infinity])
}
