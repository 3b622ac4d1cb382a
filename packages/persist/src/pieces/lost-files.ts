// Chromium keeps a large value in a file, which a crash or a disk cleaner may take away. Asking for that
// value aborts the transaction, whatever the page does about the error. So the read is made again without it.
import { transact } from './connection'

/** What is read in the place of a value whose file is gone. */
export const LOST = null

export type Get = (store: IDBObjectStore, key: IDBValidKey, take: (value: unknown) => void) => void

/** Makes a read whose values are asked for through `get`. */
export async function readAroundLosses(
  requests: (heads: IDBObjectStore, pieces: IDBObjectStore, get: Get) => void,
): Promise<void> {
  const lostKeys = new Set<string>()
  const get: Get = (store, key, take) => {
    if (lostKeys.has(JSON.stringify(key))) return take(LOST)
    const request = store.get(key)
    request.addEventListener('success', () => take(request.result))
    request.addEventListener('error', (event) => {
      // Any other failure may pass, and must not be taken for a loss.
      if (request.error?.name !== 'NotReadableError') return
      lostKeys.add(JSON.stringify(key))
      take(LOST)
      // This lets the other requests be answered, so that one read finds many losses.
      event.preventDefault()
    })
  }

  for (;;) {
    const knownLosses = lostKeys.size
    try {
      await transact('read', (heads, pieces) => requests(heads, pieces, get))
      return
    } catch (error) {
      if (lostKeys.size === knownLosses) throw error
    }
  }
}
