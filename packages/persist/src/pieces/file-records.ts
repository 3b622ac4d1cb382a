// The records of an entry's files, which lie among its pieces.
import { isDevelopment } from '@bough/core/internal'
import { advised, problem } from '../base/problem'
import { adoptFile, isFile, type Files } from './files'
import { readAroundLosses, type Get } from './lost-files'
import { losesDeletedFiles } from './spare-files'

/** No piece has the number 0, and a removal by version 0.2 covers these keys too. */
type FileKey = [name: string, number: 0, id: string]

export const fileKey = (name: string, id: string): FileKey => [name, 0, id]

/** A picked File is only a link to the user's own, which may have moved by the time that undo stores it again. */
const storedCopies = /* @__PURE__ */ new WeakMap<Blob, Blob>()

export function putFile(pieces: IDBObjectStore, name: string, id: string, file: Blob): void {
  pieces.put(storedCopies.get(file) ?? file, fileKey(name, id))
}

/** Call once some files have been stored. Their copies outlive their records, so `putFile` can rely on them. */
export function holdStoredCopies(name: string, files: Files): void {
  if (files.size === 0 || losesDeletedFiles()) return
  readAroundLosses((_, pieces, get) => {
    for (const [id, file] of files)
      get(pieces, fileKey(name, id), (copy) => isFile(copy) && storedCopies.set(file, copy))
  }).catch(() => {
    // The originals are all but certain to serve.
  })
}

/**
 * Throws for the first file that the browser cannot read. Its own error names no file, and the user has
 * to remove that one before anything can be saved.
 */
export async function expectReadable(files: Iterable<Blob>): Promise<void> {
  for (const file of files) {
    try {
      await (storedCopies.get(file) ?? file).slice(0, 1).arrayBuffer()
    } catch (cause) {
      const what = 'name' in file ? `The file "${String(file.name)}"` : 'A Blob'
      const found = `${what} cannot be read. It may be a folder, or have changed on disk`
      throw problem(
        'STORAGE_FAILED',
        advised(found, isDevelopment() && 'Remove it from the state'),
        cause,
      )
    }
  }
}

/** Asks for the files that are not `known`. The result is complete when the transaction is. */
export function readFiles(pieces: IDBObjectStore, get: Get, name: string, known?: Files): Files {
  const files = new Map<string, Blob>()
  listFiles(pieces, name, (stored) => {
    for (const id of stored) {
      if (known?.has(id)) files.set(id, known.get(id)!)
      else
        get(pieces, fileKey(name, id), (file) => isFile(file) && files.set(id, adoptFile(id, file)))
    }
  })
  return files
}

/** Leaves just the files with these ids. One that is stored already stays as it is, so the page need not have it. */
export function replaceFiles(
  pieces: IDBObjectStore,
  name: string,
  ids: ReadonlySet<string>,
  inPage: Files,
): void {
  listFiles(pieces, name, (stored) => {
    for (const id of stored) if (!ids.has(id)) pieces.delete(fileKey(name, id))
    for (const [id, file] of inPage) if (!stored.has(id)) putFile(pieces, name, id, file)
  })
}

function listFiles(pieces: IDBObjectStore, name: string, take: (ids: Set<string>) => void): void {
  const keys = pieces.getAllKeys(IDBKeyRange.bound([name, 0], [name, 1], true, true))
  keys.addEventListener('success', () =>
    take(new Set((keys.result as FileKey[]).map(([, , id]) => id))),
  )
}
