// The records of an entry's files, which lie among its pieces.
import { adoptFile, isFile, type Files } from './files'
import type { Get } from './lost-files'

/** No piece has the number 0, and a removal by version 0.2 covers these keys too. */
type FileKey = [name: string, number: 0, id: string]

export const fileKey = (name: string, id: string): FileKey => [name, 0, id]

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
    for (const [id, file] of inPage) if (!stored.has(id)) pieces.put(file, fileKey(name, id))
  })
}

function listFiles(pieces: IDBObjectStore, name: string, take: (ids: Set<string>) => void): void {
  const keys = pieces.getAllKeys(IDBKeyRange.bound([name, 0], [name, 1], true, true))
  keys.addEventListener('success', () =>
    take(new Set((keys.result as FileKey[]).map(([, , id]) => id))),
  )
}
