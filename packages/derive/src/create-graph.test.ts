import { describe, expect, test } from 'vitest'
import { createGraph, field, rule } from './index'

const link = (name, from, to, compute = (value) => value) =>
  rule({
    name,
    inputs: { value: field(from) },
    outputs: { value: field(to) },
    run: ({ value }) => ({ value: compute(value) }),
  })
const orderOf = (...rules) =>
  createGraph(rules)
    .run({})
    .report.map(({ name }) => name)
const withCode = (code, text) =>
  expect.objectContaining({ code, message: expect.stringContaining(text) })

describe('order', () => {
  test('puts a rule after those it needs, and otherwise keeps the order given', () => {
    const rules = [
      link('x', 'i', 'x'),
      link('c', 'b', 'c'),
      link('b', 'a', 'b'),
      link('y', 'i', 'y'),
    ]
    expect(orderOf(...rules)).toEqual(['x', 'b', 'c', 'y'])
  })

  test.each([
    ['a.b', 'a'],
    ['a', 'a.b.c'],
    ['a.0', ['a', '0']],
    [['a', '0'], 'a.0'],
    [
      ['a', 1.5],
      ['a', '1.5'],
    ],
    ['rows.-1', 'rows.3'],
    ['rows.length', 'rows.3'],
    [['rows', { id: 1 }, 'n'], 'rows.0.n'],
    [['rows', { id: 1 }, 'n'], 'rows.0.id'],
    [
      ['rows', { a: 1, b: 2 }, 'n'],
      ['rows', { b: 2, a: 1 }, 'n'],
    ],
    [
      ['rows', { done: true }, 'n'],
      ['rows', { id: 1 }, 'done'],
    ],
  ])('reading %j depends on writing %j', (input, output) => {
    expect(orderOf(link('read', input, 'z'), link('write', 'y', output))).toEqual(['write', 'read'])
  })

  test.each([
    ['a.b', 'a.c'],
    ['a.b', ['a.b']],
    ['ab', 'a'],
    ['box.length', 'box.volume'],
    ['rows.length', 'rows.0.share'],
    ['rows.0.n', 'rows.1.n'],
    [['rows', { id: 1 }, 'n'], 'rows.0.m'],
    [
      ['rows', { id: 1 }, 'n'],
      ['rows', { id: 2 }, 'n'],
    ],
    [
      ['rows', { id: 1 }, 'n'],
      ['rows', { id: '1' }, 'n'],
    ],
  ])('reading %j does not depend on writing %j', (input, output) => {
    expect(orderOf(link('read', input, 'z'), link('write', 'y', output))).toEqual(['read', 'write'])
  })

  test('an empty graph changes nothing', () => {
    const state = {}
    expect(createGraph([]).run(state).state).toBe(state)
  })
})

describe('bad graphs', () => {
  test('a cycle is listed, without the rules around it', () => {
    const rules = [
      link('out', 'a', 'z'),
      link('A', 'c', 'a'),
      link('B', 'a', 'b'),
      link('C', 'b', 'c'),
    ]
    expect(() => createGraph(rules)).toThrow(
      withCode('CYCLE', 'The rules "A" -> "B" -> "C" -> "A" form a cycle at c.'),
    )
  })

  test.each(['order.total', 'order', ''])('writing order.total from %j is a cycle', (input) => {
    expect(() => createGraph([link('t', input, 'order.total')])).toThrow(
      withCode('CYCLE', '"t" -> "t"'),
    )
  })

  test.each([
    ['a.b', 'a.b'],
    ['a', 'a.b'],
    ['a.b', 'a'],
    ['a.n', 'a.n.0'],
  ])('the outputs %j and %j overlap', (first, second) => {
    expect(() => createGraph([link('p', 'x', first), link('q', 'x', second)])).toThrow(
      withCode('KEY_COLLISION', `Rule "p" writes ${first}, which overlaps an output of rule "q"`),
    )
  })

  test('two outputs of one rule may not overlap either', () => {
    const both = { ...link('p', 'x', 'a'), outputs: { a: field('a'), b: field('a.b') } }
    expect(() => createGraph([both])).toThrow(withCode('KEY_COLLISION', 'at a.b'))
  })

  test('a name is used once', () => {
    expect(() => createGraph([link('p', 'x', 'a'), link('p', 'x', 'b')])).toThrow(
      withCode('INVALID_ARGUMENT', 'Two rules are named "p"'),
    )
  })

  test.each([[undefined], [{}], [[null]], [[field('a')]]])('%j is not a list of rules', (rules) => {
    expect(() => createGraph(rules)).toThrow(withCode('INVALID_ARGUMENT', 'must be'))
  })
})

describe('10,000 rules', () => {
  const size = 10_000
  const range = Array.from({ length: size }, (_, index) => index)
  const chain = () => range.map((n) => link(`r${n}`, `v.k${n}`, `v.k${n + 1}`, (x) => x + 1))

  test('a chain given backwards builds, runs and draws without overflowing the stack', () => {
    const graph = createGraph(chain().toReversed())
    const last = field(`v.k${size}`)
    expect(last.get(graph.run({ v: { k0: 0 } }).state)).toBe(size)
    expect(last.get(graph.run({ v: { k0: 1 } }, { only: [last] }).state)).toBe(size + 1)
    expect(graph.toMermaid().split('-->')).toHaveLength(2 * size + 1)
  })

  test('a cycle through all of them is found', () => {
    expect(() => createGraph([...chain(), link('back', `v.k${size}`, 'v.k0')])).toThrow(
      withCode('CYCLE', '"r9999" -> "back" -> "r0"'),
    )
  })

  const work = { copies: 0, reads: 0 }
  class Counted extends Map {
    get(key) {
      work.reads++
      return super.get(key)
    }
    [Symbol.iterator]() {
      work.copies++
      return super.entries()
    }
  }
  function measure(run) {
    Object.assign(work, { copies: 0, reads: 0 })
    return { ...run(), ...work }
  }

  test('the record that they read and write is copied once, and read a few times a rule', () => {
    const graph = createGraph(chain())
    const full = measure(() => graph.run({ v: new Counted([['k0', 0]]) }))
    expect(full.state.v.get(`k${size}`)).toBe(size)
    expect(full.copies).toBe(1)
    expect(full.reads).toBeLessThan(3 * size)

    const withoutInput = field('v.k0').set(full.state, undefined)
    const emptied = measure(() => graph.run(withoutInput))
    expect(emptied.state.v.size).toBe(1)
    expect(emptied.copies).toBe(1)
  })

  test('an edit reads nothing in the subtrees that it left alone', () => {
    const graph = createGraph([...chain(), link('other', 'a', 'b')])
    const previous = graph.run({ v: new Counted([['k0', 0]]), a: 1 }).state
    const edit = measure(() => graph.run({ ...previous, a: 2 }, { previous }))
    expect(edit).toMatchObject({ state: { b: 2 }, reads: 0, copies: 0 })
  })
})
