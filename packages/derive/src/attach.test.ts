import { removeIn, setIn } from '@bough/core'
import { computed, createHistory, sliceOf } from '@bough/store'
import { describe, expect, test, vi } from 'vitest'
import { createJSONStorage, persist } from 'zustand/middleware'
import { createStore } from 'zustand/vanilla'
import { createGraph, field, rule } from './index'

const [n, twice, text] = ['n', 'twice', 'text'].map((path) => field(path))
const graph = createGraph([
  rule({ name: 'twice', inputs: { n }, outputs: { twice }, run: ({ n }) => ({ twice: n * 2 }) }),
  rule({ name: 'text', inputs: { twice }, outputs: { text }, run: (x) => ({ text: [x.twice] }) }),
])
const derivedFrom = (value) => ({ n: value, twice: value * 2, text: [value * 2] })
const outcomesOf = (report) => report.map(({ outcome }) => outcome)

function onStore() {
  const store = createStore(() => ({ n: 1 }))
  return { store, source: store, slice: sliceOf(store) }
}
function onSlice() {
  const store = createStore(() => ({ form: { n: 1 }, other: 0 }))
  const slice = sliceOf(store, 'form')
  return { store, source: slice, slice }
}

describe.each([
  ['store', onStore],
  ['slice', onSlice],
])('on a %s', (_name, setUp) => {
  test('derives at once and after each edit, in one write and one run', () => {
    const { store, source, slice } = setUp()
    const [onWrite, onReport] = [vi.fn<() => void>(), vi.fn<() => void>()]
    store.subscribe(onWrite)
    graph.attach(source, { onReport })
    expect(slice.get()).toEqual(derivedFrom(1))
    expect([onWrite.mock.calls.length, onReport.mock.calls.length]).toEqual([1, 1])
    slice.merge({ n: 2 })
    expect(slice.get()).toEqual(derivedFrom(2))
    expect([onWrite.mock.calls.length, onReport.mock.calls.length]).toEqual([3, 2])
    slice.merge({ note: 'x' })
    expect(onWrite).toHaveBeenCalledTimes(4)
  })

  test('exposes the latest report, and removes stale top-level keys', () => {
    const { source, slice } = setUp()
    const attachment = graph.attach(source)
    expect(outcomesOf(attachment.report)).toEqual(['ran', 'ran'])
    slice.merge({ note: 'x' })
    expect(outcomesOf(attachment.report)).toEqual(['unchanged', 'unchanged'])
    slice.at('n').remove()
    expect(outcomesOf(attachment.report)).toEqual(['lacked-input', 'lacked-input'])
    expect(slice.get()).toEqual({ note: 'x' })
  })

  test('detaches, any number of times', () => {
    const { source, slice } = setUp()
    const detach = graph.attach(source)
    detach()
    detach()
    slice.merge({ n: 2 })
    expect(slice.get()).toEqual({ ...derivedFrom(1), n: 2 })
  })

  test('does not loop on a rule that never gives the same result', () => {
    const { source, slice } = setUp()
    let runs = 0
    const run = () => ({ text: ++runs })
    createGraph([rule({ name: 'r', inputs: { n }, outputs: { text }, run })]).attach(source)
    slice.merge({ n: 2 })
    expect(slice.get()).toEqual({ n: 2, text: 2 })
  })

  test('follows an edit that a listener makes in answer to its write', () => {
    const { store, source, slice } = setUp()
    graph.attach(source)
    store.subscribe(() => slice.get().twice > 10 && slice.merge({ n: 5 }))
    slice.merge({ n: 9 })
    expect(slice.get()).toEqual(derivedFrom(5))
  })

  test('two graphs can feed each other', () => {
    const { source, slice } = setUp()
    const outputs = { copy: field('copy') }
    createGraph([rule({ name: 'r', inputs: { copy: text }, outputs, run: (x) => x })]).attach(
      source,
    )
    graph.attach(source)
    slice.merge({ n: 3 })
    expect(slice.get()).toEqual({ ...derivedFrom(3), copy: [6] })
  })

  test('lets the error of a listener through, and goes on', () => {
    const { store, source, slice } = setUp()
    graph.attach(source)
    store.subscribe(() => {
      if (slice.get().n !== 2 || slice.get().twice !== 4) return
      slice.merge({ n: 3 })
      throw new Error('Listener')
    })
    expect(() => slice.merge({ n: 2 })).toThrow('Listener')
    expect(slice.get()).toEqual(derivedFrom(3))
  })

  describe.each(['graph', 'history'])('with the %s attached first', (first) => {
    function withHistory() {
      const { store, source, slice } = setUp()
      if (first === 'graph') graph.attach(source)
      const history = createHistory(source)
      if (first === 'history') history.ignore(() => graph.attach(source))
      return { store, slice, history }
    }

    test.each([
      ['a slice', ({ slice }, value) => slice.at('n').set(value)],
      [
        'setState',
        ({ store, slice }, value) => store.setState((s) => setIn(s, [...slice.path, 'n'], value)),
      ],
    ])('one undo takes back an edit through %s with what was derived', (_how, edit) => {
      const { history, ...place } = withHistory()
      const states = [place.slice.get()]
      for (const value of [2, undefined, 3]) {
        edit(place, value)
        states.push(place.slice.get())
      }
      expect(states).toEqual([derivedFrom(1), derivedFrom(2), {}, derivedFrom(3)])
      for (const state of states.slice(0, -1).toReversed()) {
        history.undo()
        expect(place.slice.get()).toStrictEqual(state)
      }
      expect(history.canUndo).toBe(false)
      for (const state of states.slice(1)) {
        history.redo()
        expect(place.slice.get()).toStrictEqual(state)
      }
      expect(history.canRedo).toBe(false)
    })
  })

  test.each(['graph', 'history'])('a write after undo keeps the redo step (%s first)', (first) => {
    const { source, slice } = setUp()
    let runs = 0
    const run = () => ({ text: ++runs })
    const stamping = createGraph([rule({ name: 'r', inputs: { n }, outputs: { text }, run })])
    if (first === 'graph') stamping.attach(source)
    const history = createHistory(source)
    if (first === 'history') history.ignore(() => stamping.attach(source))
    slice.merge({ n: 2 })
    history.undo()
    expect([slice.get(), history.canUndo, history.canRedo]).toEqual([
      { n: 1, text: 3 },
      false,
      true,
    ])
    history.redo()
    expect([slice.get(), history.canUndo, history.canRedo]).toEqual([
      { n: 2, text: 4 },
      true,
      false,
    ])
  })
})

test('names its write for devtools', () => {
  const { store } = onStore()
  const setState = vi.spyOn(store, 'setState')
  graph.attach(store)
  expect(setState.mock.calls).toEqual([[derivedFrom(1), true, 'derive']])
})

test('derives from hydrated inputs, over outputs that were saved stale', async () => {
  const getItem = async () => JSON.stringify({ state: { n: 4, twice: 0 }, version: 0 })
  const storage = createJSONStorage(() => ({ getItem, setItem() {}, removeItem() {} }))
  const store = createStore(persist(() => ({ n: 1 }), { name: 'form', storage }))
  graph.attach(store)
  await new Promise((resolve) => store.persist.onFinishHydration(resolve))
  expect(store.getState()).toEqual(derivedFrom(4))
})

test.each([
  ['copies', (next) => structuredClone(next), derivedFrom(1)],
  ['strips', (next) => removeIn(next, 'text'), { n: 1, twice: 2 }],
  ['refuses', () => ({ n: 1 }), { n: 1 }],
])('does not loop under middleware that %s its write', (_name, alter, expected) => {
  const { store } = onStore()
  const setState = vi.fn<(next: object) => void>((next) => store.setState(alter(next), true))
  graph.attach({ ...store, setState })
  expect(store.getState()).toEqual(expected)
  expect(setState.mock.calls.length).toBeLessThanOrEqual(2)
})

test('stops a listener that answers every run with an edit', () => {
  const { store } = onStore()
  const onReport = () => store.setState((state) => ({ n: state.n + 1 }))
  expect(() => graph.attach(store, { onReport })).toThrow(
    expect.objectContaining({ code: 'CYCLE' }),
  )
  store.setState({ n: 1 }, true)
  expect(store.getState()).toEqual({ n: 1 })
})

test('a fallback does not bring back a slice that was removed', () => {
  const { store, slice } = onSlice()
  const definition = { name: 'r', inputs: { n }, outputs: { n: twice }, fallback: { n: 0 } }
  createGraph([rule({ ...definition, run: (x) => x })]).attach(slice)
  slice.remove()
  expect(store.getState()).toEqual({ other: 0 })
  slice.set({ n: 4 })
  expect(slice.get()).toEqual({ n: 4, twice: 4 })
})

test('refuses what it cannot keep up to date', () => {
  const { store } = onStore()
  const withCode = (code) => expect.objectContaining({ code })
  const redux = { getState: store.getState, subscribe: store.subscribe }
  expect(() => graph.attach(redux)).toThrow(withCode('READ_ONLY'))
  expect(() => graph.attach(computed([store], (state) => state))).toThrow(withCode('READ_ONLY'))
  expect(() => graph.attach({ n: 1 })).toThrow(withCode('INVALID_ARGUMENT'))
  expect(() => graph.attach(store, { onReport: 'log' })).toThrow(withCode('INVALID_ARGUMENT'))
})
