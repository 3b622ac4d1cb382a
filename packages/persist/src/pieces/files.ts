// A Blob or File is stored as it is, beside the pieces, and the text only names it by an id. Its bytes
// cannot change, so the id stands for them, and nothing has to read them.
//
// What must stay true: in one page an id gives one object. So a file keeps its identity through merges,
// undo and the writes of other tabs.
import { typeName } from '@bough/core/internal'
import type { Codec } from '../base/persist-types'
import { FILE_CODEC } from '../format/codecs'
import { tagged } from '../format/encode'

/** Blobs and Files, by id. */
export type Files = ReadonlyMap<string, Blob>

const FILE_NAME = /\{"\$":\["Codec","bough\.file","(\w+)"\]\}/g

const ids = /* @__PURE__ */ new WeakMap<Blob, string>()
/** The states, undo steps and revisions that have a file are what keeps it alive. */
const inThisPage = /* @__PURE__ */ new Map<string, WeakRef<Blob>>()
let cleanUp: FinalizationRegistry<string> | undefined

export const fileCodec: Codec<Blob, string> = {
  is: isFile,
  save: (file) => ids.get(file) ?? remember(newId(), file),
  load(id) {
    const file = findFile(id)
    if (file) return file
    throw new Error(`The file ${id} is not stored in this browser`)
  },
}

/** A subclass would come back as its parent. `instanceof` would miss a file that was picked in a frame. */
export function isFile(value: unknown): value is Blob {
  const name = typeName(value)
  const type = Object.prototype.toString.call(value)
  return (name === 'Blob' || name === 'File') && type === `[object ${name}]`
}

/** Gives the page's object for a file that has been read from the database. */
export function adoptFile(id: string, file: Blob): Blob {
  if (!findFile(id)) remember(id, file)
  return findFile(id)!
}

/** The files with these ids, apart from those that the page does not have. */
export function findFiles(wanted: Iterable<string>): Map<string, Blob> {
  const files = new Map<string, Blob>()
  for (const id of wanted) {
    const file = findFile(id)
    if (file) files.set(id, file)
  }
  return files
}

export function fileIdsIn(text: string): string[] {
  return text.includes(FILE_CODEC) ? Array.from(text.matchAll(FILE_NAME), ([, id]) => id!) : []
}

export function textOfFile(id: string): string {
  return tagged('Codec', `"${FILE_CODEC}","${id}"`)
}

export function findFile(id: string): Blob | undefined {
  return inThisPage.get(id)?.deref()
}

function remember(id: string, file: Blob): string {
  ids.set(file, id)
  inThisPage.set(id, new WeakRef(file))
  cleanUp ??= new FinalizationRegistry((gone) => findFile(gone) ?? inThisPage.delete(gone))
  cleanUp.register(file, id)
  return id
}

/** `randomId` is too short, since two files with one id would be taken for each other. */
function newId(): string {
  return crypto.getRandomValues(new BigUint64Array(1))[0]!.toString(36)
}
