import { EntityMap, setIn } from '@bough/core'
import { describe, expect, test, vi } from 'vitest'
import { createStore } from 'zustand'
import { counted } from '../../test-support/stores'
import { createHistory, sliceOf } from '../index'

const SHAPES = {
  array: (rows) => rows,
  record: (rows) => ({ ...rows }),
  Map: (rows) => new Map(rows.entries()),
  EntityMap: (rows) => new EntityMap(rows.entries()),
}

/** Records two edits, and undoes and redoes them, first directly and then past an ignored edit. */
function editAndUndo(rows) {
  const store = createStore(() => ({ rows }))
  const history = createHistory(store)
  const field = (at) => sliceOf(store, ['rows', at, 'n'])
  history.begin()
  field(5).set(1)
  store.setState(setIn(store.getState(), ['rows', 90, 'n'], 1))
  history.end()
  history.undo()
  history.redo()
  history.ignore(() => field(50).set(2))
  history.undo()
  expect([5, 50, 90].map((at) => field(at).get())).toEqual([0, 2, 0])
  history.redo()
  expect([5, 50, 90].map((at) => field(at).get())).toEqual([1, 2, 1])
}

test.each(Object.keys(SHAPES))('the reads of rows do not grow with the size of the %s', (shape) => {
  const [few, many] = [300, 3000].map((length) => {
    const counter = { reads: 0 }
    const rows = SHAPES[shape](Array.from({ length }, (_, id) => counted({ id, n: 0 }, counter)))
    editAndUndo(rows)
    return counter.reads
  })
  expect(few).toBeGreaterThan(0)
  expect(many).toBe(few)
})

describe('an EntityMap', () => {
  const entities = (length) =>
    EntityMap.from(
      Array.from({ length }, (_, id) => ({ id, n: 0 })),
      'id',
    )

  /** How many entries `run` looks up. It must not list them. */
  function countLookups(run) {
    const spies = ['get', 'has', 'keys'].map((name) => vi.spyOn(EntityMap.prototype, name as 'get'))
    run()
    const [gets, checks, listings] = spies.map((spy) => spy.mock.calls.length)
    vi.restoreAllMocks()
    expect(listings).toBe(0)
    return gets + checks
  }

  test('is never gone through for an edit', () => {
    const [few, many] = [100, 3000]
      .map(entities)
      .map((rows) => countLookups(() => editAndUndo(rows)))
    expect(many).toBe(few)
  })

  test('nor to undo and redo an addition past an ignored one', () => {
    const store = createStore(() => ({ rows: entities(100) }))
    const rows = sliceOf(store, 'rows')
    const history = createHistory(rows)
    countLookups(() => {
      rows.update((map) => map.with(100, { id: 100, n: 0 }))
      history.ignore(() => rows.update((map) => map.with(101, { id: 101, n: 0 })))
      history.undo()
      expect([rows.get().has(100), rows.get().has(101)]).toEqual([false, true])
      history.redo()
    })
    expect([...rows.get().keys()].slice(99)).toEqual([99, 100, 101])
  })

  test.each([0, 1500, 2999])('nor to put entity %i back, past ignored changes', (id) => {
    const start = entities(3000)
    const store = createStore(() => ({ rows: start }))
    const rows = sliceOf(store, 'rows')
    const history = createHistory(rows)
    const change = (map) => map.with(7, { id: 7, n: 1 }).without(8).with(3000, { id: 3000, n: 0 })
    rows.subscribe(() => {})
    const lookups = countLookups(() => {
      rows.at([id]).remove()
      history.ignore(() => rows.update(change))
      history.undo()
    })
    expect(lookups).toBeLessThan(300)
    expect([...rows.get()]).toEqual([...change(start)])
  })

  test('that was built anew gets a removed entity back in its position too', () => {
    const store = createStore(() => ({ rows: entities(4) }))
    const history = createHistory(store)
    sliceOf(store, ['rows', 1]).remove()
    history.ignore(() =>
      store.setState(({ rows }) => ({ rows: new EntityMap([[9, {}], ...rows]) })),
    )
    history.undo()
    expect([...store.getState().rows.keys()]).toEqual([9, 0, 1, 2, 3])
  })

  test('gets a removed entity back in its position', () => {
    const store = createStore(() => ({ rows: entities(3) }))
    const history = createHistory(store)
    sliceOf(store, ['rows', 1]).remove()
    history.ignore(() => sliceOf(store, ['rows', 2, 'n']).set(1))
    history.undo()
    expect(store.getState().rows).toBeInstanceOf(EntityMap)
    expect([...store.getState().rows.values()].map(({ id, n }) => `${id}:${n}`)).toEqual([
      '0:0',
      '1:0',
      '2:1',
    ])
  })
})
