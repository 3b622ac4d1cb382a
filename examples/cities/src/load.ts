import { EntityMap } from 'bough'
import { saveStatus } from 'bough/persist'
import { count, url } from 'virtual:city-file'
import { cities, history, page, store, type City } from './store'

const status = saveStatus(store)

/** Opens the saved cities, or downloads them on a first visit. */
export async function load() {
  page.assign({ download: 'waiting' })
  try {
    // One tab at a time, or a second download would be saved over the first tab's edits.
    await navigator.locks.request('fill-cities', fillIfEmpty)
  } catch (error) {
    console.warn(error)
    page.assign({ download: 'failed' })
  }
}

async function fillIfEmpty() {
  page.assign({ download: null })
  await store.persist.rehydrate()
  if (cities.get().size > 0) return
  if (status.get() === 'failed' && !page.get().hasBackup)
    throw new Error('The storage may have cities that it cannot read.')
  const list = await download((progress) => page.assign({ download: progress }))
  history.ignore(() => cities.set(EntityMap.from(list, 'id')))
  // `saveNow` would give up the lock at a failed save, although that save is tried again later.
  while (status.get() !== 'saved') await new Promise((wake) => setTimeout(wake, 100))
}

async function download(onProgress: (count: number) => void): Promise<City[]> {
  onProgress(0)
  const response = await fetch(url)
  if (!response.ok || !response.body) throw new Error(`The server answered ${response.status}.`)
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader()
  const list: City[] = []
  let unfinishedLine = ''
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (unfinishedLine + chunk.value).split('\n')
    unfinishedLine = lines.pop()!
    for (const line of lines) list.push(JSON.parse(line))
    onProgress(list.length)
  }
  // A part would be saved, and would pass for the whole at every later visit.
  if (list.length < count) throw new Error(`Only ${list.length} cities have arrived.`)
  return list
}
