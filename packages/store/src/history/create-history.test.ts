import { setIn } from '@bough/core'
import fc from 'fast-check'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { createStore } from 'zustand'
import { persist } from 'zustand/middleware'
import { MIDDLEWARE } from '../../test-support/stores'
import { createHistory, sliceOf, type History, type HistoryOptions } from '../index'

interface State {
  doc: {
    n: number
    total: number
    tags: Record<string, number>
    rows: { id: number; a: number; b: number }[]
  }
  view: number
}
const initial = (): State => ({
  doc: { n: 0, total: 0, tags: { x: 1, y: 2 }, rows: [1, 2, 3].map((id) => ({ id, a: 0, b: 0 })) },
  view: 0,
})

function setUp(options?: HistoryOptions, store = createStore(initial)) {
  const doc = sliceOf(store, 'doc')
  return { store, doc, n: doc.at('n'), history: createHistory(doc, options) }
}

function undoAll(history: History, read: () => unknown) {
  const values = []
  while (history.canUndo) {
    history.undo()
    values.push(read())
  }
  return values
}

afterEach(() => void vi.useRealTimers())

describe.each(MIDDLEWARE)('under %s', (_, makeStore) => {
  test('undo and redo restore the very same values, and leave the rest of the store alone', () => {
    const write = fc.record({ key: fc.constantFrom('x', 'y', 'z'), kind: fc.nat(2) })
    fc.assert(
      fc.property(fc.array(write), (writes) => {
        const { store, doc, history } = setUp({}, makeStore(initial()))
        const versions = [doc.get()]
        writes.forEach(({ key, kind }, index) => {
          if (kind === 0) doc.at(['tags', key]).remove()
          else if (kind === 1) doc.at(['tags', key]).set(index)
          else store.setState(setIn(store.getState(), ['doc', 'tags', key], index))
          store.setState({ view: index + 1 })
          if (doc.get() !== versions.at(-1)) versions.push(doc.get())
        })
        for (const version of versions.toReversed()) {
          expect(doc.get()).toBe(version)
          history.undo()
        }
        for (const version of versions) {
          expect(doc.get()).toBe(version)
          history.redo()
        }
        expect(store.getState().view).toBe(writes.length)
      }),
      { numRuns: 50 },
    )
  })
})

test('undo after a key was added: the key is gone', () => {
  const store = createStore<{ a?: number }>(() => ({}))
  const histories = [createHistory(store), createHistory(sliceOf(store, 'a'))]
  for (const history of histories) {
    store.setState({ a: 1 })
    history.undo()
    expect(store.getState()).toStrictEqual({})
  }
})

test('a new change drops the redo steps', () => {
  const { n, history } = setUp()
  n.set(1)
  history.undo()
  expect([history.canUndo, history.canRedo]).toEqual([false, true])
  n.set(2)
  history.redo()
  expect([n.get(), history.canUndo, history.canRedo]).toEqual([2, true, false])
})

test('a drag is one step, also with a group inside it', () => {
  const { n, history } = setUp({ mergeWithin: 60_000 })
  n.set(1)
  history.begin()
  n.set(2)
  expect(history.group(() => (n.set(3), 'result'))).toBe('result')
  n.set(4)
  history.end()
  n.set(5)
  expect(undoAll(history, n.get)).toEqual([4, 1, 0])
})

test('a drag that ends where it began is no step, and keeps the redo steps', () => {
  const { n, history } = setUp()
  n.set(1)
  history.undo()
  history.group(() => [7, 0].forEach(n.set))
  expect(history.canUndo).toBe(false)
  history.redo()
  expect(n.get()).toBe(1)
})

test('equal data is no step, but a new order of keys is one', () => {
  const { doc, history } = setUp()
  doc.set(initial().doc)
  expect(history.canUndo).toBe(false)
  doc.at('tags').set({ y: 2, x: 1 })
  history.undo()
  expect(Object.keys(doc.get().tags)).toEqual(['x', 'y'])
})

test('a group that throws still ends', () => {
  const { n, history } = setUp()
  const run = () => {
    n.set(1)
    throw new Error('stop')
  }
  expect(() => history.group(run)).toThrow('stop')
  n.set(2)
  expect(undoAll(history, n.get)).toEqual([1, 0])
})

test('typing merges into steps, which a pause or an undo ends', () => {
  vi.useFakeTimers()
  const { n, history } = setUp({ mergeWithin: 500 })
  for (const [index, pause] of [0, 400, 400, 600, 100].entries()) {
    vi.advanceTimersByTime(pause)
    n.set(index + 1)
  }
  history.undo()
  n.set(9)
  expect(undoAll(history, n.get)).toEqual([3, 0])
})

test.each([0, 500])(
  'a clock that is set back joins no steps, with mergeWithin %i',
  (mergeWithin) => {
    vi.useFakeTimers()
    const { n, history } = setUp({ mergeWithin })
    n.set(1)
    vi.setSystemTime(Date.now() - 3_600_000)
    n.set(2)
    expect(undoAll(history, n.get)).toEqual([1, 0])
  },
)

test('keeps only the latest steps', () => {
  const { n, history } = setUp({ limit: 2 })
  for (const value of [1, 2, 3, 4]) n.set(value)
  expect(undoAll(history, n.get)).toEqual([3, 2])
})

test('ignored changes outlive undo and redo, even in the same row or within a step', () => {
  const { doc, history } = setUp()
  history.group(() => {
    doc.at('rows[1].a').set(1)
    history.ignore(() => doc.at('tags.z').set(3))
    doc.at('tags.x').remove()
  })
  history.ignore(() => doc.at('rows[1].b').set(2))
  history.undo()
  expect([doc.get().rows[1], doc.get().tags]).toEqual([
    { id: 2, a: 0, b: 2 },
    { x: 1, y: 2, z: 3 },
  ])
  history.redo()
  expect([doc.get().rows[1], doc.get().tags]).toEqual([
    { id: 2, a: 1, b: 2 },
    { y: 2, z: 3 },
  ])
})

test('items are followed by id when either side has added, removed or moved them', () => {
  const { doc, history } = setUp()
  const rows = doc.at('rows')
  const shown = () =>
    rows
      .get()
      .map(({ id, a, b }) => `${id}:${a}${b}`)
      .join(' ')
  rows.at([{ id: 1 }]).remove()
  rows.at([{ id: 2 }, 'a']).set(5)
  history.ignore(() => {
    rows.at([{ id: 2 }, 'b']).set(7)
    rows.update((list) => list.toReversed())
  })
  history.undo()
  expect(shown()).toBe('3:00 2:07')
  history.ignore(() => rows.update(([, kept]) => [kept!, { id: 4, a: 0, b: 0 }]))
  history.undo()
  expect(shown()).toBe('1:00 2:07 4:00')
  history.redo()
  history.redo()
  expect(shown()).toBe('2:57 4:00')
})

test('an array without ids that an ignored change has reordered is restored whole', () => {
  const list = sliceOf(
    createStore(() => ({ list: [{ n: 1 }, { n: 2 }] })),
    'list',
  )
  const history = createHistory(list)
  const before = list.get()
  list.at('[0].n').set(5)
  history.ignore(() => list.update((items) => items.toReversed()))
  history.undo()
  expect(list.get()).toBe(before)
})

describe.each(['slice', 'store'])('with %s listeners that write', (kind) => {
  test.each(['before', 'after'])('attached %s the history, their writes join the step', (order) => {
    const store = createStore(initial)
    const doc = sliceOf(store, 'doc')
    const attach = () => {
      const source = kind === 'slice' ? doc : store
      source.subscribe(() => doc.at('total').set(doc.get().n * 2))
      source.subscribe(() => doc.at('tags.x').set(doc.get().n + 1))
    }
    if (order === 'before') attach()
    const history = createHistory(doc)
    if (order === 'after') attach()

    doc.at('n').set(1)
    store.setState(setIn(store.getState(), 'doc.n', 2))
    expect(undoAll(history, () => [doc.get().n, doc.get().total, doc.get().tags.x])).toEqual([
      [1, 2, 2],
      [0, 0, 1],
    ])
    expect(history.canRedo).toBe(true)
  })
})

test('after a listener has thrown, later changes are steps of their own', async () => {
  const { store, n, history } = setUp()
  const stop = store.subscribe(() => {
    throw new Error('listener')
  })
  expect(() => n.set(1)).toThrow('listener')
  stop()
  await Promise.resolve()
  n.set(2)
  expect(undoAll(history, n.get)).toEqual([1, 0])
})

test('an undo that cannot be written keeps its step', () => {
  const { store, n, history } = setUp()
  n.set(1)
  vi.spyOn(store, 'setState').mockImplementation(() => expect.unreachable('refused'))
  expect(history.undo).toThrow('refused')
  expect([history.canUndo, history.canRedo]).toEqual([true, false])
})

test('can be made inside a state creator', () => {
  let history!: History
  const store = createStore<State>((_set, _get, api) => {
    history = createHistory(sliceOf(api, 'doc'))
    return initial()
  })
  sliceOf(store, 'doc.n').set(1)
  expect(undoAll(history, () => store.getState().doc)).toEqual([initial().doc])
})

test('tells subscribers only when the steps or the position change', () => {
  const { n, history } = setUp()
  const positions: number[] = []
  history.subscribe(() => positions.push(history.position))
  n.set(1)
  history.group(() => [2, 3, 4].forEach(n.set))
  history.redo()
  history.undo()
  history.clear()
  history.clear()
  expect(positions).toEqual([1, 2, 1, 0])
})

test('dispose stops the recording', () => {
  const { n, history } = setUp()
  n.set(1)
  history.dispose()
  n.set(2)
  history.undo()
  expect([n.get(), history.canUndo]).toEqual([2, false])
})

test('refuses bad options and read-only sources', () => {
  expect(() => setUp({ limit: 0 })).toThrow(expect.objectContaining({ code: 'INVALID_ARGUMENT' }))
  expect(() => setUp({ mergeWithin: NaN })).toThrow(/mergeWithin from 0/)
  const { getState, subscribe } = createStore(initial)
  // @ts-expect-error
  expect(() => createHistory({ getState, subscribe })).toThrow(
    expect.objectContaining({ code: 'READ_ONLY' }),
  )
})

test('the state that persist loads inside a state creator is no step', () => {
  const storage = {
    getItem: () => ({ state: { view: 5 }, version: 0 }),
    setItem() {},
    removeItem() {},
  }
  let history!: History
  const store = createStore<{ view: number }>()(
    persist((_set, _get, api) => ((history = createHistory(api)), { view: 0 }), {
      name: 'a',
      storage,
    }),
  )
  store.setState({ view: 6 })
  expect(undoAll(history, () => store.getState().view)).toEqual([5])
})

test('primitives that an ignored change has reordered are restored whole, and edited ones merge', () => {
  const list = sliceOf(
    createStore(() => ({ list: ['a', 'b'] })),
    'list',
  )
  const history = createHistory(list)
  list.at('[0]').set('x')
  history.ignore(() => list.set(['b', 'x']))
  history.undo()
  expect(list.get()).toEqual(['a', 'b'])
  list.at('[0]').set('x')
  history.ignore(() => list.at('[1]').set('x'))
  history.undo()
  expect(list.get()).toEqual(['a', 'x'])
})

test('redo brings back the ignored changes inside what undo removed', () => {
  const store = createStore<{ tags?: Record<string, number> }>(() => ({}))
  const history = createHistory(store)
  sliceOf(store, 'tags.a').set(1)
  history.ignore(() => sliceOf(store, 'tags.b').set(2))
  history.undo()
  history.redo()
  expect(store.getState()).toEqual({ tags: { a: 1, b: 2 } })
})

test('inside a listener, undo keeps its redo step, and a group stays with its cause', () => {
  const { store, doc, n, history } = setUp()
  n.subscribe(() => history.group(() => doc.at('total').update((total) => total + 1)))
  sliceOf(store, 'view').subscribe(history.undo)
  n.set(1)
  store.setState({ view: 1 })
  expect([n.get(), history.canUndo, history.canRedo]).toEqual([0, false, true])
})

test('an ignored write stays ignored when an earlier listener throws', () => {
  const store = createStore(initial)
  store.subscribe(() => expect.unreachable('listener'))
  const history = createHistory(store)
  expect(() => history.ignore(() => store.setState({ view: 1 }))).toThrow('listener')
  history.undo()
  expect(store.getState().view).toBe(1)
})
