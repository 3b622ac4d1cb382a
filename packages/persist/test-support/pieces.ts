// Apps on `fake-indexeddb`, and a look at what they have stored that uses none of the library's code.
import { IDBKeyRange, IDBObjectStore, indexedDB } from 'fake-indexeddb'
import { afterEach, beforeEach, expect, vi } from 'vitest'
import { saveNow, type PersistConfig, type StringStorage } from '../src'
import { database, type Head } from '../src/pieces/database'
import { pieceStorage } from '../src/pieces/piece-storage'
import { open } from './apps'

export interface Records {
  heads: [name: string, head: Head][]
  pieces: [key: [name: string, number: number], text: unknown][]
}

const answer = <Result>(request: IDBRequest<Result>) =>
  new Promise<Result>((resolve, reject) => {
    request.addEventListener('success', () => resolve(request.result))
    request.addEventListener('error', () => reject(request.error))
  })

export const deleteDatabase = () => answer(indexedDB.deleteDatabase('bough'))

/** Gives each test of a file an empty IndexedDB. */
export function stubIndexedDb(): void {
  beforeEach(() => {
    vi.stubGlobal('indexedDB', indexedDB)
    vi.stubGlobal('IDBKeyRange', IDBKeyRange)
  })
  afterEach(async () => {
    vi.restoreAllMocks()
    await deleteDatabase()
  })
}

export function inPiecesOf(pieceSize: number, importFrom?: StringStorage): StringStorage {
  return pieceStorage({ database, pieceSize, importFrom, isAbsent: () => false })
}

/** Starts an app, and waits until it has loaded. */
export async function load<T extends object>(
  defaults: T,
  storage: PersistConfig['storage'],
  config: Partial<PersistConfig> = {},
) {
  const app = open(defaults, storage, config)
  const { store } = app
  await new Promise((resolve) => store.persist.onFinishHydration(resolve))
  const save = (state: object = {}) => (app.set(state), saveNow(store))
  return { ...app, save, get: store.getState }
}

export async function withStores<Result>(
  act: (heads: IDBObjectStore, pieces: IDBObjectStore) => Result,
): Promise<Awaited<Result>> {
  // This creates the database, if there is none yet.
  await database.read('')
  const connection = await answer(indexedDB.open('bough'))
  const transaction = connection.transaction(['heads', 'pieces'], 'readwrite')
  const done = new Promise((resolve) => transaction.addEventListener('complete', resolve))
  const result = await act(transaction.objectStore('heads'), transaction.objectStore('pieces'))
  await done
  connection.close()
  return result
}

export function storedRecords(): Promise<Records> {
  async function recordsOf(store: IDBObjectStore) {
    const [keys, values] = await Promise.all([answer(store.getAllKeys()), answer(store.getAll())])
    return keys.map((key, at) => [key, values[at]])
  }
  return withStores(async (...stores) => {
    const [heads, pieces] = await Promise.all(stores.map(recordsOf))
    return { heads, pieces } as Records
  })
}

export async function putRecords(records: Partial<Records>): Promise<void> {
  await withStores((heads, pieces) => {
    for (const [name, head] of records.heads ?? []) heads.put(head, name)
    for (const [key, text] of records.pieces ?? []) pieces.put(text, key)
  })
}

/** Checks that no piece of an entry is missing, and that none is left over. */
export function expectExactPieces(head: string, pieces: ReadonlyMap<number, unknown>): void {
  const needed = new Set<number>()
  const visit = (_key: string, value: { $?: unknown[] } | null) => {
    const numbers = value?.$?.[0] === 'Pieces' ? (value.$.slice(2) as number[]) : []
    for (const number of numbers.filter((each) => !needed.has(each))) {
      needed.add(number)
      JSON.parse((pieces.get(number) as string | undefined) ?? '[]', visit)
    }
    return value
  }
  JSON.parse(head || '{}', visit)
  expect(new Set(pieces.keys())).toEqual(needed)
}

export async function expectSoundEntry(): Promise<void> {
  const { heads, pieces } = await storedRecords()
  const own = pieces.filter(([[name]]) => name === 'app')
  const head = new Map(heads).get('app')
  expectExactPieces(head?.text ?? '', new Map(own.map(([key, text]) => [key[1], text])))
}

/** The pieces that some work writes. */
export async function piecesWrittenBy(work: () => Promise<unknown>): Promise<string[]> {
  const put = vi.spyOn(IDBObjectStore.prototype, 'put')
  await work()
  const texts = put.mock.calls.map(([text]) => text as string)
  put.mockRestore()
  return texts.filter((text) => typeof text === 'string')
}
