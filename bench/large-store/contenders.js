// Each contender is opened with the name of a store, and resolves once that has loaded. It then has
// `fill(items)`, `size()`, and `read(path)` and `write(path, text)` for a path that starts with an index.
// One that can show another tab's edits also has `follow(listener)`. One that cannot keep a File has
// `toImage(file)`.
import { observable, when } from '@legendapp/state'
import { configureObservablePersistence, persistObservable } from '@legendapp/state/persist'
import { ObservablePersistIndexedDB } from '@legendapp/state/persist-plugins/indexeddb'
import { EntityMap, getIn } from 'bough'
import { indexedDbStorage, persist, syncTabs } from 'bough/persist'
import { sliceOf } from 'bough/store'
import { del, get, set } from 'idb-keyval'
import { createStore } from 'zustand'
import { createJSONStorage, persist as plainPersist } from 'zustand/middleware'

const idOf = (name, index) => `${name === 'entities' ? 'task' : 'chat'}-${index}`

async function hydrated(middleware, items, options) {
  const store = createStore(middleware(() => ({ items }), options))
  await new Promise((resolve) => store.persist.onFinishHydration(resolve))
  return store
}

async function openBough(name, isList = name !== 'entities', key = name) {
  const options = { name: key, storage: indexedDbStorage() }
  const store = await hydrated(persist, isList ? [] : new EntityMap(), options)
  const toPath = ([index, ...keys]) => ['items', isList ? index : idOf(name, index), ...keys]
  return {
    fill: (items) => store.setState({ items: isList ? items : EntityMap.from(items, 'id') }),
    size: () => store.getState().items[isList ? 'length' : 'size'],
    read: (path) => getIn(store.getState(), toPath(path)),
    write: (path, text) => sliceOf(store, toPath(path)).set(text),
    follow: (listener) => (syncTabs(store), store.subscribe(listener)),
  }
}

function copyWith(node, [key, ...rest], text) {
  const child = rest.length > 0 ? copyWith(node[key], rest, text) : text
  return Array.isArray(node) ? node.with(key, child) : { ...node, [key]: child }
}

/** It has the entities in an array, which is quicker to copy and to serialise than a record. */
async function openZustand(name, storage) {
  const store = await hydrated(plainPersist, [], { name, storage })
  return {
    fill: (items) => store.setState({ items }),
    size: () => store.getState().items.length,
    read: (path) => getIn(store.getState().items, path),
    write: (path, text) => store.setState(({ items }) => ({ items: copyWith(items, path, text) })),
  }
}

/** Its plugin keeps each item of a record in a row of its own. */
async function openLegend(name) {
  configureObservablePersistence({
    pluginLocal: ObservablePersistIndexedDB,
    localOptions: { indexedDB: { databaseName: `legend-${name}`, version: 1, tableNames: [name] } },
  })
  const items = observable({})
  const { state } = persistObservable(items, { local: name })
  await when(state.isLoadedLocal)
  const at = ([index, ...keys]) => keys.reduce((node, key) => node[key], items[idOf(name, index)])
  return {
    fill: (list) => items.set(Object.fromEntries(list.map((item) => [item.id, item]))),
    size: () => Object.keys(items.peek()).length,
    read: (path) => at(path).peek(),
    write: (path, text) => at(path).set(text),
  }
}

function toDataUrl(file) {
  const reader = new FileReader()
  reader.readAsDataURL(file)
  return new Promise((resolve) => reader.addEventListener('load', () => resolve(reader.result)))
}

const keyval = { getItem: async (key) => (await get(key)) ?? null, setItem: set, removeItem: del }

export const CONTENDERS = {
  bough: openBough,
  'bough, in an array': (name) => openBough(name, true, `${name}-array`),
  'bough, text alone': async (name) => ({
    ...(await openBough(name, true, `${name}-text`)),
    toImage: () => null,
  }),
  'zustand with idb-keyval': async (name) => ({
    ...(await openZustand(
      name,
      createJSONStorage(() => keyval),
    )),
    toImage: toDataUrl,
  }),
  'zustand without JSON': (name) => openZustand(`${name}-cloned`, keyval),
  'Legend-State': openLegend,
}
