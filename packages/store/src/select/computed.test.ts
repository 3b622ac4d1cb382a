import { expect, test, vi } from 'vitest'
import { createStore } from 'zustand'
import { computed, sliceOf } from '../index'

function setUp() {
  const store = createStore(() => ({ a: 1, b: 2, other: 0 }))
  return { store, a: sliceOf(store, 'a'), b: sliceOf(store, 'b') }
}

test('is lazy, and runs again only when a source has changed', () => {
  const { store, a, b } = setUp()
  const add = vi.fn((x: number, y: number) => x + y)
  const sum = computed([a, b], add)
  a.set(5)
  expect(add).not.toHaveBeenCalled()
  expect([sum.get(), sum.get()]).toEqual([7, 7])
  const stop = sum.subscribe(() => {})
  store.setState({ other: 1 })
  stop()
  a.set(6)
  expect(add).toHaveBeenCalledTimes(1)
  expect(sum.get()).toBe(8)
})

test('never shows a half-applied state, even in a diamond', () => {
  const { store, a, b } = setUp()
  const double = computed([a], (x) => x * 2)
  const join = vi.fn((x: number, y: number, z: number) => `${x} ${y} ${z}`)
  const listener = vi.fn()
  computed([a, b, double], join).subscribe(listener)
  store.setState({ a: 10, b: 11 })
  expect(join).toHaveBeenCalledTimes(2)
  expect(listener.mock.calls).toEqual([['10 11 20', '1 2 2']])
})

test('its result is reconciled, and slices of it are routed', () => {
  const { a, b } = setUp()
  const view = computed([a, b], (x, y) => ({ signs: [Math.sign(x)], y }))
  const [onView, onSigns] = [vi.fn(), vi.fn()]
  view.subscribe(onView)
  view.at('signs').subscribe(onSigns)
  a.set(7)
  expect(onView).not.toHaveBeenCalled()
  b.set(3)
  expect(onView).toHaveBeenCalledTimes(1)
  expect(onSigns).not.toHaveBeenCalled()
})

test('a result that starts as undefined is reported when it arrives', () => {
  const { a } = setUp()
  const listener = vi.fn()
  computed([a], (x) => (x > 1 ? x : undefined)).subscribe(listener)
  a.set(2)
  expect(listener.mock.calls).toEqual([[2, undefined]])
})

test('follows several stores', () => {
  const [first, second] = [setUp(), setUp()]
  const listener = vi.fn()
  computed([first.a, second.store], (x, state) => x + state.b).subscribe(listener)
  second.b.set(10)
  expect(listener.mock.calls).toEqual([[11, 3]])
})

test('an error reaches the reader, and the next value is computed afresh', () => {
  const { a } = setUp()
  const repeated = computed([a], (x) => 'x'.repeat(x))
  a.set(-1)
  expect(repeated.get).toThrow(RangeError)
  a.set(2)
  expect(repeated.get()).toBe('xx')
})

test('takes one source as well, and is read-only', () => {
  const { a } = setUp()
  // @ts-expect-error
  expect(() => computed([a], (x) => x).set(1)).toThrow(
    expect.objectContaining({ code: 'READ_ONLY' }),
  )
  expect(computed(a, (x) => x * 2).get()).toBe(2)
  expect(() => computed({} as never, () => 1)).toThrow(/Pass a store or a slice/)
})

test('an error reaches the writer while the slice has a listener', () => {
  const { a } = setUp()
  const listener = vi.fn()
  computed(a, (x) => 'x'.repeat(x)).subscribe(listener)
  expect(() => a.set(-1)).toThrow(RangeError)
  a.set(2)
  expect(listener.mock.calls).toEqual([['xx', 'x']])
})

test('subscribing during a change hides it from no other listener', () => {
  const { a } = setUp()
  const big = computed(a, (x) => (x > 1 ? x : undefined))
  const listener = vi.fn()
  a.subscribe(() => big.subscribe(() => {}))
  big.subscribe(listener)
  a.set(2)
  expect(listener.mock.calls).toEqual([[2, undefined]])
})

test("the store's own objects pass through, alone or inside a fresh one", () => {
  const items = [1, 2].map((id) => ({ id, tags: [] }))
  const store = createStore(() => ({ items, selected: 1 }))
  const item = computed(store, (s) => s.items.find(({ id }) => id === s.selected))
  const wrapped = computed(store, (s) => ({ tags: [s.items[s.selected - 1]!.tags], none: [] }))
  const [first, { none }] = [item.get(), wrapped.get()]
  store.setState({ selected: 2 })
  expect(first).toBe(items[0])
  expect(item.get()).toBe(items[1])
  expect(wrapped.get().tags[0]).toBe(items[1]!.tags)
  expect(wrapped.get().none).toBe(none)
})

test('a Set in a new order is a change, and an equal one is not', () => {
  const tags = sliceOf(createStore(() => ['b', 'a']))
  const listener = vi.fn()
  computed(tags, (list) => new Set(list)).subscribe((set) => listener([...set]))
  tags.set(['b', 'a', 'a'])
  tags.set(['a', 'b'])
  expect(listener.mock.calls).toEqual([[['a', 'b']]])
})

test('when its first listener writes to a source, the second gets only the new value', () => {
  const { a } = setUp()
  const double = computed(a, (x) => x * 2)
  const listener = vi.fn()
  double.subscribe((value) => value > 20 && a.set(10))
  double.subscribe(listener)
  a.set(99)
  expect(listener.mock.calls).toEqual([[20, 2]])
})

test('one that is computed from another stays lazy', () => {
  const compute = vi.fn((x: number) => x + 1)
  const outer = computed(computed(setUp().a, compute), (x) => x * 2)
  expect(compute).not.toHaveBeenCalled()
  expect(outer.get()).toBe(4)
})

test('mapped rows keep their references when they move', () => {
  const rows = sliceOf(createStore(() => [{ id: 1 }, { id: 2 }]))
  const labels = computed(rows, (list) => list.map(({ id }) => ({ id, label: `#${id}` })))
  const [first, second] = labels.get()
  rows.insert(0, { id: 0 })
  expect(labels.get()[1]).toBe(first)
  expect(labels.get()[2]).toBe(second)
  rows.move(2, 0)
  expect(labels.get().map(({ id }) => id)).toEqual([2, 0, 1])
  expect(labels.get()[0]).toBe(second)
})
