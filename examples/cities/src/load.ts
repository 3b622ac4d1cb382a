import { EntityMap } from 'bough'
import { url } from 'virtual:city-file'
import { timeSave } from './actions'
import { cities, history, page, store, type City } from './store'

/** Opens the saved cities, or downloads them on a first visit. */
export async function load() {
  try {
    await store.persist.rehydrate()
    if (cities.get().size === 0) await fill()
  } catch (error) {
    page.assign({ error: `The cities could not be loaded. ${String(error)}` })
  }
  page.assign({ loading: null })
}

async function fill() {
  const list = await download((downloaded) => page.assign({ loading: { downloaded } }))
  // Another tab may have been quicker, and have edited them since.
  if (cities.get().size > 0) return
  history.ignore(() => cities.set(EntityMap.from(list, 'id')))
  void timeSave()
}

async function download(onProgress: (count: number) => void): Promise<City[]> {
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
  return list
}
