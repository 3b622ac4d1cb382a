import { describe, expect, test } from 'vitest'
import { createStore } from 'zustand'
import { createHistory, sliceOf } from '../index'

const rows = (...ids) => ids.map((id, n) => ({ id, n }))

function setUp(state, options?) {
  const store = createStore(() => state)
  const at = (path) => sliceOf(store, path)
  const swapIds = (list) => [2, 1].forEach((id, index) => at(`${list}.${index}.id`).set(id))
  return { store, at, swapIds, history: createHistory(store, options) }
}

describe('a rename holds only in the list of its item', () => {
  const column = (id) => ({ id, cards: rows(1, 2) })

  test.each([
    ['a', 'b'],
    ['columns.0.cards', 'columns.1.cards'],
  ])('%s, and not %s', (swapped, edited) => {
    const state = { a: rows(1, 2), b: rows(1, 2), columns: [1, 2].map(column) }
    const { at, swapIds, history } = setUp(state)
    at(`${edited}.0.n`).set(5)
    history.ignore(() => {
      swapIds(swapped)
      for (const index of [0, 1]) at(`${edited}.${index}.seen`).set(true)
    })
    history.undo()
    expect(at(edited).get()).toEqual(rows(1, 2).map((row) => ({ ...row, seen: true })))
    expect(at(swapped).get()).toEqual(rows(2, 1))
  })

  test.each([
    ['renamed', 'todo.0', ({ at }) => at('todo.0.id').set('real')],
    ['shifted', 'todo.1', ({ at }) => at('todo').insert(0, column('new'))],
    ['moved', 'done.0', ({ store, at }) => store.setState({ todo: [], done: at('todo').get() })],
  ])('also when the owner of the list is %s', (_, owner, change) => {
    const app = setUp({ todo: [column('tmp')], done: [] })
    app.at('todo.0.cards.0.n').set(5)
    app.history.ignore(() => {
      change(app)
      app.swapIds(`${owner}.cards`)
    })
    app.history.undo()
    expect(app.at(`${owner}.cards`).get()).toEqual(rows(2, 1))
  })

  test('so a deleted row is not taken for a new one', () => {
    const { at, history } = setUp({ a: rows(1), b: rows(1) })
    at('b.0').remove()
    history.ignore(() => {
      at('a.0.id').set(3)
      at('b').append({ id: 3, n: 9 })
    })
    history.undo()
    expect(at('b').get()).toHaveLength(2)
    expect(at('b').get()).toEqual(expect.arrayContaining([...rows(1), { id: 3, n: 9 }]))
  })

  test('but an item may be renamed while it is away', () => {
    const { store, at, history } = setUp({ a: rows('tmp'), b: [] })
    at('a.0.n').set(5)
    history.ignore(() => {
      store.setState({ a: [], b: at('a').get() })
      at('b.0.id').set(42)
      store.setState({ a: at('b').get(), b: [] })
    })
    history.undo()
    expect(store.getState()).toEqual({ a: rows(42), b: [] })
  })
})

describe.each([{}, { atomic: ['a'] }, { paths: ['a', 'b', 'doc'] }])(
  'what is renamed and then removed, with %j,',
  (options) => {
    test.each(['a.0', 'doc'])('comes back at %s with its new key and that of its child', (path) => {
      const item = (id, part) => ({ id, n: 0, parts: rows(part) })
      const state = { a: [item('tmp', 'part')], b: [], doc: item('tmp', 'part') }
      const { at, history } = setUp(state, options)
      for (const n of [1, 2]) at(`${path}.n`).set(n)
      history.ignore(() => {
        at(`${path}.id`).set(42)
        at(`${path}.parts.0.id`).set(43)
        at(path).remove()
      })
      history.undo()
      expect(at(path).get()).toEqual({ ...item(42, 43), n: 1 })
      history.undo()
      expect(at('').get()).toEqual({
        ...state,
        ...(path === 'doc' ? { doc: item(42, 43) } : { a: [item(42, 43)] }),
      })
    })

    test("does not get the new key of another list's row", () => {
      const { at, history } = setUp({ a: rows('tmp'), b: rows('tmp') }, options)
      at('a.0.n').set(1)
      history.ignore(() => {
        at('b.0.id').set(42)
        at('a.0').remove()
      })
      history.undo()
      expect(at('').get()).toEqual({ a: rows('tmp'), b: rows(42) })
    })
  },
)
