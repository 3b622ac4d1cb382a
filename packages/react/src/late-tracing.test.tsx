// @vitest-environment jsdom
import { setIn } from '@bough/core'
import { act, render } from '@testing-library/react'
import { useEffect } from 'react'
import { lruMemoize } from 'reselect'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { createStore } from 'zustand'
import { useShallow } from 'zustand/react/shallow'
import { shallow } from 'zustand/shallow'
import { failOnConsoleErrors } from '../test-support/set-up'
import { useRoutedStore } from './index'

failOnConsoleErrors()
beforeEach(() => void vi.stubEnv('NODE_ENV', 'production'))
afterEach(() => void vi.unstubAllEnvs())

interface State {
  rows: { title: string; n: number }[]
  selected: number
  other: number
}

const range = (length: number) => Array.from({ length }, (_, at) => at)
const sum = (counts: number[]) => counts.reduce((total, count) => total + count, 0)

/** Mounts `size` cells. `runsOf` writes new numbers to a path, and gives the selector runs of each write. */
function mount(size: number, select: (state: State, at: number) => string | undefined) {
  const rows = range(size + 1).map(() => ({ title: '', n: 0 }))
  const store = createStore<State>(() => ({ rows, selected: -1, other: 0 }))
  let runs = 0
  let turn = 0
  const Cell = ({ at }: { at: number }) => useRoutedStore(store, (s) => (runs++, select(s, at)))
  const { container } = render(range(size).map((at) => <Cell key={at} at={at} />))
  function write(path: string, value: unknown) {
    runs = 0
    act(() => store.setState((s) => setIn<unknown, string>(s, path, value) as State))
    return runs
  }
  const runsOf = (path: string, count: number) => range(count).map(() => write(path, ++turn))
  return { container, write, runsOf }
}

test('a selector runs once at each of its first writes, and is then traced and skipped', () => {
  const { container, write, runsOf } = mount(1, (s, at) => s.rows[at]!.title)
  expect(runsOf('other', 7)).toEqual([1, 1, 1, 1, 1, 1, 1])
  expect(runsOf('other', 3)).toEqual([5, 0, 0])
  write('rows[0].title', 'new')
  expect(container.textContent).toBe('new')
})

test('one write traces only so many selectors, and in the end all are traced', () => {
  const { runsOf } = mount(1000, (s, at) => s.rows[at]!.title)
  const runs = runsOf('other', 25)
  expect(Math.max(...runs)).toBeLessThanOrEqual(1000 + 4 * 64)
  expect(runs.at(-1)).toBe(0)
})

test('a selector whose result changes at each write is never traced', () => {
  const seen = new Set<State>()
  const { runsOf } = mount(1, (s) => (seen.add(s), String(s.other)))
  runsOf('other', 50)
  expect(seen.size).toBe(51)
})

test('when every write wakes every selector, each runs about once, and routing resumes after', () => {
  const { container, write, runsOf } = mount(200, (s, at) => (s.selected === at ? 'x' : ''))
  expect(sum(runsOf('selected', 150))).toBeLessThan(1.1 * 200 * 150)
  expect(runsOf('other', 520).at(-1)).toBe(0)
  write('selected', 3)
  expect(container.textContent).toBe('x')
})

test('while traces are in vain, few are made', () => {
  const { runsOf } = mount(2000, (s, at) => (s.selected === at ? 'x' : ''))
  expect(sum(runsOf('selected', 40))).toBeLessThan(1.02 * 2000 * 40)
})

test('a selector whose trace lasted is soon traced again', () => {
  const { runsOf } = mount(1, (s) => String(s.rows.filter(({ title }) => title).length))
  for (const _ of range(4)) {
    expect(sum(runsOf('other', 50))).toBeLessThanOrEqual(8 + 4)
    expect(runsOf('rows[0].n', 1)).toEqual([1])
  }
})

test.each(['production', 'development'])(
  'in %s, an edit of another row does not keep tracing a selector',
  (mode) => {
    vi.stubEnv('NODE_ENV', mode)
    const guarded = mount(1, (s) => s.rows[0] && s.rows[0].title)
    expect(sum(guarded.runsOf('rows[1].n', 100))).toBeLessThanOrEqual(8 + 4)
    const searching = mount(1, (s) => s.rows.find(({ n }) => n === 0)?.title)
    expect(sum(searching.runsOf('rows[1].n', 100))).toBeLessThan(110)
  },
)

test.each([
  ['as it is', (store, select) => useRoutedStore(store, select)],
  [
    'under useShallow, beside an object of the state',
    (store, select) =>
      useRoutedStore(
        store,
        useShallow((s) => [select(s), s.user]),
      )[0],
  ],
  ['with isEqual', (store, select) => useRoutedStore(store, (s) => [select(s)], shallow)[0]],
])('a memoised function that many components share is upset once: %s', (_, useResult) => {
  const store = createStore(() => ({ rows: [1], user: {}, writes: 0 }))
  const compute = vi.fn((rows: number[]) => (at: number) => rows[at])
  const finderOf = lruMemoize(compute)
  const select = (s) => finderOf(s.rows)
  function Cell() {
    const find = useResult(store, select)
    // Each new result causes a write, and so more traces.
    useEffect(() => store.setState((s) => ({ writes: s.writes + 1 })), [find])
    return find(0)
  }
  const { container } = render(range(100).map((at) => <Cell key={at} />))
  expect(compute).toHaveBeenCalledTimes(3)
  expect(store.getState().writes).toBeLessThanOrEqual(200)
  act(() => store.setState({ rows: [2] }))
  expect(container.textContent).toBe('2'.repeat(100))
})
