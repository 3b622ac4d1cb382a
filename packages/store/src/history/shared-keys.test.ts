import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { createStore } from 'zustand'
import { createHistory, sliceOf } from '../index'

function setUp(initial, options?) {
  const store = createStore(() => ({ rows: initial }))
  return { rows: sliceOf(store, 'rows'), history: createHistory(store, options) }
}

describe('a key that two rows share for a moment', () => {
  test.each([
    [0, 1],
    [1, 0],
  ])('while row %i and then row %i is renumbered', (...order) => {
    const { rows, history } = setUp([
      { id: 1, text: 'a' },
      { id: 2, text: 'b' },
    ])
    rows.at('0.text').set('A')
    history.ignore(() => order.forEach((at) => rows.at([at, 'id']).set(at + 2)))
    history.undo()
    expect(rows.get()).toEqual([
      { id: 2, text: 'a' },
      { id: 3, text: 'b' },
    ])
  })

  test.each([
    [0, 0],
    [0, 60_000],
    [100, 0],
  ])('while it is typed, %i rows apart, with mergeWithin %i', (gap, mergeWithin) => {
    const others = Array.from({ length: gap }, (_, at) => ({ key: `X-${at}`, n: 0 }))
    const first = [{ key: 'Accept', n: 0 }, ...others]
    const { rows, history } = setUp([...first, { key: 'Accep', n: 1 }], { mergeWithin })
    for (const key of ['Accept', 'Accept-']) rows.at([gap + 1, 'key']).set(key)
    history.ignore(() => rows.at([gap + 1, 'n']).set(5))
    history.go(0)
    expect(rows.get()).toEqual([...first, { key: 'Accep', n: 5 }])
    history.ignore(() => rows.at([gap + 1, 'n']).set(6))
    history.go(history.steps.length)
    expect(rows.get()).toEqual([...first, { key: 'Accept-', n: 6 }])
  })

  const action = fc.record({
    verb: fc.constantFrom('rename', 'rename', 'edit', 'count', 'undo', 'undo', 'redo'),
    list: fc.constantFrom('a', 'b'),
    at: fc.nat(2),
    id: fc.nat(3),
  })

  test.each([
    ['recorded', {}],
    ['ignored', {}],
    ['recorded', { omit: ['rows.*.*.hits'] }],
    [
      'ignored',
      { paths: ['a', 'b'].flatMap((list) => [0, 1, 2].map((at) => ['rows', list, at, 'text'])) },
    ],
    ['ignored', { paths: ['rows.a', 'rows.b'] }],
    ['ignored', { atomic: ['rows.*.*'], omit: ['rows.*.*.hits'] }],
    ['recorded', { atomic: ['rows.*'], omit: ['rows.*.*.hits'] }],
    ['ignored', { atomic: ['rows.*'], omit: ['rows.*.*.hits'] }],
    ['ignored', { atomic: ['rows'], omit: ['rows.*.*.hits'] }],
    ['recorded', { atomic: ['rows'], omit: ['rows.*.*.hits'] }],
  ])(
    'never mixes up the rows of two lists with the same ids, if renames are %s, with %j',
    (mode, options) => {
      fc.assert(
        fc.property(fc.array(action, { maxLength: 40, size: 'max' }), (actions) => {
          const listOf = (name) => [0, 1, 2].map((id) => ({ id, text: `${name} ${id}`, hits: 0 }))
          const model = { a: listOf('a'), b: listOf('b') }
          const { rows, history } = setUp(structuredClone(model), options)
          const stacks = { undo: [], redo: [] }
          const swap = ([list, at, field, value]) => {
            const old = model[list][at][field]
            model[list][at][field] = value
            return [list, at, field, old]
          }
          const write = (list, at, field, value, isIgnored) => {
            if (model[list][at][field] === value) return
            const step = swap([list, at, field, value])
            const set = () => rows.at([list, at, field]).set(value)
            if (isIgnored) return history.ignore(set)
            set()
            Object.assign(stacks, { undo: [...stacks.undo, step], redo: [] })
          }
          for (const [turn, { verb, list, at, id }] of actions.entries()) {
            if (verb === 'rename') write(list, at, 'id', id, mode === 'ignored')
            else if (verb === 'edit') write(list, at, 'text', `text ${turn}`, false)
            else if (verb === 'count') write(list, at, 'hits', turn + 1, true)
            else if (stacks[verb].length > 0) {
              stacks[verb === 'undo' ? 'redo' : 'undo'].push(swap(stacks[verb].pop()))
              history[verb]()
            }
            expect(rows.get()).toEqual(model)
          }
        }),
      )
    },
  )
})

describe.each(['rows.*', 'rows', ''])('with atomic %j', (pattern) => {
  test('undo and redo keep the id that the server gave', () => {
    const { rows, history } = setUp([], { atomic: [pattern] })
    rows.append({ id: 'tmp', text: '' })
    rows.at('0.text').set('a')
    history.ignore(() => rows.at('0.id').set('42'))
    const steps = ['undo', 'undo', 'redo', 'redo']
    expect(steps.map((step) => (history[step](), rows.get()))).toEqual([
      [{ id: '42', text: '' }],
      [],
      [{ id: '42', text: '' }],
      [{ id: '42', text: 'a' }],
    ])
  })

  test('only the key is kept, wherever it is read from, also in a child', () => {
    const first = { meta: { slug: 'tmp', n: 0 }, parts: [{ id: 'part' }] }
    const { rows, history } = setUp([first], { atomic: [pattern], by: (row) => row.meta.slug })
    rows.at('0.meta.n').set(1)
    history.ignore(() => {
      rows.at('0.meta').assign({ slug: 'real', n: 2 })
      rows.at('0.parts.0').assign({ id: 7, seen: true })
    })
    history.undo()
    expect(rows.get()).toEqual([{ meta: { slug: 'real', n: 0 }, parts: [{ id: 7 }] }])
  })

  test('a key that the user typed is taken back', () => {
    const { rows, history } = setUp([{ id: 'a', n: 0 }], { atomic: [pattern] })
    rows.at('0.id').set('b')
    history.ignore(() => rows.at('0.n').set(1))
    history.undo()
    expect(rows.get()).toEqual([{ id: 'a', n: 0 }])
  })

  test('rows that swap their ids keep the new ones', () => {
    const { rows, history } = setUp(
      [1, 2].map((id) => ({ id, n: id })),
      { atomic: [pattern] },
    )
    rows.at('0.n').set(5)
    history.ignore(() => [2, 1].forEach((id, at) => rows.at([at, 'id']).set(id)))
    history.undo()
    expect(rows.get()).toEqual([
      { id: 2, n: 1 },
      { id: 1, n: 2 },
    ])
  })
})

test('an id that arrives in the middle of typing still holds for older steps', () => {
  const { rows, history } = setUp([], { mergeWithin: 60_000 })
  rows.append({ id: 'tmp', text: '' })
  rows.at('0.text').set('a')
  history.ignore(() => rows.at('0.id').set(42))
  rows.at('0.text').set('ab')
  history.undo()
  expect(rows.get()).toEqual([{ id: 42, text: '' }])
  history.undo()
  expect(rows.get()).toEqual([])
})

test('an entry that was replaced does not lend its id to the old one', () => {
  const { rows, history } = setUp({ byId: { 1: { id: 1, n: 0 } }, list: [{ id: 1 }] })
  rows.at('byId.1.n').set(1)
  history.ignore(() => {
    rows.at('list.0.id').set(2)
    rows.at('byId.1').set({ id: 9, n: 5 })
  })
  history.undo()
  expect(rows.get().byId).toEqual({ 1: { id: 1, n: 0 } })
})
