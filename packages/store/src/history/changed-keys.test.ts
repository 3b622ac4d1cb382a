import { describe, expect, test } from 'vitest'
import { createStore } from 'zustand'
import { createHistory, sliceOf } from '../index'

describe('when a server replaces a temporary id', () => {
  test('undo takes back the edit and then the row, and redo brings both back', () => {
    const store = createStore(() => ({ rows: [] }))
    const history = createHistory(store)
    const row = sliceOf(store, 'rows.0')
    row.set({ id: 'tmp' })
    row.at('text').set('a')
    history.ignore(() => row.at('id').set(42))
    const steps = ['undo', 'undo', 'redo', 'redo']
    expect(steps.map((step) => (history[step](), store.getState().rows))).toEqual([
      [{ id: 42 }],
      [],
      [{ id: 42 }],
      [{ id: 42, text: 'a' }],
    ])
  })

  test('undo takes a card back to its column, with the new id', () => {
    const store = createStore(() => ({ todo: [{ id: 'tmp', text: 'a' }], done: [] }))
    const history = createHistory(store)
    store.setState(({ todo }) => ({ todo: [], done: todo }))
    history.ignore(() => sliceOf(store, 'done.0.id').set(42))
    history.undo()
    expect(store.getState()).toEqual({ todo: [{ id: 42, text: 'a' }], done: [] })
  })

  test('a row is not doubled if the server has also sent it', () => {
    const store = createStore(() => ({ rows: [{ id: 42, n: 0 }] }))
    const history = createHistory(store)
    sliceOf(store, 'rows.0.id').set('tmp')
    history.ignore(() => sliceOf(store, 'rows.1').set({ id: 42, n: 0 }))
    history.undo()
    expect(store.getState().rows).toEqual([{ id: 42, n: 0 }])
  })

  test.each([
    ['doc', ''],
    ['doc', 'doc'],
    ['doc', 'doc.text'],
    ['rows.0', 'rows.0'],
    ['rows.0', 'rows.0.text'],
  ])('%s keeps the new id in a history of %j', (path, recorded) => {
    const draft = { id: 'tmp', text: '' }
    const store = createStore(() => ({ doc: draft, rows: [draft] }))
    const history = createHistory(sliceOf(store, recorded))
    const item = sliceOf(store, path)
    item.at('text').set('a')
    history.ignore(() => item.at('id').set(42))
    history.undo()
    expect(item.get()).toEqual({ id: 42, text: '' })
  })
})

test('a field named `key` does not make its object another', () => {
  const store = createStore(() => ({ song: { key: 'C', tempo: 90, notes: [] } }))
  const history = createHistory(sliceOf(store, 'song.notes'))
  sliceOf(store, 'song.notes').append('E')
  sliceOf(store, 'song.key').set('D')
  sliceOf(store, 'song.tempo').set(120)
  history.undo()
  expect(store.getState().song).toEqual({ key: 'D', tempo: 120, notes: [] })
})
