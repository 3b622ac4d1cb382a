// The page's one connection to IndexedDB, and the transactions on it.
//
// What must stay true:
// - A write makes all of its requests at once, so a closing page has to wait for one answer only.
// - It is committed only when its last request has been answered. After an earlier
//   `commit()`, Firefox passes over a request that failed, and WebKit carries out the deletions of a page
//   that is leaving, but not its writes.
// - A read is never committed by hand. Chromium keeps a large value in a file, and would then send `complete`
//   before it has read that file.
// - No transaction is open in a page that has been left. WebKit would keep it in its back/forward cache, where it
//   blocks the next page.
// - A page that returns from that cache waits for no transaction from before. Firefox drops the events of the time
//   in between, and WebKit sends none for a transaction that was aborted before its turn.
import { onWindowEvent } from '../base/page'

/**
 * Makes the requests of a transaction. A write gives the one after whose answer it is committed.
 * `cancel` aborts the transaction without making it a failure.
 */
export type Requests = (
  heads: IDBObjectStore,
  pieces: IDBObjectStore,
  cancel: () => void,
) => IDBRequest | void

type Job = 'read' | 'write' | 'remove'

const STORES = ['heads', 'pieces']
/** Safari may never answer a page's first `open`, but does answer a second. */
const OPEN_AGAIN_MS = 2000
const MOST_OPENS = 5

let current: IDBDatabase | undefined
/** While the page is in the back/forward cache, this waits for its return. */
let pageReturn: Promise<unknown> | undefined
/** Each transaction that has not ended, with the function that ends the wait for it. */
const underWay = /* @__PURE__ */ new Map<IDBTransaction, () => void>()

/** Gives `false` if it was cancelled. With an open connection, the work starts before this returns. */
export async function transact(job: Job, requests: Requests): Promise<boolean> {
  const known = current
  try {
    if (known) return await transactOn(known, job, requests)
  } catch {
    // A browser may lose a connection without saying so. A new one gets a second try.
    close(known)
  }
  return transactOn(await open(), job, requests)
}

function transactOn(connection: IDBDatabase, job: Job, requests: Requests) {
  const transaction = connection.transaction(STORES, job === 'read' ? 'readonly' : 'readwrite')
  return new Promise<boolean>((resolve, reject) => {
    const onComplete = () => resolve(true)
    const commit = () => underWay.has(transaction) && transaction.commit()
    const onAbort = () => reject(transaction.error ?? new Error('The transaction was aborted'))
    const cancel = () => {
      abortIfOpen(transaction)
      resolve(false)
    }
    // A removal is committed at once. A second try could remove what a later page has saved.
    underWay.set(transaction, job === 'remove' ? onComplete : onAbort)
    transaction.addEventListener('complete', onComplete)
    transaction.addEventListener('abort', onAbort)
    try {
      const last = requests(
        transaction.objectStore('heads'),
        transaction.objectStore('pieces'),
        cancel,
      )
      // A sign-out has nothing to lose, and must not be undone by the navigation that follows it.
      if (job === 'remove') commit()
      else if (job === 'write') last?.addEventListener('success', commit)
    } catch (error) {
      reject(error)
      // Left alone, it would store what the requests so far have done.
      transaction.abort()
    }
  }).finally(() => underWay.delete(transaction))
}

async function open(): Promise<IDBDatabase> {
  await pageReturn
  onWindowEvent('pagehide', leave)
  let timer: ReturnType<typeof setTimeout>
  return new Promise<IDBDatabase>((resolve, reject) => {
    function ask(count: number) {
      if (count > MOST_OPENS) return reject(new Error('IndexedDB does not answer'))
      timer = setTimeout(ask, OPEN_AGAIN_MS, count + 1)
      openWithStores().then(adopt).then(resolve, reject)
    }
    ask(1)
  }).finally(() => clearTimeout(timer))
}

/** Without a version, it also opens a database to which a later release has added. */
async function openWithStores(version?: number): Promise<IDBDatabase> {
  const request = indexedDB.open('bough', version)
  const missingStores = () =>
    STORES.filter((name) => !request.result.objectStoreNames.contains(name))
  await new Promise((resolve, reject) => {
    request.addEventListener('upgradeneeded', () => {
      for (const name of missingStores()) request.result.createObjectStore(name)
    })
    request.addEventListener('error', () => reject(request.error))
    request.addEventListener('success', resolve)
  })
  const connection = request.result
  if (missingStores().length === 0) return connection
  // Any code that opens the database before bough does, if only to look, creates it without stores.
  connection.close()
  return openWithStores(connection.version + 1)
}

function adopt(connection: IDBDatabase): IDBDatabase {
  // Several stores may have asked at once, or one several times.
  if (current) connection.close()
  // An open connection would keep the database from being deleted.
  connection.addEventListener('versionchange', () => close(connection))
  // When the site's data is cleared, Chromium may say nothing more of a transaction that has just started.
  connection.addEventListener('close', () => {
    for (const [transaction, stopWaiting] of underWay)
      if (transaction.db === connection) stopWaiting()
  })
  return (current ??= connection)
}

function close(connection: IDBDatabase | undefined): void {
  connection?.close()
  if (current === connection) current = undefined
}

/** What is still under way gets its second try if the page returns. */
function leave(): void {
  pageReturn = new Promise((resolve) => {
    const stop = onWindowEvent('pageshow', () => resolve(stop()))
  })
  close(current)
  for (const [transaction, stopWaiting] of underWay) {
    void pageReturn.then(stopWaiting)
    abortIfOpen(transaction)
  }
  underWay.clear()
}

function abortIfOpen(transaction: IDBTransaction): void {
  try {
    transaction.abort()
  } catch {
    // It has been committed or aborted already, and has yet to say so.
  }
}
